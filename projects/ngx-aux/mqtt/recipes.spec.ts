/** @jest-environment node */
// The manual's recipes, against simulations of their devices.
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Broker, aedesBroker } from '../../devices/brokers';
import { homieBackend } from '../../devices/mqtt-recipes/homie';
import { tasmotaBackend } from '../../devices/mqtt-recipes/tasmota';
import { zigbee2mqttBackend } from '../../devices/mqtt-recipes/zigbee2mqtt';
import { homie, tasmota, zigbee2mqtt } from '../../devices/simulated-mqtt-devices';
import { testStore } from '../backends/spec-support/test-store';
import { eventually, sleep } from '../backends/spec-support/waiting';

const RECIPES = [
  [
    'zigbee2mqtt',
    zigbee2mqttBackend,
    zigbee2mqtt,
    'stage/lamp/brightness',
    'stage/lamp/state',
    254,
  ],
  ['tasmota', tasmotaBackend, tasmota, 'desk/Dimmer', 'desk/POWER', 100],
  ['homie', homieBackend, homie, 'amp/main/volume', 'amp/main/power', 100],
] as const;

let broker: Broker, device: Awaited<ReturnType<typeof tasmota>>;

beforeEach(async () => (broker = await aedesBroker()));

afterEach(async () => {
  TestBed.resetTestingModule();
  await device?.close();
  await broker.close();
});

describe.each(RECIPES)('%s', (name, backend, simulate, levelPath, switchPath, most) => {
  async function connect() {
    device = await simulate(broker.url, { level: 56, isOn: false });
    const world = testStore({ it: backend(broker.url) });
    const [level, power] = [world.watch(`it:${levelPath}`), world.watch(`it:${switchPath}`)];
    const shows = (status: string, ...values: unknown[]) =>
      eventually(() =>
        expect([level, power].map(({ value }) => [value.value, value.status()])).toEqual(
          values.map((value) => [value, status]),
        ),
      );
    await shows('live', 56, false);
    return { ...world, level, power, shows };
  }

  it('is the recipe in the manual', () => {
    const read = (path: string) => readFileSync(join(__dirname, '../..', path), 'utf8');
    expect(read('../docs/mqtt.md')).toContain(read(`devices/mqtt-recipes/${name}.ts`));
  });

  it('writes, follows the device, and never loses one value to a message about another', async () => {
    const { level, power, shows, changes, errors } = await connect();
    const levels = changes(`it:${levelPath}`);
    await expect(power.value.set(true)).resolves.toBe(true);
    await expect(level.value.set(999)).resolves.toBe(most);
    expect(device.lamp).toEqual({ level: most, isOn: true });
    device.change({ level: 7, isOn: false });
    await shows('live', 7, false);
    expect([levels, errors]).toEqual([[56, most, 7], []]);
  });

  it('has a first value again after a pause', async () => {
    const { level, power, watch } = await connect();
    [level, power].forEach(({ stop }) => stop());
    device.change({ level: 8 });
    await sleep(50);
    const { seen } = watch(`it:${levelPath}`);
    await eventually(() => expect(seen).toEqual([8]));
  });

  it('resolves a write to a path that nobody reads with what the device made of it', async () => {
    const { store, level, power } = await connect();
    [level, power].forEach(({ stop }) => stop());
    await expect(store.set(`it:${levelPath}`, 999)).resolves.toBe(most);
  });

  it('is stale and refuses writes while the device is dead, and catches up', async () => {
    const { level, shows, errors } = await connect();
    await device.close();
    await shows('stale', 56, false);
    await expect(level.value.set(1)).rejects.toThrow('the device is away, so nothing was sent');
    const whenLive: unknown[] = [];
    level.value.stale$.subscribe((isStale) => isStale || whenLive.push(level.value.value));
    device = await simulate(broker.url, { level: 20, isOn: true });
    await shows('live', 20, true);
    expect([whenLive, errors]).toEqual([[20], []]);
  });
});

it("never shows a dead device's retained state as live", async () => {
  device = await homie(broker.url, { level: 56, isOn: false });
  await sleep(50);
  await device.close();
  await sleep(50);
  const { value } = testStore({ it: homieBackend(broker.url) }).watch('it:amp/main/volume');
  const statuses: string[] = [];
  value.subscribe(() => statuses.push(value.status()));
  await eventually(() => expect([statuses, value.status()]).toEqual([['stale'], 'stale']));
});

it('is stale when one Zigbee device is away, though the bridge is there', async () => {
  device = await zigbee2mqtt(broker.url, { level: 56, isOn: false });
  const { value } = testStore({ it: zigbee2mqttBackend(broker.url) }).watch('it:stage/lamp/state');
  await eventually(() => expect(value.status()).toBe('live'));
  device.publish('zigbee2mqtt/stage/lamp/availability', { state: 'offline' }, true);
  await eventually(() => expect(value.status()).toBe('stale'));
  expect(device.heard).toEqual(['zigbee2mqtt/stage/lamp/get {"state":""}']);
});
