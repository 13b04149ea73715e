import { isInDisabledFieldset } from '../../controls/disabled-fieldset';
import { AuxWidget } from '../aux-widget';
import { isPosition, positionOf, snapped } from '../ranges';

const BLOCKED = Symbol();
const INPUT = Symbol();

/** Gives what the user means, in place of the value that AUX has made of their input. NaN is nothing. */
type Meaning = (option: string, value: unknown) => unknown;

type Guarded = AuxWidget & { [BLOCKED]?: boolean; [INPUT]?: { event: Event; meaning: Meaning } };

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
export function guardUserChanges(widget: Guarded, wishes: Wishes): void {
  const { userset } = widget;
  widget.userset = (option, proposed): boolean => {
    const input = widget[INPUT];
    widget[INPUT] = undefined;
    let value = input?.event.eventPhase ? input.meaning(option, proposed) : proposed;
    if (widget[BLOCKED] || Number.isNaN(value)) return false;
    // Not a button's change, whose release must get through.
    if (typeof value === 'number' && isInDisabledFieldset(widget.element)) return false;
    // AUX snaps only after it has asked, and so after `auxIntercept`.
    if (Number.isFinite(value) && isPosition(widget, option))
      value = snapped(widget, option, value as number);
    if (fallsShort(widget, option, value, wishes.wanted(option))) return false;
    const isTaken = userset.call(widget, option, value);
    if (isTaken) wishes.forget(option);
    return isTaken;
  };
}

/** Decides on the change that AUX is about to make of an event, and leaves the rest of its handling to it. */
export function reinterpret(widget: Guarded, event: Event, meaning: Meaning): void {
  widget[INPUT] = { event, meaning };
}

/** Refuses all of the user's changes, until the returned function is called. */
export function blockUserChanges(widget: Guarded): () => void {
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
