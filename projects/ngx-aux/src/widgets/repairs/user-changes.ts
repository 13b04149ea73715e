import { AuxWidget } from '../aux-widget';
import { positionOf, snapped } from '../ranges';

const BLOCKED = Symbol();

type Blockable = AuxWidget & { [BLOCKED]?: boolean };

/** What was asked of a widget's options. */
export interface Wishes {
  /** The value that was given last, before the widget clipped it. None once the user has changed it. */
  wanted(option: string): unknown;
  forget(option?: string): void;
}

/**
 * Refuses the changes that no user means, before any listener hears of them. A widget shows a value
 * beyond its range at its end, and a step outwards would set the device back to that end.
 */
export function guardUserChanges(widget: Blockable, wishes: Wishes): void {
  const { userset } = widget;
  widget.userset = (...args): boolean => {
    const [option, value] = args;
    if (widget[BLOCKED] || Number.isNaN(value)) return false;
    if (fallsShort(widget, option, value, wishes.wanted(option))) return false;
    const isTaken = userset.apply(widget, args);
    if (isTaken) wishes.forget(option);
    return isTaken;
  };
}

/** Refuses all of the user's changes, until the returned function is called. */
export function blockUserChanges(widget: Blockable): () => void {
  widget[BLOCKED] = true;
  return () => void (widget[BLOCKED] = false);
}

/** Whether the value lies on the way from what is shown to what is wanted, short of that. */
function fallsShort(widget: AuxWidget, option: string, value: unknown, wanted: unknown): boolean {
  if (typeof value !== 'number' || typeof wanted !== 'number') return false;
  const shown = positionOf(widget, option);
  const way = Math.sign(wanted - shown);
  const [goal, step] = [wanted, snapped(widget, option, value)].map((it) => (it - shown) * way);
  // A position that has been to pixels and back is not quite the same number.
  const noise = 1e-9 * (1 + Math.abs(shown));
  return goal > noise && step > -noise && step < goal - noise;
}
