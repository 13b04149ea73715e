/** @jest-environment node */
// How devices talk: shared objects, states that must be asked for, and commands with no state.
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { aedesBroker } from '../../devices/brokers';
import { socketServer } from '../../devices/device';
import { mqttDevice } from '../../devices/mqtt-device';
import { faultyProxy } from '../../devices/proxy';
import { testStore } from '../backends/spec-support/test-store';
import { eventually, sleep } from '../backends/spec-support/waiting';
import { MqttOptions, mqttBackend } from './public-api';

const closing: { close(): Promise<unknown> }[] = [];

afterEach(async () => {
  TestBed.resetTestingModule();
  await Promise.all(closing.splice(0).map((server) => server.close()));
});

async function connect(options: Partial<MqttOptions> = {}, brokerOptions = {}) {
  const broker = await aedesBroker(brokerOptions);
  const device = await mqttDevice(broker, { gain: 0 });
  const proxy = await faultyProxy(broker.port);
  closing.push(proxy, device);
  const heard: string[] = [];
  device.client.on('message', (topic, payload) => heard.push(`${topic} ${payload}`.trim()));
  await device.client.subscribeAsync(['to/#']);
  broker.subscriptions.length = 0;
  const world = testStore({ it: mqttBackend({ url: proxy.url, ...options }) });
  await world.store.waitForBackend('it');
  const say = (topic: string, payload: unknown) =>
    device.client.publishAsync(topic, JSON.stringify(payload), { qos: 1 });
  const subscribed = (topic: string) =>
    eventually(() => expect(broker.subscriptions).toContain(`+${topic}`));
  return { ...world, broker, device, proxy, heard, say, subscribed };
}

describe('one object for many values', () => {
  const shared = { stateTopic: () => 'lamp', commandTopic: () => 'to/lamp', confirmTimeout: 300 };
  const decode = (bytes: Uint8Array, path: string) =>
    JSON.parse(Buffer.from(bytes).toString())[path];

  it.each([
    ['field', { field: (path: string) => path }],
    ['a codec', { payload: { decode, encode: String } }],
  ])('with %s, another message neither removes a value nor confirms its write', async (_, way) => {
    const { watch, say, subscribed, heard, errors } = await connect({ ...shared, ...way });
    const { value, seen } = watch('it:Dimmer');
    await subscribed('lamp');
    await say('lamp', { Dimmer: 56 });
    await eventually(() => expect(seen).toEqual([56]));
    const lost = expect(value.set(70)).rejects.toThrow('reported no state');
    await eventually(() => expect(heard).toHaveLength(1));
    await say('lamp', { POWER: 'ON' });
    await lost;
    expect([seen, value.status(), errors]).toEqual([[56], 'live', []]);
  });

  it('reads and writes nested fields, with words for some', async () => {
    const { watch, say, subscribed, heard, broker } = await connect({
      ...shared,
      confirm: 'none',
      field: (path) => path.split('.'),
      words: (path) => (path === 'eq.on' ? { on: 1, off: 0 } : null),
    });
    const [on, gain, inherited] = ['it:eq.on', 'it:eq.gain', 'it:eq.toString'].map(watch);
    await subscribed('lamp');
    await say('lamp', { eq: { on: 0, gain: 0 } });
    await eventually(() =>
      expect([on.seen, gain.seen, inherited.seen]).toEqual([[false], [0], []]),
    );
    await on.value.set(true);
    await eventually(() => expect(heard).toEqual(['to/lamp {"eq":{"on":1}}']));
    expect(broker.subscriptions).toEqual(['+lamp']);
  });
});

