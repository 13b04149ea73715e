import { TestBed } from '@angular/core/testing';
import { historyBackend, memoryBackend } from '../public-api';
import { manualBackend, testStore } from '../spec-support/test-store';

const fast = () => testStore({ fast: memoryBackend({ planet: 'mars' }) });

afterEach(() => jest.useRealTimers());

describe('onGet', () => {
  it('emits nothing for an empty address, `first` at once, and a value rather than `first`', () => {
    const { changes } = fast();
    expect(changes('fast://empty')).toEqual([]);
    expect(changes('fast://hello', { first: 'world' })).toEqual(['world']);
    expect(changes('fast://planet', { first: 'world' })).toEqual(['mars']);
  });

  it('gives `first` to get, but not to a widget, the backend or a snapshot', () => {
    const { store, watch } = fast();
    const stop = store.onGet('fast://hello', () => undefined, { first: 'world' });
    const widget = watch('fast://hello');
    expect([store.get('fast://hello'), widget.seen]).toEqual(['world', []]);
    expect(JSON.stringify(store.save())).not.toContain('world');
    stop();
    widget.stop();
    expect(store.get('fast://hello')).toBeUndefined();
  });

  it('emits only changes, judged by content', () => {
    const device = manualBackend();
    const seen = testStore({ it: device.backend }).changes('it:x');
    const values = [
      'world',
      'world',
      { a: 1, b: 2 },
      { b: 2, a: 1 },
      NaN,
      NaN,
      new Date(1),
      new Date(2),
    ];
    for (const value of [...values, undefined]) device.report('x', value);
    expect(seen).toEqual(['world', { a: 1, b: 2 }, NaN, new Date(1), new Date(2), undefined]);
  });

  it('reports a failing subscriber, and still tells the others', async () => {
    const { store, changes, errors } = fast();
    store.onGet('fast:x', () => JSON.parse('{'));
    store.onGet('fast:x', () => Promise.reject(new Error('Later.')));
    const seen = changes('fast:x');
    await store.set('fast:x', 1);
    expect(seen).toEqual([1]);
    expect(errors).toEqual([expect.stringContaining('JSON'), 'A subscriber of "fast:x": Later.']);
  });

  it('does not call a subscriber that another has just removed', async () => {
    const { store } = fast();
    const second = jest.fn();
    store.onGet('fast:x', () => stop());
    const stop = store.onGet('fast:x', second);
    await store.set('fast:x', 1);
    expect(second).not.toHaveBeenCalled();
  });

  it('refuses a bad handler or option, and subscribes to nothing', () => {
    const device = manualBackend();
    const { store } = testStore({ it: device.backend });
    expect(() => store.onGet('it:x', 5 as never)).toThrow('must be a function, not 5');
    expect(() => store.onGet('it:x', jest.fn(), { interval: 0 })).toThrow('"interval"');
    expect(() => store.onGet('it:x', jest.fn(), { frist: 1 } as never)).toThrow('"first"');
    expect(() => store.set('it:x', 1, { preventPostpone: true } as never)).toThrow('Pospone');
    expect(device.log).toEqual([]);
  });
});

describe('once and waitUntil', () => {
  it.each(['fast://hello', 'fast://planet'])('once waits for one change of %s', async (address) => {
    const { store } = fast();
    const [handler, cancelled] = [jest.fn(), jest.fn()];
    store.once(address, handler);
    store.once(address, cancelled)();
    await store.set(address, 'world');
    await store.set(address, 'cow');
    expect([handler.mock.calls, cancelled.mock.calls]).toEqual([[['world', address]], []]);
    expect(store.getBackendValue(address).status()).toBe('idle');
  });

  it('waitUntil takes the current value, or the first truthy or fitting one', async () => {
    const { store } = fast();
    await expect(store.waitUntil('fast:planet')).resolves.toBe('mars');
    const waits = [store.waitUntil('fast:n'), store.waitUntil<number>('fast:n', (n) => n > 1)];
    for (const n of [0, 1, 2, 3]) await store.set('fast:n', n);
    await expect(Promise.all(waits)).resolves.toEqual([1, 2]);
    const statuses = ['fast:n', 'fast:planet'].map((a) => store.getBackendValue(a).status());
    expect(statuses).toEqual(['idle', 'idle']);
  });

  it('waitUntil sees a removal, and spares a condition that does not expect one', async () => {
    const { store } = fast();
    const gone = store.waitUntil('fast:planet', (value) => !value);
    const long = store.waitUntil<string>('fast:planet', (value) => value.length > 4);
    await store.set('fast:planet', undefined);
    await expect(gone).resolves.toBeUndefined();
    await store.set('fast:planet', 'saturn');
    await expect(long).resolves.toBe('saturn');
  });

  it('waitUntil rejects with what its condition throws', async () => {
    await expect(fast().store.waitUntil('fast:planet', JSON.parse as never)).rejects.toThrow(
      'JSON',
    );
  });
});

describe('debounce', () => {
  beforeEach(() => jest.useFakeTimers());

  it('runs the hooks for the last of four writes only, and settles all four', async () => {
    const { store, changes } = fast();
    const hooked: unknown[] = [];
    store.beforeSet('fast://x', ({ value }) => hooked.push(value));
    const seen = changes('fast://x');
    const writes = [1, 2, 3, 4].map((value) => {
      jest.advanceTimersByTime(900);
      return store.set('fast://x', value, { debounce: 1000 });
    });
    expect(seen).toEqual([]);
    jest.advanceTimersByTime(1000);
    await Promise.all(writes);
    expect([hooked, seen]).toEqual([[4], [4]]);
  });

  it.each(['store', 'value'])(
    'never lets a waiting write overtake a newer one by %s',
    async (by) => {
      const { store, changes } = fast();
      const seen = changes('fast:x');
      const old = store.set('fast:x', 'old', { debounce: 1000 });
      await (by === 'store'
        ? store.set('fast:x', 'new')
        : store.getBackendValue('fast:x').set('new'));
      jest.advanceTimersByTime(1000);
      await old;
      expect(seen).toEqual(['new']);
    },
  );

  it('makes a waiting write when the application ends', () => {
    const device = manualBackend();
    void testStore({ it: device.backend }).store.set('it:x', 1, { debounce: 1000 });
    TestBed.resetTestingModule();
    expect(device.log).toEqual(['set x 1', 'close']);
  });
});

describe('command', () => {
  it.each([
    ['history:a', 'udno', 'Cannot run "udno" on "history:a": The backend has no such command. Did'],
    ['history:a', 'constructor', 'Its commands are replace, undo'],
    ['fast:a', 'undo', 'no such command'],
    ['none:a', 'undo', 'There is no backend named "none"'],
  ])('refuses %s %s', (address, command, problem) => {
    const { store } = testStore({ history: historyBackend(), fast: memoryBackend() });
    expect(() => store.command(address, command)).toThrow(problem);
  });
});
