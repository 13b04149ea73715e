import { EnvironmentInjector, createEnvironmentInjector, inject } from '@angular/core';
import { InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DynamicValue } from 'ngx-aux';
import { memoryBackend, provideAuxBackends } from '../public-api';
import { manualBackend, testStore } from '../spec-support/test-store';

afterEach(() => jest.useRealTimers());

describe('addresses', () => {
  it('splits at the first colon, and takes both spellings for one address', () => {
    const device = manualBackend();
    const { store, watch } = testStore({ l: device.backend });
    expect(watch('l:a:b').value).toBeInstanceOf(DynamicValue);
    expect(store.getBackendValue('l://a:b')).toBe(store.getBackendValue('l:a:b'));
    expect(device.log).toEqual(['observe a:b']);
  });

  it('hands web addresses whole to the backend named http', () => {
    const web = manualBackend();
    const { watch } = testStore({ http: web.backend });
    const addresses = ['/api/a:b?c', 'http://127.0.0.1:1/a', 'https://127.0.0.1/a'];
    [...addresses, 'http:/api/a:b?c'].forEach(watch);
    expect([...web.observers.keys()]).toEqual(addresses);
  });

  it.each(['gain', '', ':gain', 'mixer:', 'mixer://', 'my mixer:gain', 'ch/1:gain', 'http:gain'])(
    'refuses "%s" by name',
    (address) => {
      const { store } = testStore();
      const problem = `The address "${address}" is malformed`;
      expect(() => store.getBackendValue(address)).toThrow(problem);
      expect(() => store.set(address, 1)).toThrow(problem);
      expect(() => store.get(address)).toThrow(problem);
    },
  );

  it('refuses what is no string, or is too long', () => {
    const { store } = testStore();
    expect(() => store.get(undefined as never)).toThrow('undefined is malformed');
    expect(() => store.get(`a:${'x'.repeat(10_000)}`)).toThrow('over 8192 characters');
  });
});

describe('registration', () => {
  it('binds before the backend comes, and follows its replacement', () => {
    const { store, watch } = testStore();
    const { value, seen } = watch('mixer:gain');
    expect(value.status()).toBe('waiting');
    store.registerBackend('mixer', memoryBackend({ gain: 1 }));
    store.registerBackend('mixer', memoryBackend({ gain: 2 }));
    expect(seen).toEqual([1, 2]);
    expect(value.status()).toBe('live');
  });

  it('has no value and refuses writes once the backend is gone, until it is back', async () => {
    const { store, watch } = testStore({ local: memoryBackend() });
    const backend = store.getBackend('local')!;
    const { value } = watch('local:foo');
    await value.set('bar');
    expect(backend.get!('foo')).toBe('bar');

    store.unregisterBackend('local', backend);
    expect([value.hasValue, value.status()]).toEqual([false, 'stale']);
    await expect(value.set('x')).rejects.toThrow('"local:foo": There is no backend named "local"');
    store.registerBackend('local', backend);
    expect([value.value, value.status()]).toEqual(['bar', 'live']);
  });

  it('closes a replaced backend, and ignores what it says afterwards', () => {
    const old = manualBackend();
    const { store, watch } = testStore({ mixer: old.backend });
    const { seen } = watch('mixer:gain');
    store.registerBackend('mixer', memoryBackend({ gain: 2 }));
    old.report('gain', 1);
    old.host.setStatus('offline');
    expect(old.log).toEqual(['observe gain', 'unobserve gain', 'close']);
    expect([seen, store.getBackendStatus('mixer')()]).toEqual([[2], 'online']);
  });

  it('refuses a bad name, a bad backend and the removal of another, changing nothing', () => {
    const { store } = testStore({ mixer: memoryBackend({ gain: 1 }) });
    expect(() => store.registerBackend('a:b', memoryBackend())).toThrow('"a:b" cannot name');
    expect(() => store.registerBackend('mixer', {} as never)).toThrow('an observe method');
    expect(() => store.registerBackend('mixer', memoryBackend as never)).toThrow('not a function');
    expect(() => store.unregisterBackend('mixer', manualBackend().backend)).toThrow('not this one');
    expect(() => store.unregisterBackend('mixr')).toThrow('Did you mean "mixer"?');
    expect(store.get('mixer:gain')).toBe(1);
  });

  it('waits for a backend until it is online', async () => {
    const device = manualBackend();
    const { store } = testStore();
    const status = store.getBackendStatus('mixer');
    const arrived = jest.fn();
    const waiting = store.waitForBackend('mixer').then(arrived);
    expect(status()).toBe('missing');
    const backend = store.registerBackend('mixer', {
      ...device.backend,
      open: (host) => (device.host = host).setStatus('connecting'),
    });
    await Promise.resolve();
    expect([status(), arrived.mock.calls]).toEqual(['connecting', []]);
    device.host.setStatus('online');
    await waiting;
    expect(arrived).toHaveBeenCalledWith(backend);
    await expect(store.waitForBackend('mixer')).resolves.toBe(backend);
  });

  it("registers a route's backends with its providers, for as long as it lives", () => {
    const GAIN = new InjectionToken<number>('gain');
    const { store } = testStore();
    const route = createEnvironmentInjector(
      [
        { provide: GAIN, useValue: 7 },
        provideAuxBackends({ lazy: () => memoryBackend({ gain: inject(GAIN) })() }),
      ],
      TestBed.inject(EnvironmentInjector),
    );
    expect(store.get('lazy:gain')).toBe(7);
    route.destroy();
    expect(store.getBackend('lazy')).toBeUndefined();
  });

  it('reports, once, a backend that never arrives', () => {
    jest.useFakeTimers();
    const { store, watch, errors } = testStore({ mixer: memoryBackend() });
    ['mixr:gain', 'mixr:pan', 'late:gain'].forEach(watch);
    watch('left:gain').stop();
    jest.advanceTimersByTime(1000);
    store.registerBackend('late', memoryBackend());
    jest.advanceTimersByTime(60_000);
    expect(errors).toEqual([
      '"mixr:gain": There is no backend named "mixr". Did you mean "mixer"?',
    ]);
  });
});

