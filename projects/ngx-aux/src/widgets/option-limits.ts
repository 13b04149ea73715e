import { Misfit } from '../controls/fit';
import { InternalRange, InternalWidget } from './aux-internals';

/** The most pixels, degrees or grid lines that a number may ask AUX to go through. */
const LIMIT = 10_000;

/** Refuses a number, also as the field of an object, with which drawing would hang the page. */
export function withinLimits(widget: InternalWidget, option: string, value: unknown): unknown {
  if (/range_y$|reflections/.test(option)) {
    const fields = Object.entries(value ?? {}).map(([name, it]) => withinLimits(widget, name, it));
    return fields.find((it) => it instanceof Misfit) ?? value;
  }
  if (typeof value !== 'number') return value;
  const most = mostOf(widget, option);
  const least = leastOf(widget, option) ?? -most;
  if (!(value < least || value > most)) return value;
  return new Misfit(
    Number.isFinite(value) ? `a number from ${least} to ${most}` : 'a finite number',
  );
}

function mostOf(widget: InternalWidget, option: string): number {
  // Each of these makes a widget.
  if (/\b(count|length|amount)$/.test(option)) return LIMIT / 10;
  if (/\b(angle|width|basis|oversampling)$/.test(option)) return LIMIT;
  // A range with no end has no positions.
  const isEnd = /\b(min|max)$/.test(option);
  return isEnd ? (widget.get('db_grid') as number) * LIMIT || 1e308 : Infinity;
}

/** The steps of a curve and of a grid. */
function leastOf(widget: InternalWidget, option: string): number | undefined {
  if (option === 'accuracy') return 0.01;
  if (option !== 'db_grid') return undefined;
  const { min, max } = (widget.range_y as InternalRange).options;
  return Math.max(-min, max) / LIMIT;
}
