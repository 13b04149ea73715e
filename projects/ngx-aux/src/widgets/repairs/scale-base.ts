import { clamp } from '../../values/rounding';
import { InternalWidget } from '../aux-internals';
import { AuxWidget, isUndrawn } from '../aux-widget';
import { rangeOf } from '../ranges';

/** A scale hangs the page if its `base`, or the 0 that stands in for none, is out of range. */
export function keepBaseInRange(widget: AuxWidget): void {
  const base = Number(widget.get('base') ?? 0);
  const ends = ['min', 'max'].map((end) => Number(rangeOf(widget).get(end)));
  const nearest = clamp(base, Math.min(...ends), Math.max(...ends));
  // A graph has no range of its own, and a multimeter may have one for each channel.
  if (nearest !== base && !Number.isNaN(nearest)) widget.set('base', nearest);
}

/** The `base` that a new widget was given. False means `min`, which AUX looks up only once. */
export function givenBase(widget: AuxWidget): unknown {
  const base = widget.get('base') ?? false;
  return widget.getDefault('base') === false && base === widget.get('min') ? false : base;
}

/** Once a widget is built, each kind makes something else of `false`. This does as its constructor. */
export function setBase(widget: InternalWidget, given: unknown): void {
  const base = given ?? widget.getDefault('base') ?? false;
  const isMeter = Boolean(widget.getOptionType('segment'));
  const keepsNone = widget.get('base') === false && !widget.getRange;
  if (base !== false) widget.set('base', base);
  // A meter would hand `false` on to its scale, which takes it for 0.
  else if (isMeter && !(keepsNone && isUndrawn(widget))) widget.set('base', widget.get('min'));
  else if (!keepsNone) widget.set('base', false);
}

/** AUX 1.2 snaps from the `base` that it had when a limit last changed, which may be one that we clamped. */
export function snapFromBase(widget: InternalWidget, given: unknown): void {
  const range = rangeOf(widget) as unknown as InternalWidget;
  const [snap, base] = [range.get('snap'), range.get('base')];
  if (!snap) return;
  const snapping = range.get('snap_module');
  // Set to `false` again, a gauge would start its ring at `min`.
  if (base !== false) range.set('base', base);
  // Later versions follow `base` by themselves.
  if (range.get('snap_module') !== snapping) return;
  range.options['base'] = given;
  range.set('snap', snap);
  range.options['base'] = base;
}