describe('a state that must be asked for', () => {
  it('is asked for once for all its fields', async () => {
    const { watch, heard, say } = await connect({
      stateTopic: () => 'lamp',
      field: (path) => path,
      getTopic: () => 'to/lamp/get',
      getPayload: () => 'all',
    });
    const watchers = ['it:a', 'it:b'].map(watch);
    await eventually(() => expect(heard).toHaveLength(1));
    await say('lamp', { a: 1, b: 2 });
    await eventually(() => expect(watchers.map(({ seen }) => seen)).toEqual([[1], [2]]));
    expect(heard).toEqual(['to/lamp/get all']);
  });

  it('is asked for again, named if nothing comes, and taken when it does', async () => {
    const { watch, heard, say, errors } = await connect({ getTopic: () => 'to/get', timeout: 800 });
    const { value } = watch('it:pan');
    await eventually(() => expect(value.status()).toBe('error'));
    await eventually(() => expect(heard.length).toBeGreaterThan(2));
    await say('pan', 1);
    await eventually(() => expect([value.value, value.status()]).toEqual([1, 'live']));
    expect(errors).toEqual([expect.stringContaining('"it:pan": The device does not answer on')]);
  });

  it('is not held against its device when the link has gone silent', async () => {
    const { watch, heard, proxy, errors } = await connect({
      getTopic: () => 'to/get',
      timeout: 2000,
    });
    watch('it:pan');
    await eventually(() => expect(heard).toHaveLength(1));
    proxy.silence();
    await eventually(() => expect(errors).toEqual([expect.stringContaining('gone silent')]));
  });

  it('is asked for though a wildcard has kept an old message', async () => {
    const options = { wildcards: ['lamp/+'], getTopic: (path: string) => `to/${path}` };
    const { watch, heard, say } = await connect(options);
    const other = watch('it:lamp/other');
    await eventually(() => expect(heard).toHaveLength(1));
    await say('lamp/level', 70);
    await say('lamp/other', 1);
    await eventually(() => expect(other.seen).toEqual([1]));
    const { seen } = watch('it:lamp/level');
    await eventually(() => expect(heard).toContain('to/lamp/level'));
    await say('lamp/level', 5);
    await eventually(() => expect(seen).toEqual([5]));
  });

  it('is asked for a few at a time', async () => {
    const { watch, heard, say } = await connect({ getTopic: (path) => `to/${path}` });
    for (let index = 0; index < 30; index++) watch(`it:p${index}`);
    await eventually(() => expect(heard).toHaveLength(20));
    await say('p0', 1);
    await eventually(() => expect(heard).toHaveLength(21));
  });

  it('does not take the answer for the outcome of a write that was lost', async () => {
    const { store, device, say } = await connect({ getTopic: () => 'to/get', confirmTimeout: 200 });
    device.client.on('message', (topic) => topic === 'to/get' && say('pan', 0));
    await expect(store.set('it:pan', 1)).rejects.toThrow('reported no state');
  });
});

it('takes the first word of a device that retains nothing for the outcome of a write', async () => {
  const { store, device, say } = await connect({ commandTopic: () => 'to/pan' });
  device.client.on('message', () => say('pan', 1));
  await expect(store.set('it:pan', 99)).resolves.toBe(1);
});

it('rejects the last write of a drag if that alone is lost', async () => {
  const { watch, device, proxy } = await connect({ confirmTimeout: 500 });
  const { value, seen } = watch('it:gain');
  await eventually(() => expect(seen).toEqual([0]));
  device.obey = (path, gain) => gain !== 3 && device.change(path, gain);
  proxy.delay = 20;
  const outcomes = await Promise.allSettled([1, 2, 3].map((gain) => value.set(gain)));
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected']);
});

describe('a command that has no state', () => {
  const commandTopic = (path: string) => `to/${path}`;

  it('is sent each time, resolves, and is never waited for', async () => {
    const { watch, heard, broker } = await connect({ hasState: () => false, commandTopic });
    const { value } = watch('it:scene');
    const scenes = Array.from({ length: 40 }, (_, scene) => scene);
    expect(value.status()).toBe('empty');
    await Promise.all(scenes.map((scene) => value.set(scene)));
    await eventually(() => expect(heard).toEqual(scenes.map((scene) => `to/scene ${scene}`)));
    expect(broker.subscriptions).toEqual([]);
  });

  it("succeeds with confirm: 'none' where a surface may only publish", async () => {
    const authorizeSubscribe = (_: unknown, wanted: { topic: string }, done: any) =>
      done(null, /^to\/|\/set$/.test(wanted.topic) ? wanted : null);
    const options = { confirm: 'none', commandTopic, availabilityTopic: () => 'up' } as const;
    const { store, heard, errors } = await connect(options, { authorizeSubscribe });
    await store.set('it:scene', 1);
    await eventually(() => expect([heard, errors]).toEqual([['to/scene 1'], []]));
  });

  it('is rejected if the broker never gets it', async () => {
    const { store, proxy } = await connect({ hasState: () => false, timeout: 500 });
    proxy.silence();
    await expect(store.set('it:scene', 1)).rejects.toThrow(/link ended|no answer/);
  });
});

