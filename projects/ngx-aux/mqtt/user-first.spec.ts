/** @jest-environment node */
// The user's requests behind a crowd of others, on a broker. Their order is checked, not their time.
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { AuxParameters } from 'ngx-aux';
import { aedesBroker, retain } from '../../devices/brokers';
import { mqttDevice } from '../../devices/mqtt-device';
import { faultyProxy } from '../../devices/proxy';
import { testStore } from '../backends/spec-support/test-store';
import { eventually } from '../backends/spec-support/waiting';
import { MqttOptions, mqttBackend } from './public-api';

const CROWD = Array.from({ length: 2000 }, (_, index) => `plant/${index}`);
let close: () => unknown;

afterEach(async () => {
  TestBed.resetTestingModule();
  await close();
});

async function connect(options: Partial<MqttOptions> = {}) {
  const broker = await aedesBroker();
  const [device, proxy] = [await mqttDevice(broker, { gain: 0 }), await faultyProxy(broker.port)];
  close = () => Promise.all([proxy.close(), device.close()]);
  const world = testStore({ it: mqttBackend({ url: proxy.url, ...options }) });
  await world.store.waitForBackend('it');
  proxy.delay = 50;
  return { ...world, broker, device, parameters: TestBed.inject(AuxParameters) };
}

it("a hand's write passes those that wait for their subscriptions", async () => {
  const { store, device, broker, parameters } = await connect();
  for (const path of CROWD) store.set(`it:${path}`, 1).catch(() => undefined);
  await parameters.get('it:gain').set(1, { author: { kind: 'hand' } });
  expect(device.read('gain')).toBe(1);
  expect(broker.subscriptions.indexOf('+gain')).toBeLessThan(200);
});

it('a first value that the user waits for passes the other subscriptions', async () => {
  const { watch, device, broker, parameters } = await connect();
  await retain(device.client, CROWD);
  CROWD.forEach((path) => watch(`it:${path}`));
  const last = parameters.get(`it:${CROWD[1999]}`);
  last.grab();
  await eventually(() => expect(last.value()).toBe(1999));
  expect(broker.subscriptions.indexOf(`+${CROWD[1999]}`)).toBeLessThan(200);
});

it('and the other questions', async () => {
  const { watch, device, parameters } = await connect({
    wildcards: ['plant/#'],
    getTopic: (path) => `get/${path}`,
  });
  const asked: string[] = [];
  await device.client.subscribeAsync('get/#');
  device.client.on(
    'message',
    (topic) => asked.push(topic) && device.client.publish(topic.slice(4), '7'),
  );
  CROWD.forEach((path) => watch(`it:${path}`));
  const last = parameters.get(`it:${CROWD[1999]}`);
  last.grab();
  await eventually(() => expect(last.value()).toBe(7));
  expect(asked.indexOf(`get/${CROWD[1999]}`)).toBeLessThan(50);
});

it('and the other lookups under a wildcard', async () => {
  const { watch, broker, parameters } = await connect({ wildcards: ['plant/#'] });
  CROWD.forEach((path) => watch(`it:${path}`));
  parameters.get(`it:${CROWD[1999]}`).grab();
  await eventually(() => expect(broker.subscriptions).toContain(`+${CROWD[1999]}`));
  expect(broker.subscriptions.indexOf(`+${CROWD[1999]}`)).toBeLessThan(100);
});
