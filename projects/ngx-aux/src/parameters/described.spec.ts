import { TestBed } from '@angular/core/testing';
import { AuxDescription } from 'ngx-aux';
import { Subject } from 'rxjs';
import { Descriptions } from './described';
import { Backend } from 'ngx-aux/backends';
import { manualBackend, testStore } from '../../backends/spec-support/test-store';
import { targetOf } from '../../backends/store/backend-value';

const GAIN: AuxDescription = { min: -60, max: 12, unit: 'dB' };
const PAN: AuxDescription = { min: -1, max: 1 };

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function setUp(describe?: unknown) {
  const manual = manualBackend({ describe } as Partial<Backend>);
  const { store, errors } = testStore({ desk: manual.backend });
  const of = (address = 'desk:gain') =>
    TestBed.inject(Descriptions).of(targetOf(store.getBackendValue(address)));
  const watch = (address?: string) => {
    const seen: unknown[] = [];
    const it = of(address);
    const note = () => seen.push(it.isAwaited ? 'awaited' : it.scale?.description);
    const stop = it.watch(note);
    note();
    return { seen, stop };
  };
  return { store, errors, manual, of, watch };
}

it('has an answer that comes at once, unwatched, as the same scale each time', () => {
  const { of } = setUp(() => ({ ...GAIN }));
  expect([of().isAwaited, of().scale?.description]).toEqual([false, GAIN]);
  expect(of().scale).toBe(of().scale);
});

it('asks for a promise once, and keeps its answer', async () => {
  const describe = jest.fn(async () => GAIN);
  const { of } = setUp(describe);
  expect(of().isAwaited).toBe(true);
  await jest.advanceTimersByTimeAsync(0);
  expect([of().scale?.description, describe.mock.calls.length]).toEqual([GAIN, 1]);
});

it('follows an observable only while it is watched', () => {
  const answers = new Subject<AuxDescription | undefined>();
  const { seen, stop } = setUp(() => answers).watch();
  [GAIN, { ...GAIN }, PAN, undefined].forEach((it) => answers.next(it));
  stop();
  expect([seen, answers.observed]).toEqual([['awaited', GAIN, PAN, undefined], false]);
});

it('follows the coming, going and replacement of a backend', async () => {
  const { store, watch } = setUp();
  const { seen } = watch('late:gain');
  store.registerBackend('late', manualBackend({ describe: () => GAIN }).backend);
  store.unregisterBackend('late');
  expect(seen).toEqual(['awaited', GAIN]);
  store.registerBackend('late', manualBackend({ describe: async () => PAN }).backend);
  await jest.advanceTimersByTimeAsync(0);
  expect(seen).toEqual(['awaited', GAIN, 'awaited', PAN]);
});

it('waits for settle, and again when the link has come up', () => {
  const answers = new Subject<AuxDescription>();
  const { of, watch, manual } = setUp(() => answers);
  manual.host.setStatus('connecting');
  const { seen } = watch();
  jest.advanceTimersByTime(3000);
  expect(of().isOverdue).toBe(true);
  manual.host.setStatus('online');
  answers.next(GAIN);
  expect(seen).toEqual(['awaited', undefined, 'awaited', GAIN]);
});

it("prefers the application's description, and refuses a bad one by name", () => {
  const { of, watch } = setUp(() => GAIN);
  const { seen } = watch();
  of().give(PAN);
  of().give({ ...PAN });
  expect(() => of().give({ step: -1 })).toThrow(`"desk:gain": The description's "step"`);
  expect(seen).toEqual([GAIN, PAN]);
});

it.each([
  [() => ({ law: 'log' }), `"desk:gain": The description's "law"`],
  [() => Promise.reject(new Error('Busy')), 'Cannot describe "desk:gain": Busy'],
  [() => JSON.parse('{'), 'Cannot describe "desk:gain"'],
])('reports a bad answer once, by address: %#', async (describe, message) => {
  const { of, watch, errors } = setUp(describe);
  const { stop } = watch();
  await jest.advanceTimersByTimeAsync(0);
  stop();
  expect([of().scale, of().isAwaited]).toEqual([undefined, false]);
  await jest.advanceTimersByTimeAsync(0);
  expect(errors).toEqual([expect.stringContaining(message)]);
});

it.each([['A desk'], [{ model: 'X' }], [() => 'A desk']])(
  "ignores a backend's own member %p",
  (own) => {
    const { of, errors } = setUp(own);
    expect([of().scale, of().isAwaited, errors]).toEqual([undefined, false, []]);
  },
);