describe('values', () => {
  it('shares one backend subscription, which ends with the last subscriber', () => {
    const device = manualBackend();
    const { store, watch } = testStore({ mixer: device.backend });
    const first = watch('mixer:gain');
    device.report('gain', 1);
    const second = watch('mixer://gain');
    const stopThird = store.onGet('mixer:gain', () => undefined);
    first.stop();
    second.stop();
    expect([second.seen, device.log]).toEqual([[1], ['observe gain']]);
    stopThird();
    expect(device.log).toEqual(['observe gain', 'unobserve gain']);
    expect([first.value.hasValue, first.value.status()]).toEqual([false, 'idle']);
  });

  it('is what the backend reported, repeats included, and never what was written', async () => {
    const device = manualBackend({ set: () => Promise.resolve('done') });
    const { store, watch } = testStore({ mixer: device.backend });
    const { seen } = watch('mixer:gain');
    await expect(store.set('mixer:gain', 99)).resolves.toBe('done');
    device.report('gain', 12);
    device.report('gain', 12);
    expect(seen).toEqual([12, 12]);
  });

  it('is stale from the loss of the link until it is reported again', () => {
    const device = manualBackend();
    const { watch } = testStore({ mixer: device.backend });
    const { value } = watch('mixer:gain');
    const stale: boolean[] = [];
    value.stale$.subscribe((flag) => stale.push(flag));
    device.report('gain', 1);
    device.host.setStatus('offline');
    device.host.setStatus('online');
    expect([value.value, value.status()]).toEqual([1, 'stale']);
    device.report('gain', 1);
    expect([stale, value.status()]).toEqual([[false, true, false], 'live']);
  });

  it('reports a failing path once, and recovers', () => {
    const device = manualBackend();
    const { watch, errors } = testStore({ mixer: device.backend });
    const { value, seen } = watch('mixer:gain');
    device.observers.get('gain')!.error('Busy.');
    device.observers.get('gain')!.error('Busy.');
    expect([value.status(), value.error()]).toEqual(['error', 'Busy.']);
    device.report('gain', 1);
    expect([value.status(), value.error(), seen]).toEqual(['live', undefined, [1]]);
    expect(errors).toEqual(['"mixer:gain": Busy.']);
  });

  it('leaves a refused write to its caller', async () => {
    const { store, errors } = testStore({
      mixer: manualBackend({ set: () => Promise.reject(new Error('Locked.')) }).backend,
      meters: manualBackend({ set: undefined }).backend,
    });
    await expect(store.set('mixer:a', 1)).rejects.toThrow('Cannot set "mixer:a": Locked.');
    await expect(store.set('meters:a', 1)).rejects.toThrow('"meters" is read-only');
    expect(errors).toEqual([]);
  });

  it('ends every subscriber at the newest value when one of them writes', () => {
    const { store, watch, changes } = testStore({ m: memoryBackend() });
    store.onGet<number>('m:a', (value) => value! > 10 && store.set('m:a', 10));
    const [{ seen }, changed] = [watch('m:a'), changes('m:a')];
    void store.set('m:a', 50);
    expect([seen, changed]).toEqual([[10], [10]]);
  });
});

describe('the cache', () => {
  const crowdOut = (store: { get(address: string): unknown }) => {
    for (let i = 0; i < 2000; i++) store.get(`other:${i}`);
  };

  it("drops idle addresses, but neither those in use nor a backend's data", async () => {
    const polled = manualBackend({ polling: {}, fetch: () => 5 });
    const { store, watch } = testStore({ web: polled.backend, fast: memoryBackend() });
    await store.set('fast:kept', 1);
    watch('web:idle').stop();
    watch('web:used');
    expect(store.get('web:idle')).toBe(5);
    crowdOut(store);
    expect(['web:idle', 'web:used', 'fast:kept'].map((a) => store.get(a))).toEqual([
      undefined,
      5,
      1,
    ]);
  });

  it('still shares one subscription with a value that was held while it was dropped', () => {
    const device = manualBackend();
    const { store, watch } = testStore({ mixer: device.backend });
    const held = store.getBackendValue('mixer:gain');
    crowdOut(store);
    const seen: unknown[] = [];
    held.subscribe((value) => seen.push(value));
    expect(watch('mixer:gain').value).toBe(held);
    expect(device.log).toEqual(['observe gain']);
    store.registerBackend('mixer', memoryBackend({ gain: 3 }));
    expect(seen).toEqual([3]);
  });
});
