import { clamp } from '../../values/rounding';
import { InternalMeter, InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

export function isMeter(widget: AuxWidget): boolean {
  return 'drawMeter' in widget || 'meters' in widget;
}

/** The reading of a meter that shows nothing. */
export function restOfMeter(meter: AuxWidget): unknown {
  const base = meter.get('base');
  return base === false ? meter.get('min') : base;
}

/**
 * Call once for each widget. A meter then draws a reading beyond its range at its end. It would
 * draw nothing, or ignore all readings until it has risen back from -733. Its label keeps the reading.
 */
export function keepBarInRange(widget: InternalWidget): void {
  if (!('drawMeter' in widget)) return;
  const meter = widget as InternalMeter;
  meter.drawMeter = drawMeter;
  meter.effectiveValue &&= effectiveValue;
}

/** Call after readings were set. An infinite one has gone to the bar's end, but the label tells it. */
export function labelInfinity(widget: InternalWidget, readings: unknown): void {
  (widget.meters ?? [widget]).forEach((meter, index) => {
    const reading = (Array.isArray(readings) ? readings[index] : readings) as number;
    if (Math.abs(reading) !== Infinity) return;
    const tell = (): void => {
      const isAtEnd = meter.get('value_label') === meter.get(reading < 0 ? 'min' : 'max');
      if (isAtEnd) meter.set('value_label', reading);
    };
    tell();
    // A peak that is on show gives way later.
    if (meter.get('peak_value')) meter.once('set_value', meter.subscribe('resetvalue', tell));
  });
}

/** Has a meter forget its level, its peak and its clip, unless the application gives those. */
export function restartMeter(widget: InternalWidget, isGiven: (option: string) => boolean): void {
  for (const meter of widget.meters ?? [widget]) {
    const rest = restOfMeter(meter);
    // Otherwise it would fall there slowly.
    meter.options['value'] = rest;
    meter.set('value', rest);
    for (const mark of ['value_label', 'top', 'bottom']) if (!isGiven(mark)) meter.set(mark, rest);
    // On a plain meter, `clip` is about the range.
    if (meter.getOptionType('auto_clip') && !isGiven('clip')) meter.set('clip', false);
  }
}

function drawMeter(this: InternalMeter): unknown {
  return withinRange(this, Object.getPrototypeOf(this).drawMeter);
}

function effectiveValue(this: InternalMeter): unknown {
  const own = Object.getPrototypeOf(this).effectiveValue;
  return this.options.falling ? withinRange(this, own) : own.call(this);
}

function withinRange(meter: InternalMeter, method: () => unknown): unknown {
  const { options } = meter;
  const { value, top, min, max } = options;
  options.value = clamp(value, min, max);
  if (top > max) options.top = max;
  try {
    return method.call(meter);
  } finally {
    options.value = value;
    if (top > max) options.top = top;
  }
}
