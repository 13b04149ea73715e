/** @jest-environment node */
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { connect as connectClient, connectAsync } from 'mqtt';
import { aedesBroker } from '../../devices/brokers';
import { mqttDevice } from '../../devices/mqtt-device';
import { remoteContract } from '../backends/spec-support/fault-contract';
import { testStore } from '../backends/spec-support/test-store';
import { eventually, sleep } from '../backends/spec-support/waiting';
import { MqttOptions, mqttBackend } from './public-api';

remoteContract('MQTT with aedes', {
  backend: (url, options) => mqttBackend({ url, ...options }),
  start: async (values) => mqttDevice(await aedesBroker(), values),
});

describe('mqttBackend', () => {
  let device: Awaited<ReturnType<typeof mqttDevice>> | undefined;

  afterEach(async () => {
    TestBed.resetTestingModule();
    await device?.close();
    device = undefined;
  });

  async function connect(options: Partial<MqttOptions> = {}, brokerOptions = {}) {
    const broker = await aedesBroker(brokerOptions);
    const started = (device = await mqttDevice(broker, { gain: 0 }));
    const world = testStore({ it: mqttBackend({ url: broker.url, ...options }) });
    await world.store.waitForBackend('it');
    const publish = (topic: string, payload: string | Buffer) =>
      started.client.publishAsync(topic, payload, { retain: true, qos: 1 });
    /** Collects what is published to a topic from now on. */
    const overhear = async (topic: string) => {
      const heard: Buffer[] = [];
      started.client.on('message', (name, payload) => name === topic && heard.push(payload));
      await started.client.subscribeAsync(topic);
      return heard;
    };
    return { ...world, broker, device: started, publish, overhear };
  }

  it("resolves a write at the device's report, not at the broker's receipt or a repeat", async () => {
    const { store, watch, device } = await connect();
    const { seen } = watch('it:gain');
    device.obey = () => device.change('gain', 0);
    const answered = jest.fn();
    void store.set('it:gain', 99).then(answered);
    await eventually(() => expect(seen).toEqual([0, 0]));
    await sleep(50);
    expect(answered).not.toHaveBeenCalled();
    device.change('gain', 12);
    await eventually(() => expect(answered).toHaveBeenCalledWith(12));
  });

  it('rejects a write that no device answers, unless the state is that value already', async () => {
    const { store, device } = await connect({ confirmTimeout: 200 });
    device.obey = () => undefined;
    await expect(store.set('it:gian', 1)).rejects.toThrow(
      '"it:gian": The device reported no state',
    );
    await expect(store.set('it:gain', 1)).rejects.toThrow('no state within 200 ms');
    await expect(store.set('it:gain', 0)).resolves.toBe(0);
  });

  it('accepts a write that the device answers with the value that it had', async () => {
    const { store, device } = await connect({ confirmTimeout: 500 });
    device.obey = () => device.change('gain', 0);
    await expect(store.set('it:gain', 5)).resolves.toBe(0);
  });

  it("with confirm: 'none', resolves a command that has no state, and reads nothing for it", async () => {
    const { store, watch, device, broker } = await connect({ confirm: 'none' });
    device.obey = () => undefined;
    await store.set('it:gain', 5);
    expect(broker.subscriptions).toEqual([]);
    const { seen } = watch('it:gain');
    await eventually(() => expect(seen).toEqual([0]));
    await store.set('it:gain', 6);
    await eventually(() => expect([seen, device.writes.length]).toEqual([[0, 6], 2]));
  });

  it("with confirm: 'report', waits for as long as `settle` does", async () => {
    const { store, device } = await connect({ confirm: 'report', confirmTimeout: 50 });
    device.obey = (path, value) => setTimeout(device.change, 300, path, value);
    await expect(store.set('it:gain', 5)).resolves.toBe(5);
  });

  it('rejects a delivered write at once when the link ends', async () => {
    const { store, device } = await connect({ confirmTimeout: 9000 });
    device.obey = () => setTimeout(() => store.unregisterBackend('it'), 100);
    await expect(store.set('it:gain', 5)).rejects.toThrow('link ended before');
  });

  it("waits for the report behind a user's wrapper, unless that answers by itself", async () => {
    const { store, device, broker } = await connect();
    const inner = mqttBackend({ url: broker.url })();
    store.registerBackend('wrapped', {
      open: (host) => inner.open!(host),
      observe: (path, observer) => inner.observe(path.toLowerCase(), observer),
      set: async (path, value) => void (value && (await inner.set!(path.toLowerCase(), value))),
    });
    await store.waitForBackend('wrapped');
    device.obey = (path) => setTimeout(device.change, 100, path, 12);
    await expect(store.set('wrapped:GAIN', 99)).resolves.toBe(12);
    await expect(store.set('wrapped:GAIN', 0)).resolves.toBeUndefined();
  });

  it('tells only the writer that a topic which nobody reads is refused', async () => {
    const authorizeSubscribe = (_: unknown, wanted: { topic: string }, done: any) =>
      done(null, wanted.topic === 'secret' ? null : wanted);
    const { store, errors } = await connect({}, { authorizeSubscribe });
    await expect(store.set('it:secret', 1)).rejects.toThrow('The broker refused "secret"');
    expect(errors).toEqual([]);
  });

  it('does not let a slow device hold up later commands', async () => {
    const { store, device } = await connect({ maxInFlight: 1 });
    device.obey = (path, value) => value === 3 && device.change(path, value);
    const writes = [];
    for (const value of [1, 2, 3]) {
      writes.push(store.set('it:gain', value));
      await eventually(() => expect(device.writes).toHaveLength(value), 1000);
    }
    await expect(Promise.all(writes)).resolves.toEqual([3, 3, 3]);
  });

  it('leaves no command for a device that comes back, even to a lasting session', async () => {
    const { store, broker } = await connect({ confirmTimeout: 100 });
    const session = { clientId: 'lamp', clean: false, reconnectPeriod: 0 };
    const before = await connectAsync(broker.url, session);
    await before.subscribeAsync('lamp/set', { qos: 1 });
    await before.endAsync();
    await expect(store.set('it:lamp', 'old')).rejects.toThrow('no state');

    const heard: string[] = [];
    const after = connectClient(broker.url, session);
    after.on('message', (_, payload) => heard.push(String(payload)));
    await after.subscribeAsync('lamp/set', { qos: 1 });
    await store.set('it:lamp', 'new').catch(() => undefined);
    await eventually(() => expect(heard).toEqual(['"new"']));
    await after.endAsync();
  });

  it('maps paths to topics, which may be one', async () => {
    const topic = (path: string) => `studio/${path}`;
    const { store, watch, overhear } = await connect({ stateTopic: topic, commandTopic: topic });
    const heard = await overhear('studio/pan');
    const { seen } = watch('it:pan');
    await store.set('it:pan', { left: -Infinity });
    await eventually(() => expect(heard.map(String)).toEqual(['{"left":-1e999}']));
    expect(seen).toEqual([{ left: -Infinity }]);
  });

  it('reads and writes plain text', async () => {
    const { store, watch, publish, overhear } = await connect({
      payload: 'text',
      commandTopic: (path) => path,
    });
    const { seen } = watch('it:word');
    for (const text of ['ON', '-6.50\r\n', 'true', '-Infinity', '007', '\uFEFF1E3']) {
      await publish('word', text);
      await eventually(() => expect(store.get('it:word')).toBeDefined());
    }
    await eventually(() => expect(seen).toEqual(['ON', -6.5, true, -Infinity, '007', 1000]));
    const heard = await overhear('other');
    await store.set('it:other', 'OFF');
    await eventually(() => expect(heard.map(String)).toEqual(['OFF']));
    await expect(store.set('it:other', {})).rejects.toThrow('Plain text cannot hold an object');
  });

  it('takes a codec', async () => {
    const { store, watch, overhear } = await connect({
      commandTopic: (path) => path,
      payload: { encode: (value) => Uint8Array.of(value as number), decode: ([byte]) => byte },
    });
    const [heard, { seen }] = [await overhear('dmx'), watch('it:dmx')];
    await store.set('it:dmx', 200);
    await eventually(() =>
      expect([heard.map((bytes) => [...bytes]), seen]).toEqual([[[200]], [200]]),
    );
  });

  it.each([
    ['ON', 'The payload "ON" is not JSON'],
    [Buffer.of(0x22, 0xff, 0x22), 'utf-8'],
    [`"${'x'.repeat(100)}"`, 'longer than "maxFrameSize", 100 bytes'],
  ])('reports a bad payload, keeps the last value, and recovers: %#', async (payload, problem) => {
    const { watch, publish, errors } = await connect({ maxFrameSize: 100 });
    const { value, seen } = watch('it:gain');
    await eventually(() => expect(seen).toEqual([0]));
    await publish('gain', payload);
    await eventually(() => expect([value.value, value.status()]).toEqual([0, 'error']));
    await publish('gain', '1');
    await eventually(() => expect([seen, value.status()]).toEqual([[0, 1], 'live']));
    expect(errors).toEqual([expect.stringContaining(problem)]);
  });

  it('has no value once the retained state is cleared', async () => {
    const { store, watch, publish } = await connect();
    const { value } = watch('it:gain');
    await store.waitUntil('it:gain', () => true);
    await publish('gain', '');
    await eventually(() => expect([value.hasValue, value.status()]).toEqual([false, 'empty']));
  });

  it.each(['ch/+/gain', 'ch/#', 'a\0b'])('refuses the path %j', async (path) => {
    const { watch, errors, broker } = await connect();
    await expect(watch(`it:${path}`).value.set(1)).rejects.toThrow('no wildcard');
    expect([errors, broker.subscriptions]).toEqual([[expect.stringContaining(`it:${path}`)], []]);
  });

  it('names a topic that the broker refuses', async () => {
    const authorizeSubscribe = (_: unknown, wanted: { topic: string }, done: any) =>
      done(null, wanted.topic === 'secret' ? null : wanted);
    const { watch, errors } = await connect({}, { authorizeSubscribe });
    await expect(watch('it:secret').value.set(1)).rejects.toThrow('The broker refused "secret"');
    expect(errors).toEqual([expect.stringContaining('"it:secret": The broker refused')]);
  });

  it('asks for fresh credentials at each attempt, and says why one failed', async () => {
    const passwords = ['expired', 'fresh'];
    const authenticate = (_: unknown, name: string, password: Buffer, done: any) =>
      done(null, name === undefined || String(password) === 'fresh');
    const client = async () => ({ username: 'desk', password: passwords.shift() });
    const { errors } = await connect({ client, reconnect: { delay: 5 } }, { authenticate });
    expect([passwords, errors]).toEqual([[], [expect.stringContaining('Not authorized')]]);
  });

  it.each([
    [{ url: 'mqtt://broker' }, '"url" must look like "wss://broker/mqtt"'],
    [{ url: 'ws://broker', payload: 'xml' }, '"payload" must be'],
    [{ url: 'ws://broker', stateTopic: 'a' }, '"stateTopic" must be a function'],
    [{ url: 'ws://broker', confirmTimeout: 10_000 }, 'less than "timeout"'],
    [{ url: 'ws://broker', retain: true }, 'There is no setting "retain"'],
  ])('refuses the options %j', (options, problem) => {
    expect(() => mqttBackend(options as never)).toThrow(problem);
  });
});
