import { AuxWidget } from '../aux-widget';

/** A scale hangs the page if its `base`, or the 0 that stands in for none, is out of range. */
export function keepBaseInRange(widget: AuxWidget): void {
  const [base, ...ends] = ['base', 'min', 'max'].map((name) => Number(widget.get(name) ?? 0));
  const nearest = Math.min(Math.max(base, Math.min(...ends)), Math.max(...ends));
  if (nearest !== base) widget.set('base', nearest);
}

/** The `base` that a new widget was given. False means `min`, which AUX looks up only once. */
export function givenBase(widget: AuxWidget): unknown {
  const base = widget.get('base') ?? false;
  return widget.getDefault('base') === false && base === widget.get('min') ? false : base;
}
