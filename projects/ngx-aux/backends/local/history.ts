import {
  ɵcheckKeys as checkKeys,
  ɵdescribeValue as describeValue,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { BackendFactory } from '../backend';
import { checkCount, checkRecord } from '../shared/checks';
import { DescribeOptions, describer } from '../shared/describer';
import { savable } from '../shared/savable';
import { Observers } from './observers';

/** The options of `historyBackend`. */
export interface HistoryOptions extends DescribeOptions {
  /** How many values each key keeps, 100 by default. The oldest go first. */
  readonly limit?: number;
}

interface Timeline {
  readonly values: readonly unknown[];
  /** Which of them is current. */
  readonly index: number;
}

const EMPTY: Timeline = { values: [], index: -1 };

/** Keeps each key's values for undo and redo. `key#1` is one step back, `key#-1` one forward. */
export function historyBackend(options: HistoryOptions = {}): BackendFactory {
  checkKeys(options, ['limit', 'describe']);
  if (options.limit !== Infinity) checkCount('limit', options.limit);
  const { limit = 100 } = options;
  const describe = describer(options.describe);
  return () => {
    let timelines = new Map<string, Timeline>();
    const timelineOf = (path: string): Timeline => timelines.get(split(path).key) ?? EMPTY;
    const get = (path: string): unknown => {
      const { values, index } = timelineOf(path);
      return values[index - split(path).back];
    };
    const observers = new Observers(get, (path) => [split(path).key]);

    const change = (path: string, timeline: Timeline): void => {
      const { key } = split(path);
      timelines.set(key, timeline);
      observers.update(key);
    };
    const set = (path: string, value: unknown): void => {
      checkWrite(path, value);
      const { values, index } = timelineOf(path);
      if (sameValue(value, values[index])) return;
      const kept = [...values.slice(0, index + 1), value].slice(-limit);
      change(path, { values: kept, index: kept.length - 1 });
    };
    const replace = (path: string, value: unknown): void => {
      checkWrite(path, value);
      const { values, index } = timelineOf(path);
      if (index < 0) set(path, value);
      else change(path, { values: values.with(index, value), index });
    };
    const goTo = (path: string, wanted: number): void => {
      const { values } = timelineOf(path);
      const index = Math.max(0, Math.min(wanted, values.length - 1));
      if (values.length > 0) change(path, { values, index });
    };

    return {
      get,
      set,
      // Each step of a key means what the key does.
      describe: describe && ((path) => describe(split(path).key)),
      observe: observers.observe,
      commands: {
        replace,
        undo: (path, steps: unknown = 1) => goTo(path, timelineOf(path).index - whole(steps)),
        redo: (path, steps: unknown = 1) => goTo(path, timelineOf(path).index + whole(steps)),
        goto: (path, index: unknown) => goTo(path, whole(index)),
        first: (path) => goTo(path, 0),
        last: (path) => goTo(path, Infinity),
        length: (path) => timelineOf(path).values.length,
        undoLength: (path) => Math.max(0, timelineOf(path).index),
        redoLength: (path) => timelineOf(path).values.length - 1 - timelineOf(path).index,
      },
      save: (canSave) => savable(timelines, canSave),
      load(state) {
        const loaded = Object.entries(checkRecord('The state', state)).map(
          ([key, saved]) => [key, readTimeline(key, saved, limit)] as const,
        );
        return () => {
          timelines = new Map(loaded);
          observers.updateAll();
        };
      },
    };
  };
}

function split(path: string): { key: string; back: number } {
  const [, key = path, back = 0] = /^(.*)#(-?\d+)$/s.exec(path) ?? [];
  return { key, back: Number(back) };
}

function checkWrite(path: string, value: unknown): void {
  const { key, back } = split(path);
  if (back !== 0) throw new TypeError(`Other steps are read-only. Write to "${key}".`);
  if (value === undefined)
    throw new TypeError('A step needs a value. Write null for an empty one.');
}

function whole(count: unknown): number {
  if ((Number.isInteger(count) || count === Infinity) && (count as number) >= 0)
    return count as number;
  throw new RangeError(`It takes a whole number from 0 up, not ${describeValue(count)}.`);
}

function readTimeline(key: string, saved: unknown, limit: number): Timeline {
  const { values, index } = checkRecord(`"${key}"`, saved);
  if (!Array.isArray(values) || typeof index !== 'number' || !(index in values)) {
    throw new TypeError(`"${key}" needs an array of "values" and the "index" of one of them.`);
  }
  // Under a smaller limit the oldest go, but never the current one.
  const start = Math.min(index, Math.max(0, values.length - limit));
  return { values: values.slice(start, start + limit), index: index - start };
}
