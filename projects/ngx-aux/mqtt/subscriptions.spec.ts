/** @jest-environment node */
// Many addresses, on brokers that drop packets and limit subscriptions.
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { Broker, aedesBroker, mosquittoBroker, retain } from '../../devices/brokers';
import { mqttDevice } from '../../devices/mqtt-device';
import { faultyProxy } from '../../devices/proxy';
import { testStore } from '../backends/spec-support/test-store';
import { eventually, sleep } from '../backends/spec-support/waiting';
import { MqttOptions, mqttBackend } from './public-api';
import { wildcardsOf } from './topic-names';

const closing: { close(): Promise<unknown> }[] = [];
const pathsUpTo = (count: number) =>
  Array.from({ length: count }, (_, index) => `plant/${index % 4}/${index}`);

afterEach(async () => {
  TestBed.resetTestingModule();
  await Promise.all(closing.splice(0).map((server) => server.close()));
});

/** Each of `paths` retains its index. */
async function connect(broker: Broker, paths: string[], options: Partial<MqttOptions> = {}) {
  const [device, proxy] = [await mqttDevice(broker, { gain: 0 }), await faultyProxy(broker.port)];
  closing.push(proxy, device);
  await retain(device.client, paths);
  const backend = mqttBackend({ url: proxy.url, reconnect: { delay: 10 }, ...options });
  const world = testStore({ it: backend });
  const watchAll = () => {
    const watchers = paths.map((path) => world.watch(`it:${path}`));
    const missing = () =>
      watchers.filter(({ value }, index) => value.status() !== 'live' || value.value !== index);
    const arrived = async () => {
      for (const end = Date.now() + 60_000; missing().length > 0 && Date.now() < end;) {
        await sleep(Math.max(paths.length / 40, 10));
      }
      expect(missing().length).toBe(0);
    };
    return { watchers, arrived };
  };
  return { ...world, device, proxy, watchAll };
}

(process.env['MOSQUITTO_BIN'] ? describe : describe.skip)('Mosquitto with its defaults', () => {
  it.each([
    [20_000, []],
    [4800, ['plant/0/#', 'plant/1/#', 'plant/+/+']],
  ])(
    'delivers %d addresses with the wildcards %j, and again after a cut',
    async (count, wildcards) => {
      const world = await connect(await mosquittoBroker(), pathsUpTo(count), { wildcards });
      const { watchers, arrived } = world.watchAll();
      await arrived();
      world.proxy.cut();
      await eventually(() => expect(watchers.at(-1)!.value.status()).toBe('stale'));
      await world.store.waitForBackend('it');
      await world.store.set('it:gain', 1);
      // The write has gone ahead of the subscriptions.
      expect(watchers.at(-1)!.value.status()).toBe('stale');
      await arrived();
      expect(world.errors).toEqual([expect.stringContaining('The link is down')]);
    },
    150_000,
  );
});

describe('an acknowledgement', () => {
  /** A broker that sits on the subscriptions for which `isIgnored` holds. */
  const deaf = (isIgnored: (topic: string) => unknown) =>
    aedesBroker({
      authorizeSubscribe: (_: unknown, wanted: { topic: string }, done: any) =>
        isIgnored(wanted.topic) || done(null, wanted),
    });

  it('is waited for by 100 subscriptions at most', async () => {
    const asked: string[] = [];
    const broker = await deaf((topic) => topic.startsWith('plant') && asked.push(topic));
    (await connect(broker, pathsUpTo(150))).watchAll();
    await eventually(() => expect(asked).toHaveLength(100));
    await sleep(100);
    expect(asked).toHaveLength(100);
  });

  it.each([[[]], [['plant/#']]])('that is lost is asked for again: %j', async (wildcards) => {
    let losses = 1;
    const broker = await deaf((topic) => topic.startsWith('plant') && losses-- > 0);
    const { watchAll, errors } = await connect(broker, pathsUpTo(3), { wildcards, timeout: 2000 });
    await watchAll().arrived();
    expect(errors).toEqual([]);
  });

  it('that is late behind others on a narrow link is no fault', async () => {
    let turn = 0;
    const authorizeSubscribe = (_: unknown, wanted: { topic: string }, done: any) =>
      setTimeout(done, wanted.topic.startsWith('plant') ? 50 * ++turn : 0, null, wanted);
    const broker = await aedesBroker({ authorizeSubscribe });
    const { watchAll, errors } = await connect(broker, pathsUpTo(30), { timeout: 2400 });
    await watchAll().arrived();
    expect([turn, errors]).toEqual([30, []]);
  });

  it('that never comes is named, stops no other, and is still taken later', async () => {
    let isDeaf = true;
    const broker = await deaf((topic) => isDeaf && topic === 'plant/0/0');
    const { watchAll, errors } = await connect(broker, pathsUpTo(2), { timeout: 1200 });
    const { watchers, arrived } = watchAll();
    const statuses = () => watchers.map(({ value }) => value.status());
    await eventually(() => expect(statuses()).toEqual(['error', 'live']));
    await expect(watchers[0].value.set(1)).rejects.toThrow('has not acknowledged');
    isDeaf = false;
    await arrived();
    expect(errors).toEqual([expect.stringContaining('"it:plant/0/0": The broker has not')]);
  });
});

