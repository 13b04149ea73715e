import { clamp } from '../../values/rounding';
import { InternalRange, InternalWidget } from '../aux-internals';

type Transformation = InternalRange['options']['transformation'];

/** A scale that asks for more places than this in one go is in a loop that makes no headway. */
const MAX_PLACES = 10_000;

/** A ring is drawn turn by turn, so a value far beyond its range counts as this many ranges away. */
const MAX_TURNS = 100;

/** Has a scale or a ring finish drawing, whatever its range and value. */
export function boundDrawing(widget: InternalWidget): void {
  const isScale = widget.getOptionType('gap_dots') && !widget.getOptionType('show_scale');
  if (!isScale && !widget.getOptionType('value_ring')) return;
  const bound = (): void => {
    const own = widget.options['transformation'] as Transformation | undefined;
    // A copy, since the widget around may drag by the same one.
    if (own) widget.options['transformation'] = { ...own, ...(isScale ? forScale : forRing)(own) };
  };
  widget.on('set_transformation', bound);
  bound();
}

function forScale(own: Transformation): Partial<Transformation> {
  let places = 0;
  let end = Infinity;
  return {
    valueToPixel: (value) => {
      if (places++ === 0) queueMicrotask(() => (places = 0));
      return places > MAX_PLACES ? NaN : own.valueToPixel(value);
    },
    // One of the two infinities ends the loop, whichever way that runs.
    pixelToValue: (pixel) => (places > MAX_PLACES ? (end = -end) : own.pixelToValue(pixel)),
  };
}

function forRing(own: Transformation): Partial<Transformation> {
  return { valueToCoef: (value) => clamp(own.valueToCoef(value), -MAX_TURNS, MAX_TURNS) };
}
