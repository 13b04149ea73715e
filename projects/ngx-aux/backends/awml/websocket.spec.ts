/** @jest-environment node */
import '../spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { WebSocket } from 'ws';
import { awmlServer } from '../../../devices/awml-server';
import { socketServer } from '../../../devices/device';
import { mixerDevice } from '../../../devices/mixer-device';
import { WebSocketOptions, websocketBackend } from '../public-api';
import { RemoteRig, remoteContract } from '../spec-support/fault-contract';
import { testStore } from '../spec-support/test-store';
import { eventually } from '../spec-support/waiting';

const backend: RemoteRig['backend'] = (url, options) => websocketBackend({ url, ...options });

// AWML's server takes minus infinity, and reports it as null.
remoteContract("WebSocket with AWML's server", {
  backend,
  start: awmlServer,
  carriesInfinity: false,
});
remoteContract("WebSocket with AWML's server and ids", {
  backend,
  start: (values) => awmlServer(values, { ids: true }),
  carriesInfinity: false,
});
remoteContract('WebSocket with the mixer server', {
  backend,
  start: mixerDevice,
  manyPaths: Array.from({ length: 15 }, (_, index) => `ch/${index + 2}/gain`),
});

describe('websocketBackend', () => {
  let server: { port: number; close(): Promise<unknown> } | undefined;

  afterEach(async () => {
    TestBed.resetTestingModule();
    await server?.close();
  });

  async function connect(options: Partial<WebSocketOptions> = {}) {
    const url = `ws://127.0.0.1:${server!.port}`;
    const world = testStore({ it: websocketBackend({ url, reconnect: { delay: 5 }, ...options }) });
    await world.store.waitForBackend('it');
    return world;
  }

  /** Answers `capabilities` and `observeByPath`, and leaves the rest to the test. */
  async function scriptedServer() {
    const started = (server = await socketServer());
    const script = {
      socket: undefined as unknown as WebSocket,
      id: 0,
      value: 1,
      urls: [''].slice(1),
    };
    started.server.on('connection', (socket, { url }) => {
      script.socket = socket;
      script.urls.push(`${url} ${socket.protocol}`.trim());
      socket.on('message', (frame) => {
        for (const [id, method] of JSON.parse(String(frame))) {
          if (method === 'capabilities') socket.send(`[[${id},1,1,{}]]`);
          if (method === 'observeByPath')
            socket.send(`[[${(script.id = id)},1,0,${script.value}]]`);
        }
      });
    });
    return script;
  }

  it('sends the requests of one moment in one frame, and splits a large batch', async () => {
    const paths = Array.from({ length: 3000 }, (_, i) => `p${i}`);
    const device = (server = await awmlServer(Object.fromEntries(paths.map((path) => [path, 1]))));
    const { watch } = await connect();
    paths.slice(0, 100).forEach((path) => watch(`it:${path}`));
    await eventually(() => expect(device.frames.map(({ length }) => length)).toEqual([1, 100]));
    const rest = paths.slice(100).map((path) => watch(`it:${path}`));
    await eventually(() => expect(rest.every(({ value }) => value.hasValue)).toBe(true));
    const sizes = device.frames.slice(2).map((frame) => JSON.stringify(frame).length);
    expect(sizes.length).toBeLessThan(10);
    expect(Math.max(...sizes)).toBeLessThan(17_000);
  });

  it('sends a write that was made just before the application ended', async () => {
    const device = (server = await awmlServer({ gain: 0 }));
    const { store } = await connect();
    const write = store.set('it:gain', -Infinity).catch(() => undefined);
    TestBed.resetTestingModule();
    await write;
    await eventually(() => expect(device.read('gain')).toBe(-Infinity));
  });

  it('calls a function, and resolves with its result', async () => {
    server = await awmlServer({}, { ids: true });
    const { store } = await connect();
    await expect(store.set('it:sum', [2, 3])).resolves.toBe(5);
    await expect(store.set('it:sum', 2)).rejects.toThrow('an array of arguments');
  });

  it('makes each of many calls, but replaces the lists of a parameter', async () => {
    const device = (server = await awmlServer({ list: [] }, { ids: true }));
    const { store } = await connect({ maxInFlight: 2 });
    const counts = Array.from({ length: 32 }, (_, count) => count);
    const sums = await Promise.all(counts.map((count) => store.set('it:sum', [count, 0])));
    expect(sums).toEqual(counts);
    await store.set('it:list', []);
    await Promise.all(counts.map((count) => store.set('it:list', [count])));
    expect(device.writes.map(([, value]) => value)).toEqual([[], [0], [1], [31]]);
  });

  it('writes arrays and other values in order', async () => {
    const device = (server = await awmlServer({ list: [] }));
    const { store } = await connect();
    await Promise.all([[1], 2, [3]].map((value) => store.set('it:list', value)));
    expect(device.writes.map(([, value]) => value)).toEqual([[1], 2, [3]]);
  });

  it.each([
    ['by path', () => mixerDevice({})],
    ['by id', () => awmlServer({}, { ids: true })],
  ])('names a wrong path, %s', async (_, start) => {
    server = await start();
    const { watch, errors } = await connect();
    const { value } = watch('it:ch/1/gian');
    await expect(value.set(1)).rejects.toThrow('Cannot set "it:ch/1/gian"');
    expect(value.status()).toBe('error');
    expect(errors).toEqual([
      expect.stringMatching(/^"it:ch\/1\/gian": .*(no parameter|Not found)/),
    ]);
  });

  it('refuses a value that JSON cannot hold, and goes on', async () => {
    const device = (server = await awmlServer({ gain: 0 }));
    const { store } = await connect();
    await expect(store.set('it:gain', NaN)).rejects.toThrow('NaN cannot be written');
    await expect(store.set('it:gain', undefined)).rejects.toThrow('of type undefined');
    await store.set('it:gain', 1);
    expect(device.writes).toEqual([['gain', 1]]);
  });

  it('names the host of a socket that never opens, and not its token', async () => {
    const { port, close } = await socketServer();
    await close();
    const { errors } = testStore({
      it: websocketBackend({ url: `ws://127.0.0.1:${port}/?t=key` }),
    });
    await eventually(() => expect(errors).toEqual([expect.stringContaining(`:${port} runs`)]));
    expect(errors[0]).not.toContain('key');
  });

  it('asks for a fresh URL at each attempt, and survives one that fails', async () => {
    const script = await scriptedServer();
    let token = 0;
    const url = async () => {
      if (++token === 2) throw new Error('No token.');
      return `ws://127.0.0.1:${server!.port}/?token=${token}`;
    };
    await connect({ url, protocols: 'desk' });
    script.socket.close(4001, 'Expired');
    await eventually(() => expect(script.urls).toEqual(['/?token=1 desk', '/?token=3 desk']));
  });

  it.each([
    ['[[1,', 'not valid JSON'],
    ['{"id":1}', 'not an array of replies'],
    ['[7,null,[]]', 'not of the form'],
    [Buffer.from('[]'), 'binary'],
    [`[[1,1,0,"${'x'.repeat(1000)}"]]`, 'longer than "maxFrameSize", 1000 characters'],
  ])(
    'reports a bad frame once, and catches up on what it may have held: %#',
    async (frame, problem) => {
      const script = await scriptedServer();
      const { watch, errors } = await connect({ maxFrameSize: 1000 });
      const { seen } = watch('it:gain');
      await eventually(() => expect(seen).toEqual([1]));
      script.value = 2;
      for (let i = 0; i < 3; i++) script.socket.send(frame);
      await eventually(() => expect(seen).toEqual([1, 2]));
      expect([errors, script.urls.length]).toEqual([[expect.stringContaining(problem)], 1]);
    },
  );

  it('reports unknown ids, within bounds, but not late replies to a cancelled request', async () => {
    const script = await scriptedServer();
    const { watch, errors } = await connect();
    watch('it:left').stop();
    const { seen } = watch('it:gain');
    await eventually(() => expect(seen).toEqual([1]));
    expect(errors).toEqual([]);
    const strays = Array.from({ length: 100 }, (_, i) => [9000 + i, 1, 0, 0]);
    script.socket.send(JSON.stringify([...strays, [script.id, 1, 0, 2]]));
    await eventually(() => expect(seen).toEqual([1, 2]));
    expect(errors).toHaveLength(20);
    expect(errors[0]).toBe('Backend "it": A reply has the unknown id 9000.');
  });

  it.each([
    [{ url: 'localhost:8080' }, '"url" must look like "wss://host/path", not "localhost:8080"'],
    [{ url: 'http://me:secret@host/?token=secret' }, 'not "http://host/".'],
    [{}, '"url" must look like'],
    [{ url: '/', timout: 1 }, 'Did you mean "timeout"?'],
    [{ url: '/', timeout: 0 }, '"timeout" must be more than 0'],
    [{ url: '/', queue: true }, '"queue" must be an object'],
    [{ url: '/', queue: {} }, '"queue.maxAge" must be a number'],
    [{ url: '/', reconnect: { delay: -1 } }, '"reconnect.delay" must be'],
    [{ url: '/', confirm: 'echo' }, '"confirm" must be'],
    [{ url: '/', maxInFlight: 0 }, '"maxInFlight" must be a whole number'],
    ['ws://host', 'The options of websocketBackend must be an object'],
  ])('refuses the options %j', (options, problem) => {
    expect(() => websocketBackend(options as never)).toThrow(problem);
  });
});