describe('a wildcard', () => {
  /** Ends the session of a client that asks for more than 50 subscriptions. */
  const limited = (more = {}) =>
    aedesBroker({
      authorizeSubscribe: (client: any, wanted: unknown, done: any) =>
        done(Object.keys(client.subscriptions).length >= 50 ? new Error('Limit') : null, wanted),
      ...more,
    });
  const wildcards = ['plant/#'];

  it('serves early and late addresses with one subscription, which ends with the last', async () => {
    const broker = await limited();
    const { watch, watchAll, device, errors } = await connect(broker, pathsUpTo(64), { wildcards });
    const early = watch('it:plant/0/0');
    await eventually(() => expect(early.seen).toEqual([0]));
    await sleep(100);
    const { watchers, arrived } = watchAll();
    await arrived();
    device.change('plant/3/63', -1);
    await eventually(() => expect(watchers[63].seen).toEqual([63, -1]));
    [early, ...watchers].forEach(({ stop }) => stop());
    await eventually(() => expect(broker.subscriptions).toEqual(['+plant/#', '-plant/#']));
    device.change('plant/0/0', -2);
    await sleep(50);
    const { seen } = watch('it:plant/0/0');
    await eventually(() => expect([seen, errors]).toEqual([[-2], []]));
  });

  it('gets retained state from a broker that sends none for wildcards, within its limit', async () => {
    const authorizeForward = (client: any, packet: any) =>
      !packet.retain || packet.topic in client.subscriptions ? packet : null;
    const broker = await limited({ authorizeForward });
    const { watchAll, errors } = await connect(broker, pathsUpTo(200), { wildcards });
    await watchAll().arrived();
    const standing = () => broker.subscriptions.reduce((sum, it) => sum + Number(`${it[0]}1`), 0);
    await eventually(() => expect([standing(), errors]).toEqual([1, []]));
  });

  it('reads everything again after a flood in which the broker may have dropped changes', async () => {
    let isFull = false;
    const authorizeForward = (_: unknown, packet: any) =>
      isFull && !packet.retain ? null : packet;
    const broker = await limited({ authorizeForward });
    const { watch, device } = await connect(broker, pathsUpTo(600), { wildcards });
    const outside = watch('it:gain');
    await eventually(() => expect(outside.seen).toEqual([0]));
    isFull = true;
    await device.client.publishAsync('gain', '5', { retain: true, qos: 1 });
    const inside = watch('it:plant/0/0');
    inside.value.subscribe((value) => value === 0 && device.change('plant/0/0', 7));
    await eventually(() => expect([outside.value.value, inside.value.value]).toEqual([5, 7]));
  });

  it.each([
    ['a/#', ['a', 'a/b', 'a/b/c'], ['ab', 'b/a']],
    ['a/+/c', ['a/b/c', 'a//c'], ['a/c', 'a/b/b/c', 'a/b/c/d']],
    ['#', ['a', '/a/b'], ['$SYS/load']],
    ['+/x.(y)', ['a/x.(y)'], ['a/xz(y)', '$a/x.(y)']],
    ['$SYS/#', ['$SYS/load'], ['SYS/load']],
  ])('%s matches %j, and not %j', (filter, matched, others) => {
    const [{ pattern }] = wildcardsOf([filter]);
    expect([...matched, ...others].filter((topic) => pattern.test(topic))).toEqual(matched);
  });
});
