// What every backend with a link promises when that link fails.
import { TestBed } from '@angular/core/testing';
import { A, B, Device, StartDevice } from '../../../devices/device';
import { FaultyProxy, faultyProxy } from '../../../devices/proxy';
import { BackendFactory, RemoteOptions } from '../public-api';
import { backendContract } from './contract';
import { ON_SERVER, testStore } from './test-store';
import { eventually, sleep } from './waiting';

export interface RemoteRig {
  readonly start: StartDevice;
  readonly paths?: readonly string[];
  readonly carriesInfinity?: boolean;
  /** As many paths as the device can have, if that is not any. */
  readonly manyPaths?: readonly string[];
  backend(url: string, options: RemoteOptions): BackendFactory;
}

export function remoteContract(name: string, rig: RemoteRig) {
  const { paths = [A, B], carriesInfinity } = rig;
  const [a, b] = paths;

  backendContract(name, async () => {
    const { port, close } = await rig.start({ [a]: 0, [b]: 0 });
    return { backend: rig.backend(`ws://127.0.0.1:${port}`, {}), paths, carriesInfinity, close };
  });

  describe(`${name}, on a link that fails`, () => {
    let device: Device, proxy: FaultyProxy;

    beforeEach(async () => {
      device = await rig.start({ [a]: 1, [b]: 2 });
      proxy = await faultyProxy(device.port);
    });

    afterEach(async () => {
      TestBed.resetTestingModule();
      await Promise.all([proxy.close(), device.close()]);
    });

    async function connected(options: RemoteOptions = {}) {
      const reconnect = { delay: 10, maxDelay: 40 };
      const world = testStore({ it: rig.backend(proxy.url, { reconnect, ...options }) });
      const { value, seen, stop } = world.watch(`it:${a}`);
      const status = world.store.getBackendStatus('it');
      const shows = (expected: unknown) =>
        eventually(() => expect([value.value, value.status()]).toEqual([expected, 'live']));
      const goDown = async () => {
        proxy.down();
        await eventually(() => expect(status()).toBe('offline'));
      };
      expect(status()).toBe('connecting');
      await shows(1);
      return { ...world, value, seen, stop, status, shows, goDown };
    }

    it('shares one subscription at the device, and ends it with the last subscriber', async () => {
      const { watch, stop, shows } = await connected();
      const second = watch(`it:${a}`);
      stop();
      device.change(a, 3);
      await shows(3);
      expect(device.subscriptions).toEqual([`+${a}`]);
      second.stop();
      await eventually(() => {
        // AWML's AES70 backend lets go only when the next change arrives.
        device.change(a, 4);
        expect(device.subscriptions).toEqual([`+${a}`, `-${a}`]);
      });
    });

    it('serves a second observer of a path, such as a wrapper, beside the store', async () => {
      const { store, shows } = await connected();
      const observer = { next: jest.fn(), error: jest.fn() };
      const stop = store.getBackend('it')!.observe(a, observer) as () => void;
      await eventually(() => expect(observer.next.mock.calls).toEqual([[1]]));
      stop();
      device.change(a, 3);
      await shows(3);
      expect(observer.next).toHaveBeenCalledTimes(1);
    });

    it.each(['report', 'none'] as const)('writes with confirm: %s', async (confirm) => {
      const { store, value, shows } = await connected({ confirm });
      await value.set(5);
      await shows(5);
      await eventually(() => expect(device.writes).toEqual([[a, 5]]));
      expect(store.getBackend('it')!.confirm).toBe(confirm);
    });

    it('keeps the last reading as stale, and reports an outage once', async () => {
      const { value, errors, goDown, shows } = await connected();
      await goDown();
      await eventually(() => expect(proxy.attempts.length).toBeGreaterThan(3));
      expect([value.value, value.status()]).toEqual([1, 'stale']);
      proxy.up();
      await shows(1);
      expect(errors).toEqual([expect.stringContaining('Backend "it": The link is down.')]);
    });

    it('subscribes a restarted device to exactly what is in use', async () => {
      const { watch, goDown, shows } = await connected();
      const other = watch(`it:${b}`);
      await eventually(() => expect(other.seen).toEqual([2]));
      await goDown();
      other.stop();
      await device.close();
      device = await rig.start({ [a]: -20, [b]: -30 });
      proxy.target = device.port;
      proxy.up();
      await shows(-20);
      expect(device.subscriptions).toEqual([`+${a}`]);
    });

    it('keeps a quiet link, and leaves a silent one', async () => {
      const { value, shows, errors } = await connected({ timeout: 1000 });
      await sleep(1200);
      expect([proxy.attempts.length, errors]).toEqual([1, []]);
      const stale: boolean[] = [];
      value.stale$.subscribe((flag) => stale.push(flag));
      proxy.silence();
      device.change(a, 4);
      // MQTT's wait for a state report may end before the link is given up.
      const lost = expect(value.set(9)).rejects.toThrow(/link ended before|reported no state/);
      await shows(4);
      await lost;
      expect(stale).toEqual([false, true, false]);
      expect(errors).toEqual([expect.stringContaining('gone silent')]);
    });

    it('does not blame an address that comes into use on a silent link', async () => {
      const { watch, errors } = await connected({ timeout: 1000 });
      proxy.silence();
      const { seen } = watch(`it:${b}`);
      await eventually(() => expect(seen).toEqual([2]));
      expect(errors).toEqual([expect.stringContaining('gone silent')]);
    });

    it('rejects a write that a cut has caught, and never sends it again', async () => {
      const { value, shows, goDown } = await connected({ queue: { maxAge: 5000 } });
      proxy.silence();
      const lost = expect(value.set(9)).rejects.toThrow(`Cannot set "it:${a}"`);
      await goDown();
      await lost;
      proxy.up();
      await shows(1);
      await value.set(2);
      expect(device.writes).toEqual([[a, 2]]);
    });

    it('refuses offline writes', async () => {
      const { value, shows, goDown } = await connected();
      await goDown();
      await expect(value.set(9)).rejects.toThrow('The link is down, so nothing was sent');
      proxy.up();
      await shows(1);
      expect(device.writes).toEqual([]);
    });

    it('with a queue, sends only the latest offline write to each address', async () => {
      const { store, value, shows, goDown } = await connected({ queue: { maxAge: 5000 } });
      await goDown();
      const writes = [value.set(-1), value.set(-2), store.set(`it:${b}`, 7), value.set(-3)];
      proxy.up();
      await Promise.all(writes);
      await shows(-3);
      expect(device.writes.toSorted()).toEqual([
        [a, -3],
        [b, 7],
      ]);
    });

    it('rejects a queued write that has grown too old', async () => {
      const { value, shows, goDown } = await connected({ queue: { maxAge: 30 } });
      await goDown();
      await expect(value.set(9)).rejects.toThrow('down for over 30 ms');
      proxy.up();
      await shows(1);
      expect(device.writes).toEqual([]);
    });

    it('on a slow link, replaces the writes that are not yet sent', async () => {
      const { value, shows } = await connected({ maxInFlight: 2 });
      proxy.delay = 30;
      const values = [...Array.from({ length: 1000 }, (_, i) => -1 - (i % 50)), 12];
      await Promise.all(values.map((next) => value.set(next)));
      await shows(12);
      expect(device.writes.map(([, written]) => written)).toEqual([-1, -2, 12]);
    });

    it('sends each call or part in order, on a slow link and after an outage', async () => {
      const options = { isWhole: () => false, maxInFlight: 2, queue: { maxAge: 5000 } };
      const { value, goDown } = await connected(options);
      const values = Array.from({ length: 32 }, (_, index) => -1 - index);
      proxy.delay = 2;
      await Promise.all(values.slice(0, 16).map((next) => value.set(next)));
      await goDown();
      const writes = values.slice(16).map((next) => value.set(next));
      proxy.up();
      await Promise.all(writes);
      expect(device.writes.map(([, written]) => written)).toEqual(values);
    });

    it('gives many addresses their values, and again after a cut', async () => {
      const { manyPaths = Array.from({ length: 300 }, (_, index) => `P${index}/Gain`) } = rig;
      const values = Object.fromEntries(manyPaths.map((path, index) => [path, -(index % 60) - 1]));
      await device.close();
      proxy.target = (device = await rig.start({ ...values, [a]: 1 })).port;
      const { watch, goDown } = await connected();
      const watched = manyPaths.map((path) => watch(`it:${path}`).value);
      const live = () => watched.map((value) => value.status() === 'live' && value.value);
      await eventually(() => expect(live()).toEqual(Object.values(values)), 15_000);
      await goDown();
      proxy.up();
      await eventually(() => expect(live()).toEqual(Object.values(values)), 15_000);
    });

    it('stays down if it is told not to reconnect', async () => {
      const { status, goDown } = await connected({ reconnect: false });
      await goDown();
      proxy.up();
      await sleep(300);
      expect([status(), proxy.attempts.length]).toEqual(['offline', 1]);
    });

    it('closes its socket when it is unregistered, and opens one when it is back', async () => {
      const { store, shows } = await connected();
      const backend = store.getBackend('it')!;
      store.unregisterBackend('it');
      await eventually(() => expect(proxy.links.size).toBe(0));
      device.change(a, 6);
      store.registerBackend('it', backend);
      await shows(6);
      expect(proxy.attempts).toHaveLength(2);
    });

    it('opens no socket on a server', async () => {
      const { watch, errors } = testStore({ it: rig.backend(proxy.url, {}) }, [ON_SERVER]);
      const { value } = watch(`it:${a}`);
      await expect(value.set(1)).rejects.toThrow('nothing was sent');
      await sleep(100);
      expect([proxy.attempts, value.status(), errors]).toEqual([[], 'waiting', []]);
    });
  });
}
