import { TransferState, makeStateKey } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { dottedBackend, historyBackend, localStorageBackend, memoryBackend } from '../public-api';
import { ON_SERVER, manualBackend, testStore } from '../spec-support/test-store';
import { UNFIT } from '../spec-support/unfit-values';

const throughJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

function world(providers = [] as any[]) {
  const fetch = jest.fn(async () => 'fetched');
  const device = manualBackend();
  const backends = {
    fast: memoryBackend(),
    dotted: dottedBackend(),
    history: historyBackend(),
    localStorage: localStorageBackend(),
    web: manualBackend({ polling: { interval: 1000 }, fetch }).backend,
    device: device.backend,
  };
  return { fetch, device, ...testStore(backends, providers) };
}

const VERSION_1 = {
  version: 1,
  backends: {
    fast: { gain: '$-Infinity', price: '$$5' },
    dotted: { eq: { low: 3 } },
    history: { name: { values: ['a', 'b'], index: 0 } },
  },
  values: { 'web://x': 'fetched' },
} as const;

afterEach(() => {
  jest.useRealTimers();
  localStorage.clear();
});

it('writes version 1, with no browser storage in it', async () => {
  const { store, watch } = world();
  watch('localStorage:token');
  await store.set('localStorage:token', 'secret');
  await store.set('fast:gain', -Infinity);
  await store.set('fast:price', '$5');
  await store.set('dotted:eq.low', 3);
  for (const name of ['a', 'b']) await store.set('history:name', name);
  store.command('history:name', 'undo');
  await store.refresh('web:x');
  expect(store.save()).toStrictEqual(VERSION_1);
});

it('reads version 1, tells subscribers, and leaves them subscribed', async () => {
  const { store, changes } = world();
  await store.set('fast:extra', 1);
  const addresses = ['fast:gain', 'fast:extra', 'dotted:eq', 'web:x', 'localStorage:name'];
  const seen = addresses.map((address) => changes(address));
  store.load({ ...VERSION_1, values: { 'web://x': 'loaded', 'localStorage://name': 'planted' } });
  await store.set('fast:gain', 0);
  await store.set('localStorage:name', 'mine');
  expect(seen).toEqual([[-Infinity, 0], [1, undefined], [{ low: 3 }], ['loaded'], ['mine']]);
  expect([changes('history:name'), changes('history:name#-1')]).toEqual([['a'], ['b']]);
  expect({ ...localStorage }).toEqual({ name: '"mine"' });
});

it('carries any JSON value, and the numbers that JSON lacks', () => {
  const { store } = world();
  const odd = fc.constantFrom(Infinity, -Infinity, NaN, '$', '$NaN', '$$-Infinity');
  const values = fc.array(fc.oneof(odd, fc.jsonValue().map(throughJson)));
  const property = fc.property(values, (value) => {
    void store.set('fast:x', value);
    const snapshot = throughJson(store.save());
    void store.set('fast:x', undefined);
    store.load(snapshot);
    expect(store.get('fast:x')).toEqual(value);
  });
  fc.assert(property, { seed: 1 });
});

it('spares the first fetch however many values there are, and then polls', async () => {
  jest.useFakeTimers();
  const { store, watch, fetch } = world();
  const values = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`web://${i}`, i]));
  store.load({ version: 1, backends: {}, values });
  const { value } = watch('web:0');
  await jest.advanceTimersByTimeAsync(999);
  expect([value.value, value.status(), fetch.mock.calls]).toEqual([0, 'live', []]);
  await jest.advanceTimersByTimeAsync(1);
  expect(value.value).toBe('fetched');
});

it("shows a device's saved value as stale, and never over a live one", () => {
  const { store, watch, device } = world();
  const [live, waiting] = [watch('device:live'), watch('device:waiting')];
  device.report('live', 1);
  store.load({ version: 1, backends: {}, values: { 'device:live': 9, 'device:waiting': 9 } });
  expect([live.seen, waiting.seen, waiting.value.status()]).toEqual([[1], [9], 'stale']);
});

it('keeps the state of a backend that comes later', () => {
  const { store, errors } = testStore();
  store.load({ version: 1, backends: { late: { x: 1 }, damaged: 5 }, values: {} });
  expect(store.save().backends).toEqual({ late: { x: 1 }, damaged: 5 });
  store.registerBackend('late', memoryBackend());
  store.registerBackend('damaged', memoryBackend({ x: 2 }));
  expect([store.get('late:x'), store.get('damaged:x')]).toEqual([1, 2]);
  expect(errors).toEqual([expect.stringContaining('"backends.damaged"')]);
});

