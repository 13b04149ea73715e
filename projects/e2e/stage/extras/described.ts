import { AuxDescription } from 'ngx-aux';
import { Backend } from 'ngx-aux/backends';
import { BehaviorSubject, delay } from 'rxjs';
import { X32 } from '../../../ngx-aux/src/descriptions/spec-support/x32-table';

export * from 'ngx-aux/backends';

const named = (name: keyof typeof X32, value: unknown) =>
  [{ ...X32[name][0], name }, value] as const;

/** What each path means, and the device's first value. */
const PATHS: Record<string, readonly [AuxDescription | undefined, unknown]> = {
  fader: named('fader', 0.5),
  send: named('send', 0),
  pan: named('pan', 0.5),
  on: named('on', 1),
  mute: named('mute', 1),
  trim: named('trim', 0.5),
  frequency: named('frequency', 0.5),
  q: named('q', 0),
  type: named('type', 2),
  hold: named('hold', 0.6),
  ratio: named('ratio', 3),
  meter: [{ min: -60, max: 0, unit: 'dB', device: 'amplitude', readonly: true }, 0.1],
  ardour: [{ min: -192, max: 6, law: { power: 1 / 8 }, unit: 'dB', silent: -200, default: 0 }, 0],
  locked: [{ min: 0, max: 10, readonly: true }, 5],
  title: [{ type: 'text' }, 'Kick'],
  bare: [undefined, 0.25],
  silent: [undefined, undefined],
};

/** A desk with an X32's kinds of parameter. It reports 32-bit floats, and describes after `describesIn` ms. */
export function describedDesk(roundTrip = 0, describesIn = 0) {
  const map = <T>(make: (entry: (typeof PATHS)[string]) => T) =>
    Object.fromEntries(Object.entries(PATHS).map(([path, entry]) => [path, make(entry)]));
  const values = map(([, value]) => new BehaviorSubject(value));
  const descriptions = map(([description]) => new BehaviorSubject(description));
  const written: [path: string, value: any][] = [];
  const backend: Backend = {
    observe: (path, observer) => values[path].subscribe((it) => observer.next(it)),
    describe: (path) =>
      describesIn ? descriptions[path].pipe(delay(describesIn)) : descriptions[path],
    confirm: 'report',
    set(path, value) {
      written.push([path, value]);
      setTimeout(
        () => values[path].next(typeof value === 'number' ? Math.fround(value) : value),
        roundTrip,
      );
    },
  };
  return { backend, values, descriptions, written };
}
