/** @jest-environment node */
import '../spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { LocalBackend } from '@deutschesoft/awml/src/backends/local.js';
import { WebSocketRPCBackend } from '@deutschesoft/awml/src/backends/websocket_rpc.js';
import * as OCA from 'aes70';
import { aes70Device } from '../../../devices/aes70-device';
import { awmlServer } from '../../../devices/awml-server';
import { faultyProxy } from '../../../devices/proxy';
import { RemoteOptions, awmlBackend } from '../public-api';
import { backendContract } from '../spec-support/contract';
import { remoteContract } from '../spec-support/fault-contract';
import { testStore } from '../spec-support/test-store';
import { eventually } from '../spec-support/waiting';

// AWML looks for the aes70 package under this name, from the moment it is imported.
Object.assign(globalThis, { OCA });

const aes70 = (url: string, options?: RemoteOptions) =>
  awmlBackend(async () => {
    const { AES70Backend } = await import('@deutschesoft/awml/src/backends/aes70.js');
    return new AES70Backend({ url });
  }, options);

backendContract("AWML's local backend", () => ({
  backend: awmlBackend(() => new LocalBackend({ data: {} })),
  paths: ['a', 'b'],
}));
remoteContract("AWML's AES70 backend", {
  backend: aes70,
  start: aes70Device,
  paths: ['Left/Gain', 'Right/Gain'],
});
remoteContract("AWML's WebSocket backend", {
  backend: (url, options) => awmlBackend(() => new WebSocketRPCBackend({ url }), options),
  start: awmlServer,
  carriesInfinity: false,
});

describe('awmlBackend', () => {
  const closing: { close(): Promise<unknown> }[] = [];

  afterEach(async () => {
    TestBed.resetTestingModule();
    await Promise.all(closing.splice(0).map((server) => server.close()));
  });

  async function amplifier(options?: RemoteOptions) {
    const device = await aes70Device({ 'Vol/Gain': -6 });
    closing.push(device);
    const world = testStore({ amp: aes70(device.url, options) });
    await world.store.waitForBackend('amp');
    return { ...world, device };
  }

  it("reads an AES70 property's limits, and passes a refusal on", async () => {
    const { store } = await amplifier();
    await expect(store.waitUntil('amp:Vol/Gain/Min')).resolves.toBe(-96);
    await expect(store.set('amp:Vol/Gain', 50)).rejects.toThrow(
      'RemoteError(7): ParameterOutOfRange',
    );
    await expect(store.set('amp:Vol/', 1)).rejects.toThrow('of type "directory"');
  });

  it('names a wrong AES70 path, even one that AWML is silent about', async () => {
    const { watch, errors } = await amplifier({ timeout: 1000 });
    watch('amp:Vol/Gian');
    const { value } = watch('amp:Vool/Gain');
    await expect(value.set(1)).rejects.toThrow('"amp:Vool/Gain": The device does not answer');
    expect(errors).toEqual([
      '"amp:Vol/Gian": Could not find property Gian.',
      '"amp:Vool/Gain": The device does not answer for this path. Check its spelling.',
    ]);
  });

  it('reports a malformed frame as an outage, and recovers', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation();
    const { store, watch, errors, device } = await amplifier({ reconnect: { delay: 5 } });
    const { value } = watch('amp:Vol/Gain');
    await store.waitUntil('amp:Vol/Gain');
    device.sockets.forEach((socket) => socket.send(Buffer.alloc(20)));
    device.change('Vol/Gain', 3);
    await eventually(() => expect(errors).toEqual([expect.stringContaining('The link is down')]));
    await eventually(() => expect([value.value, value.status()]).toEqual([3, 'live']));
    logged.mockRestore();
  });

  it('closes a backend that opens after it was given up', async () => {
    const device = await aes70Device({});
    const proxy = await faultyProxy(device.port);
    closing.push(device, proxy);
    proxy.delay = 100;
    const { store } = testStore({ amp: aes70(proxy.url) });
    await eventually(() => expect(proxy.links.size).toBe(1));
    store.unregisterBackend('amp');
    await eventually(() => expect(proxy.links.size).toBe(0));
  });

  it('settles the writes to a delayed local backend, which answers none', async () => {
    const local = awmlBackend(() => new LocalBackend({ data: { gain: 0 }, delay: 20 }));
    const { store, watch } = testStore({ local });
    await store.waitForBackend('local');
    const { value } = watch('local:gain');
    await Promise.all(Array.from({ length: 40 }, (_, step) => value.set(step)));
    expect(value.value).toBe(39);
  });

  it('uses the ping that it is given', async () => {
    const ping = () => new Promise(() => undefined);
    const local = awmlBackend(() => new LocalBackend({ data: {} }), { ping, timeout: 100 });
    const { errors } = testStore({ local });
    await eventually(() => expect(errors[0]).toContain('gone silent'));
  });

  it('says what is wrong with a factory', async () => {
    expect(() => awmlBackend(new LocalBackend({ data: {} }))).toThrow('must be a function');
    const { errors } = testStore({ amp: awmlBackend(() => ({})) });
    await eventually(() => expect(errors[0]).toContain('must make an AWML backend'));
  });
});

it('takes its options from an instance of a class', () => {
  class Options {
    readonly confirm = 'report';
  }
  expect(awmlBackend(() => ({}), new Options())().confirm).toBe('report');
});