it.each([
  [null, 'It must be an object, not null'],
  [{ resources: {}, plugins: {} }, '"version" is undefined'],
  [{ ...VERSION_1, version: 2 }, '"version" is 2'],
  [{ ...VERSION_1, values: [] }, '"values" must be an object'],
  [{ ...VERSION_1, values: { gain: 1 } }, 'The address "gain" is malformed'],
  [{ ...VERSION_1, values: { 'web:x': '$x' } }, '"$x" is neither'],
  [{ ...VERSION_1, backends: { fast: {}, dotted: 'x' } }, '"backends.dotted"'],
  [{ ...VERSION_1, backends: { fast: {}, localStorage: {} } }, 'takes no state'],
  [
    { ...VERSION_1, backends: { fast: {}, history: { a: { values: [1], index: 1 } } } },
    '"a" needs',
  ],
])('refuses a damaged snapshot, and changes nothing: %#', async (snapshot, problem) => {
  const { store, changes } = world();
  await store.set('fast:gain', 1);
  const [before, seen] = [store.save(), changes('fast:gain')];
  expect(() => store.load(snapshot as never)).toThrow(problem);
  expect([store.save(), seen]).toEqual([before, [1]]);
});

it.each(UNFIT)('names %s, and saves all else', async (problem, unfit) => {
  const { store, watch, device, errors } = world();
  store.registerPlugin({ name: 'plugin', regex: /^p:/ });
  for (const place of ['fast:', 'history:', 'p://']) {
    await store.set(`${place}good`, 1);
    await store.set(`${place}bad`, { list: [unfit] });
  }
  await store.set('dotted:eq', { good: 1, empty: {}, only: { bad: [unfit] } });
  ['device:good', 'device:bad'].forEach(watch);
  device.report('good', 1);
  device.report('bad', unfit);
  const own = manualBackend({ save: () => ({ list: [unfit] }) });
  store.registerBackend('own', own.backend);

  const snapshot = store.save();
  expect(snapshot).toStrictEqual({
    version: 1,
    backends: {
      fast: { good: 1 },
      dotted: { eq: { good: 1, empty: {} } },
      history: { good: { values: [1], index: 0 } },
      plugin: { resources: { 'p://good': { value: 1 } } },
    },
    values: { 'device://good': 1 },
  });
  const names = ['fast:bad', 'dotted:eq.only.bad', 'history:bad', 'p://bad', 'own', 'device:bad'];
  expect(errors).toEqual(
    names.map((name) =>
      expect.stringContaining(`"${name}" is left out of the snapshot: JSON cannot hold ${problem}`),
    ),
  );
  expect(store.get<any>('fast:bad').list[0]).toBe(unfit);
  store.load(snapshot);
});

it('saves the other backends if one throws', async () => {
  const { store, errors } = world();
  store.registerBackend('own', manualBackend({ save: () => JSON.parse('{') }).backend);
  await store.set('fast:gain', 1);
  expect(store.save().backends['fast']).toEqual({ gain: 1 });
  expect(errors).toEqual([expect.stringContaining('"own" is left out')]);
});

it('saves the rest of a dotted tree that holds itself', async () => {
  const { store, errors } = world();
  const loop: Record<string, unknown> = { gain: 1 };
  await store.set('dotted:ch', Object.assign(loop, { self: loop }));
  expect(store.save().backends['dotted']).toEqual({ ch: { gain: 1 } });
  expect(errors).toEqual([expect.stringContaining('"dotted:ch.self" is left out')]);
});

describe('TransferState', () => {
  const holding = (snapshot: unknown) => {
    const state = new TransferState();
    state.set(makeStateKey<unknown>('ngx-aux'), snapshot);
    return { provide: TransferState, useValue: state };
  };

  it("carries a server's values to the browser", async () => {
    const server = world([ON_SERVER]);
    await server.store.set('fast:gain', -Infinity);
    await server.store.set('localStorage:token', 'secret');
    await server.store.waitUntil('web:x');
    const json = TestBed.inject(TransferState).toJson();
    expect(json).not.toContain('secret');

    const { changes, fetch } = world([holding(JSON.parse(json)['ngx-aux'])]);
    expect([changes('fast:gain'), changes('web:x')]).toEqual([[-Infinity], ['fetched']]);
    expect(fetch).not.toHaveBeenCalled();
  });

  it('starts afresh, and says so, if it is damaged', async () => {
    const { store, errors } = world([holding({ version: 9 })]);
    await store.set('fast:gain', 1);
    expect(errors).toEqual([expect.stringContaining('TransferState: The snapshot cannot be')]);
  });
});
