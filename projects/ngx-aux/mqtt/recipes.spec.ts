/** @jest-environment node */
// The manual's recipes, against simulations of their devices.
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { Broker, aedesBroker } from '../../devices/brokers';
import { homieBackend } from '../../devices/mqtt-recipes/homie';
import { tasmotaBackend } from '../../devices/mqtt-recipes/tasmota';
import { zigbee2mqttBackend } from '../../devices/mqtt-recipes/zigbee2mqtt';
import { homie, tasmota, zigbee2mqtt } from '../../devices/simulated-mqtt-devices';
import { onlineStore } from '../backends/spec-support/online-store';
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

let broker: Broker, device: Awaited<ReturnType<typeof homie>>;

beforeEach(async () => (broker = await aedesBroker()));

afterEach(async () => {
  TestBed.resetTestingModule();
  await device?.close();
  await broker.close();
});

describe.each(RECIPES)('%s', (_, backend, simulate, levelPath, switchPath, most) => {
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

  it('changes nothing by reading, and switches off with false', async () => {
    const { power } = await connect();
    expect(device.lamp).toEqual({ level: 56, isOn: false });
    await power.value.set(true);
    await expect(power.value.set(false)).resolves.toBe(false);
    expect(device.lamp).toEqual({ level: 56, isOn: false });
  });

  it('writes, follows the device, and never loses one value to a message about another', async () => {
    const { level, power, shows, changes, errors } = await connect();
    const levels = changes(`it:${levelPath}`);
    await expect(power.value.set(true)).resolves.toBe(true);
    await expect(level.value.set(most + 1)).resolves.toBe(most);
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
    await expect(store.set(`it:${levelPath}`, most + 1)).resolves.toBe(most);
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

describe('Tasmota', () => {
  const ACTIONS = ['ShutterToggle1', 'ShutterOpen2', 'Wakeup'];

  async function connect() {
    const desk = (device = await tasmota(broker.url, { level: 56, isOn: true }));
    return { desk, ...(await onlineStore(tasmotaBackend(broker.url))) };
  }

  it('asks for nothing that may be an action', async () => {
    const { desk, watch, live, errors } = await connect();
    for (const name of [...ACTIONS, 'Restart', 'Backlog', 'NotYetInvented'])
      watch(`it:desk/${name}`);
    await live('desk/Dimmer');
    expect([new Set(desk.heard), errors]).toEqual([new Set(['cmnd/desk/Dimmer']), []]);
  });

  it.each(ACTIONS)('runs %s once for true, and never for false', async (name) => {
    const { desk, store, live } = await connect();
    await store.set(`it:desk/${name}`, true);
    await expect(store.set(`it:desk/${name}`, false)).rejects.toThrow('OFF would run this');
    await live('desk/Dimmer');
    expect(desk.actions).toEqual([name.toUpperCase()]);
  });

  it.each([-5, -Infinity, 5e-7, false])('makes darkness of the level %s', async (level) => {
    const { desk, live } = await connect();
    await (await live('desk/Dimmer')).set(level);
    expect(desk.lamp).toEqual({ level: 0, isOn: false });
  });

  it('clears a text', async () => {
    const { live } = await connect();
    await expect((await live('desk/Var1')).set('')).resolves.toBe('');
  });

  it("rejects a misspelt command with the device's word, and no other", async () => {
    const { store, live } = await connect();
    const level = await live('desk/Dimmer');
    const refused = store.set('it:desk/Dimer', 1);
    await Promise.all([
      expect(refused).rejects.toThrow('"it:desk/Dimer": The device refused the command: Unknown'),
      expect(level.set(2)).resolves.toBe(2),
    ]);
  });
});

describe('Zigbee2MQTT', () => {
  async function connect() {
    const bulb = (device = await zigbee2mqtt(broker.url, { level: 56, isOn: true }));
    return { bulb, ...(await onlineStore(zigbee2mqttBackend(broker.url))) };
  }

  it.each(['led_indication', 'indicator', 'child_lock'] as const)(
    'switches %s in its own words',
    async (name) => {
      const { bulb, live, watch } = await connect();
      const { value } = watch(`it:stage/lamp/${name}`);
      await live('stage/lamp/state');
      await eventually(() => expect(value.value).toBe(true));
      for (const isOn of [false, true]) {
        await expect(value.set(isOn)).resolves.toBe(isOn);
        expect(bulb.settings[name]).toBe(isOn);
      }
    },
  );

  it.each(['led_indication', 'indicator', 'child_lock'] as const)(
    'switches %s off though it has never been reported',
    async (name) => {
      const { bulb, store } = await connect();
      await store.set(`it:stage/lamp/${name}`, false);
      expect(bulb.settings[name]).toBe(false);
    },
  );

  it('switches a lamp that nobody reads', async () => {
    const { bulb, store } = await connect();
    await store.set('it:stage/lamp/state', false);
    expect(bulb.lamp.isOn).toBe(false);
  });
});

it("writes and reads Homie 5's empty string", async () => {
  device = await homie(broker.url, { level: 56, isOn: false }, 'homie/5');
  const label = await (
    await onlineStore(homieBackend(broker.url, 'homie/5'))
  ).live('amp/main/label');
  await expect(label.set('')).resolves.toBe('');
  expect([label.value, device.heard]).toEqual(['', ['homie/5/amp/main/label/set \0']]);
});
