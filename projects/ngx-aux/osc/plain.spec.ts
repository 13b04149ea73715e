/** @jest-environment node */
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { socketServer } from '../../devices/device';
import { bridgeTo, udpSocket } from '../../devices/udp';
import { backendContract } from '../backends/spec-support/contract';
import { ON_SERVER, testStore } from '../backends/spec-support/test-store';
import { eventually, sleep } from '../backends/spec-support/waiting';
import { OscRequest, decodePacket, encodeBundle, encodeMessage } from './packets';
import { OscOptions, OscProfile, ardour, oscBackend } from './public-api';

/** A program that takes packets and answers none. */
async function program(...bridgeArguments: string[]) {
  const packets: Buffer[] = [];
  const socket = await udpSocket((packet) => packets.push(packet));
  const bridge = await bridgeTo(socket.port, ...bridgeArguments);
  return {
    url: bridge.url,
    packets,
    heard: () =>
      packets
        .flatMap((it) => decodePacket(it, fail))
        .map(({ address, types, args }) => [address, types, ...args]),
    sendRaw: (packet: NodeJS.ArrayBufferView) => socket.send(packet, bridge.udpPort),
    send: (...request: OscRequest) => socket.send(encodeMessage(request), bridge.udpPort),
    close: () => Promise.all([bridge.close(), socket.close()]),
  };
}

const fail = (problem: string) => expect(problem).toBeUndefined();

backendContract('oscBackend with no device', async () => {
  const { url, close } = await program();
  return { backend: oscBackend({ url }), paths: ['/a', '/b'], close };
});

