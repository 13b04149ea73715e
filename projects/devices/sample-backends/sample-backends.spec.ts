/** @jest-environment node */
// The manual's backends, against simulated devices.
import '../../ngx-aux/backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { historyBackend } from 'ngx-aux/backends';
import { oscBackend } from 'ngx-aux/osc';
import { backendContract } from 'ngx-aux/testing';
import { onlineStore } from '../../ngx-aux/backends/spec-support/online-store';
import { testStore } from '../../ngx-aux/backends/spec-support/test-store';
import { eventually } from '../../ngx-aux/backends/spec-support/waiting';
import { decodePacket, encodeMessage } from '../../ngx-aux/osc/packets';
import { eventServer } from '../event-server';
import { simulatedCamilla, simulatedQsys } from '../simulated-json-devices';
import { bridgeTo, udpSocket } from '../udp';
import { camillaBackend } from './camilladsp';
import { Amplifier, amplifierBackend } from './client-library';
import { showTime } from './clock-plugin';
import { eventsBackend } from './events';
import { amplifier } from './osc-profile';
import { qsysBackend } from './q-sys';
import { readOnly } from './read-only';

const closing: { close(): unknown }[] = [];
const closed = <T extends { close(): unknown }>(server: T) => (closing.push(server), server);

afterEach(async () => {
  TestBed.resetTestingModule();
  await Promise.all(closing.splice(0).map((server) => server.close()));
});

describe('CamillaDSP', () => {
  async function start() {
    const dsp = closed(await simulatedCamilla());
    return { dsp, ...(await onlineStore(camillaBackend({ url: dsp.url }))) };
  }

  it('only asks when it reads, and ends at what the program made of a write', async () => {
    const { dsp, live, errors } = await start();
    const [volume, mute] = await Promise.all([live('Volume'), live('Mute')]);
    expect(new Set(dsp.frames)).toEqual(new Set(['GetVolume', 'GetMute']));
    await Promise.all([volume.set(99), mute.set(false)]);
    expect([volume.value, mute.value, errors]).toEqual([50, false, []]);
  });

  it.each(['Error', 'RateLimitExceededError', { InvalidValueError: 'Too loud' }])(
    'rejects a write whose result is %j',
    async (result) => {
      const { dsp, live } = await start();
      const volume = await live('Volume');
      dsp.refuseWith(result);
      await expect(volume.set(1)).rejects.toThrow(JSON.stringify(result));
      expect(volume.value).toBe(-6);
    },
  );

  it('gives Invalid to the request that it answers', async () => {
    const { store, watch, errors } = await start();
    watch('it:Volum');
    const [wrong, right] = [store.set('it:Mute', 0), store.set('it:Volume', 0)];
    await Promise.all([expect(wrong).rejects.toThrow('invalid type'), right]);
    expect(errors).toEqual([expect.stringMatching(/"it:Volum".*unknown variant/)]);
  });
});

describe('Q-SYS', () => {
  it('reads, writes, and tells why a write is refused', async () => {
    const core = closed(await simulatedQsys());
    const { store, live, errors } = await onlineStore(qsysBackend(core.url, 'operator', '1234'));
    const [gain, mute] = await Promise.all([live('gain'), live('mute')]);
    expect(core.frames.map(({ method }) => method)).not.toContain('Control.Set');
    await Promise.all([gain.set(99), mute.set(false)]);
    await eventually(() => expect([gain.value, mute.value, errors]).toEqual([20, 0, []]));
    await expect(store.set('it:gian', 1)).rejects.toThrow('Unknown control');
  });

  it('tells why the login fails', async () => {
    const core = closed(await simulatedQsys());
    const { errors } = testStore({ it: qsysBackend(core.url, 'operator', 'wrong') });
    await eventually(() => expect(errors).toEqual([expect.stringContaining('Logon required')]));
  });
});

