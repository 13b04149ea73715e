import { InternalWidget } from '../aux-internals';

/**
 * A level meter that is built with no value takes its default, 0, for a reading. It would fall from
 * there to its first real one, and keep the clip and the peak of a level that there never was.
 * @returns What to call just before that first value is set, if this is such a meter.
 */
export function firstLevelRepair(
  widget: InternalWidget,
  isGiven: (option: string) => boolean,
): ((first: unknown) => void) | undefined {
  if (!widget.getOptionType('falling') || widget.element.hasAttribute('value')) return undefined;
  return (first) => {
    for (const meter of widget.meters ?? [widget]) {
      const base = meter.get('base');
      if (meter.get('falling')) meter.options['value'] = base;
      if (meter.get('auto_clip') !== false && !isGiven('clip')) meter.set('clip', false);
      // Even with no `auto_hold`, whose binding may be still to come.
      if (!isGiven('top')) meter.set('top', Number.isFinite(first) ? first : base);
    }
  };
}
