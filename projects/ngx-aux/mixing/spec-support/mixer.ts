import { TestBed } from '@angular/core/testing';
import { AuxConfirm, AuxDescription, AuxParameters } from 'ngx-aux';
import { Backend, BackendHost, ValueObserver } from 'ngx-aux/backends';
import { testStore } from '../../backends/spec-support/test-store';
import { AuxFades, AuxGroups, AuxScenes, AuxUndo } from '../public-api';

export const GAIN: AuxDescription = { min: -60, max: 12, unit: 'dB', default: 0, silent: -60 };
export const MUTE: AuxDescription = { type: 'switch', silent: true };

/** An X32's fader. */
// prettier-ignore
export const FADER: AuxDescription = {
  unit: 'dB', law: [[0, -90], [0.0625, -60], [0.25, -30], [0.5, -10], [1, 10]], steps: 1024, silent: 0, device: 'position',
};

export interface MixerOptions {
  /** Whether the writer gets an echo and a reply, only an echo, or nothing. */
  manner?: AuxConfirm;
  roundTrip?: number;
  /** In ms. Left out, descriptions are at hand. */
  describesAfter?: number;
  /** By the last part of a path. The part before it is the strip. */
  kinds?: Record<string, AuxDescription | undefined>;
}

/** A simulated device behind a link that keeps its order. It reports only changes. */
export function simulatedMixer(values: Record<string, any>, options: MixerOptions = {}) {
  const { manner = 'reply', kinds = { gain: GAIN, mute: MUTE } } = options;
  const observers = new Map<string, ValueObserver>();
  const underWay = new Set<(error: Error) => void>();
  let host: BackendHost;
  let session = 1;
  const queues = { there: [] as (() => unknown)[], back: [] as (() => unknown)[] };
  const travel = (way: 'there' | 'back', arrive: () => void) => {
    const sentIn = device.isOnline && session;
    queues[way].push(() => device.isOnline && sentIn === session && arrive());
    setTimeout(() => queues[way].shift()!(), device.roundTrip / 2);
  };
  const tell = (path: string) => {
    const [value, observer] = [values[path], observers.get(path)];
    travel('back', () => observers.get(path) === observer && observer?.next(value));
  };
  const read = (path: string) => travel('there', () => path in values && tell(path));
  const apply = (path: string, value: unknown, isTold: boolean) => {
    const before = values[path];
    values[path] = value;
    device.log.push({ path, value, at: performance.now() });
    device.changed(path, before);
    if (isTold && value !== before) tell(path);
  };
  const device = {
    values,
    roundTrip: options.roundTrip ?? 0,
    isOnline: true,
    /** What it has taken, also from other clients. */
    log: [] as { path: string; value: any; at: number }[],
    /** What the page has sent. */
    sent: [] as { path: string; value: any; at: number }[],
    round: ((value) => value) as (value: any, path: string) => unknown,
    refuses: (() => false) as (path: string, value: unknown) => boolean,
    ignores: (() => false) as (path: string) => boolean,
    /** Called when it has taken a value. */
    changed: (() => undefined) as (path: string, before: unknown) => void,
    sentTo: (path: string) => device.sent.filter((it) => it.path === path).map((it) => it.value),
    order: () => device.sent.map(({ path, value }) => `${path} ${value}`),
    subscriptions: () => observers.size,
    /** As another client does. */
    change: (path: string, value: unknown) => apply(path, value, true),
    cut() {
      device.isOnline = false;
      session++;
      host.setStatus('offline');
      underWay.forEach((fail) => fail(new Error('The link ended.')));
      underWay.clear();
    },
    restore() {
      device.isOnline = true;
      host.setStatus('online');
      [...observers.keys()].forEach(read);
    },
  };
  const backend: Backend = {
    confirm: manner,
    open: (given) => void (host = given),
    describe(path) {
      const [, strip, name] = /^(?:(.*)\/)?([^/]*)$/.exec(path)!;
      const description = kinds[name] && { ...kinds[name], strip };
      if (options.describesAfter === undefined) return description;
      return new Promise((resolve) => setTimeout(resolve, options.describesAfter, description));
    },
    observe(path, observer) {
      observers.set(path, observer);
      read(path);
      return () => observers.delete(path);
    },
    set(path, value) {
      if (!device.isOnline) throw new Error('The link is down.');
      device.sent.push({ path, value, at: performance.now() });
      // Only a device that replies can refuse later.
      if (manner !== 'reply' && device.refuses(path, value)) throw new Error('Refused.');
      return new Promise<void>((resolve, reject) => {
        underWay.add(reject);
        if (manner !== 'reply') resolve();
        travel('there', () => {
          const isRefused = manner === 'reply' && device.refuses(path, value);
          if (!isRefused && !device.ignores(path))
            apply(path, device.round(value, path), manner !== 'none');
          travel(
            'back',
            () => (underWay.delete(reject), isRefused ? reject(new Error('Refused.')) : resolve()),
          );
        });
      });
    },
  };
  return { device, backend };
}

/** The services of mixing, in front of a simulated mixer named `desk`. */
export function mixer(values: Record<string, any>, options: MixerOptions = {}) {
  const { device, backend } = simulatedMixer(values, options);
  const world = testStore({ desk: backend });
  const parameters = TestBed.inject(AuxParameters);
  const at = <T = any>(path: string) => parameters.get<T>(`desk:${path}`);
  return {
    ...world,
    device,
    values,
    parameters,
    at,
    fades: TestBed.inject(AuxFades),
    scenes: TestBed.inject(AuxScenes),
    groups: TestBed.inject(AuxGroups),
    undo: TestBed.inject(AuxUndo),
    /** As if each path had a control. */
    show: () => Object.keys(values).forEach((path) => at(path).follow()),
    drag(path: string, ...steps: unknown[]) {
      const hand = at(path).grab();
      steps.forEach((step) => hand.move(step));
      hand.release();
    },
  };
}

export function sceneOf(values: Record<string, unknown>) {
  const entries = Object.entries(values).map(([path, value]) => [`desk:${path}`, value]);
  return { format: 'ngx-aux-scene', version: 1, values: Object.fromEntries(entries) } as const;
}

/** Gives what a promise has come to so far. */
export function outcomeOf<T>(promise: Promise<T>) {
  let outcome: T | undefined;
  void promise.then((it) => (outcome = it));
  return () => outcome;
}