describe('a client library', () => {
  function library(): Amplifier {
    const values: Record<string, unknown> = { a: 0, b: 0 };
    const listeners = new Map<(value: unknown) => void, string>();
    return {
      watch(name, listener) {
        listeners.set(listener, name);
        listener(values[name]);
        return () => listeners.delete(listener);
      },
      async set(name, value) {
        if (!(name in values)) throw new Error('No such control.');
        values[name] = value;
        listeners.forEach((watched, listener) => watched === name && listener(value));
      },
      ping: async () => undefined,
      onClose: () => undefined,
      close: () => undefined,
    };
  }
  const start = () => ({ backend: amplifierBackend(async () => library()), paths: ['a', 'b'] });

  for (const { name, run } of backendContract(TestBed, start)) it(name, run);

  it('passes a refusal on', async () => {
    const { store } = await onlineStore(start().backend);
    await expect(store.set('it:c', 1)).rejects.toThrow('No such control.');
  });
});

describe('server-sent events', () => {
  async function start() {
    const server = closed(await eventServer({ gain: 0 }));
    Object.assign(globalThis, { EventSource: server.EventSource });
    const world = await onlineStore(() => eventsBackend(server.url));
    return { ...world, server, gain: await world.live('gain') };
  }

  it('reads and writes, also minus infinity', async () => {
    const { gain } = await start();
    await gain.set(-Infinity);
    await eventually(() => expect(gain.value).toBe(-Infinity));
  });

  it("rejects a write with the server's reason, and one that is sent to a login page", async () => {
    const { store, server, gain } = await start();
    await expect(store.set('it:gian', 1)).rejects.toThrow('404: No such light.');
    server.logOut();
    await expect(gain.set(1)).rejects.toThrow('Cannot set "it:gain"');
  });

  it('names the address of an event that is damaged', async () => {
    const { server, errors } = await start();
    server.send('gain', '{');
    await eventually(() => expect(errors).toEqual([expect.stringContaining('"it:gain"')]));
  });
});

it('an OSC profile recalls a preset when it is told to, and never else', async () => {
  const recalls: string[] = [];
  let mute: unknown = 1;
  const device = closed(
    await udpSocket((packet, { port }) => {
      for (const { address, types, args } of decodePacket(packet, () => undefined)) {
        if (address.startsWith('/preset/')) recalls.push(address);
        else if (address === '/version') device.send(encodeMessage([address, 's', '1']), port);
        else if (address !== '/1/mute') continue;
        else if (types === '') device.send(encodeMessage([address, 'i', mute]), port);
        else if (types === 'i') [mute] = args;
      }
    }),
  );
  const { url } = closed(await bridgeTo(device.port));
  const { watch, live, errors } = await onlineStore(oscBackend({ url, device: amplifier }));
  const preset = watch('it:/preset/1').value;
  await (await live('/1/mute')).set(false);
  await expect(preset.set(false)).rejects.toThrow('would recall');
  expect([recalls, mute, preset.status()]).toEqual([[], 0, 'empty']);
  await preset.set(true);
  expect([recalls, errors]).toEqual([['/preset/1'], []]);
});

it('a read-only backend takes no write and no command', async () => {
  const history = historyBackend()();
  for (const gain of [1, 2]) history.set?.('gain', gain);
  const { store, live } = await onlineStore(readOnly(() => history));
  const gain = await live('gain');
  await expect(gain.set(3)).rejects.toThrow('read-only');
  await expect(async () => store.command('it:gain', 'undo')).rejects.toThrow('undo');
  expect(gain.value).toBe(2);
});

it('a plugin tells the time each second', async () => {
  jest.useFakeTimers({ now: 0 });
  const times: unknown[] = [];
  showTime(testStore().store, (time) => times.push(time));
  await jest.advanceTimersByTimeAsync(2500);
  jest.useRealTimers();
  expect(times).toEqual([0, 1000, 2000]);
});