it.each([undefined, (payload: string) => JSON.parse(payload) === 'online'])(
  'takes a cleared availability topic for one that has no message: %#',
  async (isAvailable) => {
    const { watch, say, device, errors } = await connect({
      availabilityTopic: () => 'up',
      isAvailable,
    });
    const { value } = watch('it:gain');
    await eventually(() => expect(value.status()).toBe('live'));
    await say('up', 'offline');
    await eventually(() => expect(value.status()).toBe('stale'));
    await device.client.publishAsync('up', '', { retain: true });
    await eventually(() => expect(value.status()).toBe('live'));
    expect([await value.set(1), errors]).toEqual([1, []]);
  },
);

it('keeps to its one pair of words, though the device reports booleans', async () => {
  const { watch, say, subscribed, heard } = await connect({
    confirm: 'none',
    commandTopic: () => 'to/relay',
    words: { on: 'on', off: 'off' },
  });
  const { value, seen } = watch('it:relay');
  await subscribed('relay');
  await say('relay', true);
  await eventually(() => expect(seen).toEqual([true]));
  await value.set(false);
  await eventually(() => expect(heard).toEqual(['to/relay "off"']));
});

it('tells why the broker has ended a session', async () => {
  const { server, url, close } = await socketServer();
  closing.push({ close });
  // MQTT 5: the session is accepted, and then ended with the reason 0x87.
  const packets = Buffer.from([0x20, 3, 0, 0, 0, 0xe0, 2, 0x87, 0]);
  server.on('connection', (socket) => socket.once('message', () => socket.send(packets)));
  const { errors } = testStore({ it: mqttBackend({ url, client: { protocolVersion: 5 } }) });
  await eventually(() => expect(errors).toEqual([expect.stringContaining('Not authorized')]));
});

describe('a drag', () => {
  it.each([
    ['reply', true],
    ['reply', false],
    ['none', true],
  ] as const)('with confirm: %s shares its pings (read: %s)', async (confirm, isRead) => {
    const { store, watch, device, broker } = await connect({ confirm });
    if (isRead) watch('it:gain');
    if (confirm === 'none') device.obey = () => undefined;
    const writes = [];
    for (let step = 1; step <= 60; step++) {
      writes.push(store.set('it:gain', -step));
      await sleep(5);
    }
    await Promise.all(writes);
    await eventually(() => expect(device.writes.at(-1)).toEqual(['gain', -60]));
    // A stalled machine makes pauses, and each pause may have its ping.
    expect(broker.pings()).toBeLessThan(confirm === 'none' ? 10 : 3);
  });

  it("with confirm: 'none' ends at a state that the device reports after all", async () => {
    const { watch, device } = await connect({ confirm: 'none' });
    const { value, seen } = watch('it:gain');
    await eventually(() => expect(seen).toEqual([0]));
    device.obey = (path, gain) => gain === 99 && setTimeout(device.change, 30, path, 12);
    await value.set(1);
    await Promise.all([value.set(2), value.set(99)]);
    await sleep(300);
    await eventually(() => expect(value.value).toBe(12));
  });
});

it.each([
  [{ wildcards: 'a/#' }, '"wildcards" must be an array'],
  [{ wildcards: ['a/#/b'] }, 'The wildcard "a/#/b" must have'],
  [{ wildcards: ['a+/b'] }, 'The wildcard "a+/b" must have'],
  [{ wildcards: ['a/b'] }, 'The wildcard "a/b" must have'],
  [{ words: { on: 'ON' } }, '"words" must have two different words'],
  [{ field: 'state' }, '"field" must be a function'],
])('refuses the options %j', (options, problem) => {
  expect(() => mqttBackend({ url: 'ws://broker', ...options } as never)).toThrow(problem);
});

it.each([
  [{ stateTopic: () => undefined }, 'The state topic undefined must be text'],
  [{ getTopic: () => 'a/+' }, 'The get topic "a/+" must be text'],
  [{ availabilityTopic: () => ['#'] }, 'The availability topic "#" must be text'],
  [{ field: () => 1 }, '"field" must give a key'],
])('names the address for which an option gives nonsense: %#', async (options, problem) => {
  const { watch, errors } = await connect(options as never);
  watch('it:gain');
  expect(errors).toEqual([expect.stringContaining(`"it:gain": ${problem}`)]);
});