describe('plain OSC', () => {
  let peer: Awaited<ReturnType<typeof program>>;

  async function connect(options: Partial<OscOptions> = {}, ...bridgeArguments: string[]) {
    peer = await program(...bridgeArguments);
    const world = testStore({ it: oscBackend({ url: peer.url, ...options }) });
    await world.store.waitForBackend('it');
    return world;
  }

  afterEach(async () => {
    TestBed.resetTestingModule();
    await peer.close();
  });

  it('sends nothing but writes, which stand until something arrives', async () => {
    const { watch, errors } = await connect({ timeout: 500 });
    const { value, seen } = watch('it:/gain');
    expect(value.status()).toBe('empty');
    await value.set(3);
    await sleep(700);
    expect([seen, value.status(), errors, peer.heard()]).toEqual([
      [3],
      'live',
      [],
      [['/gain', 'f', 3]],
    ]);
    for (const next of [4, 4]) peer.send('/gain', 'f', next);
    await eventually(() => expect(seen).toEqual([3, 4, 4]));
  });

  it('keeps what arrives for later subscribers, and writes with the type that came', async () => {
    const { store, watch } = await connect({
      types: (path) => (path === '/xy' ? 'if' : undefined),
    });
    const last = watch('it:/last');
    peer.sendRaw(
      encodeBundle([encodeMessage(['/scene', 'i', 2]), encodeMessage(['/last', 'sf', 'x', 1])]),
    );
    await eventually(() => expect(last.seen).toEqual([['x', 1]]));
    expect(watch('it:/scene').seen).toEqual([2]);
    await Promise.all([
      store.set('it:/scene', 3),
      store.set('it:/xy', [1, 2]),
      store.set('it:/go', []),
    ]);
    await eventually(() =>
      expect(peer.heard()).toEqual([
        ['/scene', 'i', 3],
        ['/xy', 'if', 1, 2],
        ['/go', ''],
      ]),
    );
  });

  it('sends the writes of one moment as a bundle', async () => {
    const { store } = await connect({ bundle: true });
    await Promise.all([store.set('it:/a', 1), store.set('it:/b', 2)]);
    await eventually(() => expect([peer.packets.length, peer.heard().length]).toEqual([1, 2]));
  });

  it('reports malformed and oversized packets, and goes on', async () => {
    const { store, watch, errors } = await connect({ maxFrameSize: 1000 });
    const { seen } = watch('it:/gain');
    peer.sendRaw(Buffer.from('/gain\0\0\0,f\0\0'));
    peer.send('/gain', 'b', new Uint8Array(2000));
    peer.send('/gain', 'f', 1);
    await eventually(() => expect(seen).toEqual([1]));
    await expect(store.set('it:/gain', new Uint8Array(70_000))).rejects.toThrow(
      'UDP carries 65507 at most',
    );
    expect(errors).toEqual([
      'Backend "it": An OSC packet is malformed (it ends too early), and was dropped.',
      'Backend "it": A frame is longer than "maxFrameSize", 1000 bytes, and was dropped.',
    ]);
  });

  it('sends each message of several arguments or none, and only the last of single values', async () => {
    peer = await program();
    const { store } = testStore({ it: oscBackend({ url: peer.url, queue: { maxAge: 5000 } }) });
    const values = [[1, 5], [2, 5], [], [], 3, 4];
    await Promise.all(values.map((value) => store.set('it:/cue', value)));
    const args = () => peer.heard().map((message) => message.slice(2));
    await eventually(() => expect(args()).toEqual([[1, 5], [2, 5], [], [], [4]]));
  });

  it('waits for the echo of a program that has one', async () => {
    const { watch } = await connect({ confirm: 'report' });
    const write = watch('it:/gain').value.set(2.4);
    await eventually(() => expect(peer.heard()).toHaveLength(1));
    peer.send('/gain', 'f', 2);
    await expect(write).resolves.toBe(2);
  });

  it("shows another page's writes, with --mirror", async () => {
    const { store, watch } = await connect({}, '--mirror');
    store.registerBackend('other', oscBackend({ url: peer.url }));
    await store.waitForBackend('other');
    const [own, other] = [watch('it:/gain'), watch('other:/gain')];
    await own.value.set(1);
    await eventually(() => expect([own.seen, other.seen]).toEqual([[1], [1]]));
  });

  it('sends Ardour false only where 0 means off', async () => {
    const profile = (ardour() as () => OscProfile)();
    const { store } = await connect({ device: { types: profile.types } });
    for (const path of [
      '/toggle_roll',
      '/strip/gain/1',
      '/strip/select/1',
      '/recall_mixer_scene',
    ]) {
      await expect(store.set(`it:${path}`, false)).rejects.toThrow('not "off" here');
    }
    await store.set('it:/strip/mute/1', false);
    await eventually(() => expect(peer.heard()).toEqual([['/strip/mute/1', 'f', 0]]));
  });

  it('names a path that is no OSC address', async () => {
    const { store, watch, errors } = await connect();
    watch('it:gain');
    await expect(store.set('it:gain', 1)).rejects.toThrow('starts with a slash');
    expect(errors).toEqual([expect.stringContaining('"it:gain": "gain" is no OSC address')]);
  });
});

it('reports a text frame, and opens no socket on a server', async () => {
  const { server, url, close } = await socketServer();
  server.on('connection', (socket) => socket.send('/gain 1'));
  testStore({ it: oscBackend({ url }) }, [ON_SERVER]);
  await sleep(50);
  expect(server.clients.size).toBe(0);
  const { errors } = testStore({ it: oscBackend({ url }) });
  await eventually(() =>
    expect(errors).toEqual([expect.stringContaining('OSC travels in binary frames')]),
  );
  TestBed.resetTestingModule();
  await close();
});

it.each([
  [{ url: 'udp://desk' }, '"url" must look like'],
  [{ url: '/', devise: {} }, 'Did you mean "device"?'],
  [{ url: '/', device: 'x32' }, '"device" must be an object'],
  [{ url: '/', device: ardour }, 'Call the function'],
  [{ url: '/', types: 'i' }, '"types" must be a function'],
  [{ url: '/', bundle: 1 }, '"bundle" must be true or false'],
])('refuses the options %j', (options, problem) => {
  expect(() => oscBackend(options as never)).toThrow(problem);
});
