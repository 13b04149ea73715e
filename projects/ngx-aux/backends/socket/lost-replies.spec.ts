// Lost replies and lapsed leases, in simulated time, on a simulated device.
import { SocketProtocol, socketBackend } from '../public-api';
import {
  JSON_FRAMES,
  pass,
  simulatedLink,
  timeUntil,
  useSimulatedTime,
} from '../spec-support/simulated-link';
import { testStore } from '../spec-support/test-store';

useSimulatedTime();

async function connect(hasIds: boolean, more: SocketProtocol = { poll: 250 }) {
  const device = { gain: 0, reads: 0 };
  const link = simulatedLink(JSON_FRAMES, ({ id, method, params }) => {
    if (method === 'get') device.reads++;
    if (method === 'set') device.gain = params;
    link.send({ id, method: id ? undefined : method, result: device.gain });
  });
  link.roundTrip = 20;
  const it = socketBackend<any>({ url: 'ws://dsp' }, ({ ask, call }) => {
    const request = (method: string, params?: unknown) =>
      hasIds
        ? call(method, params)
        : ask({ method, params }, (it) => it.method === method).then((it) => it.result);
    return {
      read: () => request('get'),
      write: (_, value) => request('set', value),
      ping: () => request('ping'),
      ...more,
    };
  });
  const world = testStore({ it });
  const gain = world.watch('it:gain');
  await pass(3000);
  const loseReplies = (count: number) =>
    (link.detour = (_, isToDevice) => (!isToDevice && count-- > 0 ? Infinity : 0));
  return { ...world, ...gain, device, link, loseReplies };
}

describe.each([false, true])('polls, with ids: %s', (hasIds) => {
  it.each([1, 3])('go on when %d replies are lost', async (count) => {
    const { device, value, loseReplies, errors } = await connect(hasIds);
    loseReplies(count);
    device.gain = 1;
    expect(await timeUntil(() => value.value === 1)).toBeLessThanOrEqual(300 * (count + 1));
    // Two polls wait as long again, to tell a lost reply from a slow link.
    await pass(1000 * count);
    for (let gain = 2; gain < 60; gain++) {
      device.gain = gain;
      expect(await timeUntil(() => value.value === gain)).toBeLessThanOrEqual(300);
    }
    expect(errors).toEqual([]);
  });

  it('read a write back after that', async () => {
    const { value, seen, loseReplies } = await connect(hasIds);
    loseReplies(1);
    await pass(2000);
    let isDone = false;
    void value.set(5).then(() => (isDone = true));
    expect(await timeUntil(() => isDone)).toBeLessThan(100);
    expect(seen).toEqual([0, 5]);
  });

  it('show no answer from before a write, however late it is', async () => {
    const { value, seen, link, errors } = await connect(hasIds);
    link.roundTrip = 1500;
    await pass(600);
    await Promise.all([value.set(5), pass(8000)]);
    expect([seen.slice(seen.indexOf(5)), errors]).toEqual([[5], []]);
  });

  it('do not pile up on a slow link', async () => {
    const { device, link } = await connect(hasIds);
    link.roundTrip = 1000;
    await pass(5000);
    device.reads = 0;
    await pass(20_000);
    expect(device.reads).toBeLessThanOrEqual(20);
  });

  it('fail a path that is never answered again', async () => {
    const { value, link, errors } = await connect(hasIds);
    link.detour = ({ method }, isToDevice) => (isToDevice && method === 'get' ? Infinity : 0);
    expect(await timeUntil(() => value.status() === 'error')).toBeLessThan(10_500);
    expect(errors).toEqual([expect.stringContaining('no answer')]);
  });
});

describe('a page that has stood still', () => {
  it.each([
    [undefined, 6000, ['live', 'stale', 'live']],
    [20_000, 6000, ['live']],
    [20_000, 21_000, ['live', 'stale', 'live']],
  ])('with a lease of %s, for %d ms', async (lease, time, statuses) => {
    const { device, value } = await connect(true, { renew: () => undefined, lease });
    const seen = [value.status()];
    jest.setSystemTime(Date.now() + time);
    device.gain = 1;
    await pass(3000, () => void (value.status() === seen.at(-1) || seen.push(value.status())));
    expect([seen, value.value]).toEqual([statuses, statuses.length > 1 ? 1 : 0]);
  });

  it('has lost nothing if the device needs no renewal', async () => {
    const { device } = await connect(true, {});
    jest.setSystemTime(Date.now() + 60_000);
    await pass(5000);
    expect(device.reads).toBe(1);
  });
});
