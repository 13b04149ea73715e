/** @jest-environment node */
// The devices here are simulated. Their manners are from the documents of the programs that they name.
import '../spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { linkContract } from 'ngx-aux/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonServer, rpcDevice } from '../../../devices/json-device';
import { faultyProxy } from '../../../devices/proxy';
import { DeviceSocket, SocketOptions, SocketProtocol, socketBackend } from '../public-api';
import { remoteContract } from '../spec-support/fault-contract';
import { testStore } from '../spec-support/test-store';
import { eventually, sleep } from '../spec-support/waiting';

type Describe = (socket: DeviceSocket<any>) => SocketProtocol<any>;

/** The shortest description: it neither reports a write's value nor reads it. */
const rpc: Describe = ({ call, report }) => ({
  read: (path) => call('get', { path }),
  write: (path, value) => call('set', { path, value }),
  subscribe: (path) => call('watch', { path }),
  unsubscribe: (path) => call('unwatch', { path }),
  receive: ({ changed }) => Object.entries(changed).forEach((entry) => report(...entry)),
  ping: () => call('ping'),
});

remoteContract('socketBackend', {
  start: rpcDevice,
  backend: (url, options) => socketBackend({ url, ...options }, rpc),
});

describe('a batching protocol that renews', () => {
  const start = async () => {
    const device = await rpcDevice({ a: 0, b: 0 });
    const proxy = await faultyProxy(device.port);
    const describe: Describe = (socket) => ({ ...rpc(socket), batch: true, renew: socket.resync });
    return {
      ...device,
      backend: socketBackend({ url: proxy.url, timeout: 2000, reconnect: { delay: 10 } }, describe),
      paths: ['a', 'b'],
      cut: proxy.down,
      restore: proxy.up,
      close: () => Promise.all([proxy.close(), device.close()]),
    };
  };
  for (const { name, run } of linkContract(TestBed, start)) it(name, run);
});

describe('socketBackend', () => {
  let server: { url: string; close(): unknown };

  afterEach(async () => {
    TestBed.resetTestingModule();
    await server?.close();
  });

  async function connect(describe: Describe, options: Partial<SocketOptions> = {}) {
    const world = testStore({ it: socketBackend({ url: server.url, ...options }, describe) });
    await world.store.waitForBackend('it');
    const live = async (path: string) => {
      const watched = world.watch(`it:${path}`);
      await eventually(() => expect(watched.value.status()).toBe('live'));
      return watched;
    };
    return { ...world, live };
  }

  it('reads a written value, and takes no reply for one', async () => {
    server = await rpcDevice({ gain: 0 });
    const { value, seen } = await (await connect(rpc)).live('gain');
    await expect(value.set(40)).resolves.toBe('OK');
    expect(seen).toEqual([0, 12]);
  });

  it('reads nothing after a reply that carries the value', async () => {
    const device = (server = await rpcDevice({ gain: 0 }));
    const { live } = await connect((socket) => ({
      ...rpc(socket),
      write: (path, value) =>
        socket.call('set', { path, value }).then(() => socket.report(path, 12)),
    }));
    const { value, seen } = await live('gain');
    await value.set(40);
    expect([seen, device.frames.map(({ method }) => method)]).toEqual([
      [0, 12],
      ['watch', 'get', 'set'],
    ]);
  });

  it('sends the calls of one moment in batches', async () => {
    const paths = Array.from({ length: 30 }, (_, index) => `p${index}`);
    const device = (server = await rpcDevice(Object.fromEntries(paths.map((path) => [path, 1]))));
    const { live } = await connect((socket) => ({ ...rpc(socket), batch: true }));
    await Promise.all(paths.map(live));
    expect(device.frames.slice(0, 2).map(({ length }) => length)).toEqual([20, 10]);
  });

  it('lets no reply overwrite the event behind it in its frame', async () => {
    server = await jsonServer(({ id }, send) =>
      send([
        { jsonrpc: '2.0', id, result: 1 },
        { jsonrpc: '2.0', method: 'changed', params: 2 },
      ]),
    );
    const { live } = await connect(({ call, report }) => ({
      read: async () => await (async () => await call('get'))(),
      receive: ({ params }) => report('gain', params),
    }));
    const { seen } = await live('gain');
    await eventually(() => expect(seen).toEqual([1, 2]));
  });

  it('lets no slow read overwrite the write that has overtaken it', async () => {
    let gain = 1;
    server = await jsonServer(({ id, method, params }, send) => {
      if (method === 'set') send({ jsonrpc: '2.0', id, result: (gain = params) });
      else setTimeout(send, 100, { jsonrpc: '2.0', id, result: gain });
    });
    const { watch } = await connect(({ call, report }) => ({
      read: () => call('get'),
      write: async (path, value) => report(path, await call('set', value)),
    }));
    const { value, seen } = watch('it:gain');
    await value.set(2);
    await sleep(400);
    expect(seen).toEqual([2]);
  });

  it('names the path that a device refuses, and goes on', async () => {
    server = await rpcDevice({ gain: 0 });
    const { store, watch, live, errors } = await connect(rpc);
    watch('it:gian');
    await live('gain');
    await expect(store.set('it:gian', 1)).rejects.toThrow('refused the request: No such path');
    await expect(store.set('it:gain', NaN)).rejects.toThrow('NaN cannot be written');
    expect(errors).toEqual(['"it:gian": The device refused the request: No such path']);
  });

  it.each([
    [
      { message: 'Application error', data: { message: 'No track' } },
      'Application error: No track',
    ],
    [{ message: 'Application error', data: 'No track' }, 'Application error: No track'],
    [{ message: 'Invalid params', data: { stack: { message: 'Too loud' } } }, 'Too loud'],
    [{ message: 'Invalid params', data: [{ detail: 'Too loud' }] }, 'Too loud'],
    [{ code: 7, data: { reason: 'Locked' } }, 'Locked'],
    [{ code: 7 }, '{"code":7}'],
    ['Locked', 'Locked'],
  ])('tells the reason in the error %j', async (error, reason) => {
    server = await jsonServer(({ id }, send) => send({ jsonrpc: '2.0', id, error }));
    await expect((await connect(rpc)).store.set('it:gain', 1)).rejects.toThrow(reason);
  });

  it('gives an error that has no id to the only request that it can mean', async () => {
    const error = { code: -32700, message: 'Parse error' };
    server = await jsonServer((_, send) => send({ jsonrpc: '2.0', id: null, error }));
    const { store, errors } = await connect(rpc, { timeout: 1000 });
    await expect(store.set('it:gain', 1)).rejects.toThrow('Parse error');
    const both = await Promise.allSettled([store.set('it:a', 1), store.set('it:b', 1)]);
    expect(both.map((it: any) => it.reason.message.includes('Parse error'))).toEqual([
      false,
      false,
    ]);
    expect(errors).toEqual([expect.stringContaining('Parse error')]);
  });

  it('polls a device whose replies have no id, as CamillaDSP', async () => {
    const state = { Volume: -6, Level: -30 };
    const device = (server = await jsonServer((request, send) => {
      if (typeof request === 'string')
        return send({ [request]: { value: (state as any)[request.slice(3)] } });
      state.Volume = Math.min(request.SetVolume, 50);
      send({ SetVolume: { result: 'Ok' } });
    }));
    const { live } = await connect(({ ask }) => ({
      read: async (name) =>
        (await ask(`Get${name}`, (reply) => reply[`Get${name}`]))[`Get${name}`].value,
      write: (name, value) => ask({ [`Set${name}`]: value }, (reply) => reply[`Set${name}`]),
      poll: (name) => (name === 'Level' ? 30 : undefined),
    }));
    const [volume, level] = await Promise.all([live('Volume'), live('Level')]);
    await Promise.all([1, 2, 99].map((value) => volume.value.set(value)));
    await eventually(() =>
      expect(device.frames.filter((it) => it === 'GetLevel').length).toBeGreaterThan(4),
    );
    state.Level = -20;
    await eventually(() => expect([volume.value.value, level.seen]).toEqual([50, [-30, -20]]));

    level.stop();
    await sleep(50);
    const { length } = device.frames;
    await sleep(150);
    expect(device.frames).toHaveLength(length);
  });

  it('polls many values with one request, as Q-SYS', async () => {
    let changes = [
      { Name: 'a', Value: 1 },
      { Name: 'b', Value: 2 },
    ];
    server = await jsonServer(({ id }, send) =>
      send({ jsonrpc: '2.0', id, result: { Changes: changes.splice(0) } }),
    );
    const { live } = await connect(({ call, every, report }) => ({
      greet: () =>
        every(20, async () => {
          for (const { Name, Value } of (await call<any>('ChangeGroup.Poll')).Changes)
            report(Name, Value);
        }),
    }));
    const a = await live('a');
    changes = [{ Name: 'a', Value: 3 }];
    await eventually(() => expect(a.seen).toEqual([1, 3]));
    expect((await live('b')).seen).toEqual([2]);
  });

  it('logs in before anything else, as with OBS, and says why that fails', async () => {
    const device = (server = await jsonServer(
      ({ op, d }, send, socket) => {
        if (op !== 1) send({ op: 7, d: { requestId: d.requestId, value: -3 } });
        else if (d.authentication === 'salt right') setTimeout(() => send({ op: 2 }), 30);
        else socket.close(4009, 'Authentication failed');
      },
      { op: 0, d: { challenge: 'salt' } },
    ));
    const passwords = ['wrong', 'right'];
    const describe: Describe = ({ ask, next }) => ({
      async greet() {
        const { d } = await next(({ op }) => op === 0);
        await ask(
          { op: 1, d: { authentication: `${d.challenge} ${passwords.shift()}` } },
          ({ op }) => op === 2,
        );
      },
      read: async (requestId) =>
        (await ask({ op: 6, d: { requestId } }, ({ d }) => d.requestId === requestId)).d.value,
    });
    const { watch, errors } = testStore({
      it: socketBackend({ url: server.url, reconnect: { delay: 10 } }, describe),
    });
    const { seen } = watch('it:mic');
    await eventually(() => expect(seen).toEqual([-3]));
    expect(device.frames.map(({ op }) => op)).toEqual([1, 1, 6]);
    expect(errors).toEqual([expect.stringContaining('4009: Authentication failed')]);
  });

  describe('with a write that is only sent', () => {
    const sending: Describe = ({ send, report }) => ({
      write: (path, value) => send([path, value]),
      receive: ([path, value]) => report(path, value),
    });

    it('waits for the report, however late and rounded', async () => {
      server = await jsonServer(
        ([path, value], send) => setTimeout(send, 400, [path, Math.round(value)]),
        ['gain', 0],
      );
      const { value } = await (await connect(sending)).live('gain');
      await expect(value.set(2.4)).resolves.toBe(2);
    });

    it("takes a path's very first report for its outcome", async () => {
      server = await jsonServer(([path, value], send) => send([path, Math.round(value)]));
      await expect((await connect(sending)).store.set('it:gain', 2.4)).resolves.toBe(2);
    });

    it('rejects it if none comes', async () => {
      server = await jsonServer(() => undefined, ['gain', 0]);
      const { value } = await (await connect(sending)).live('gain');
      await expect(value.set(2)).rejects.toThrow('reported no state within 3000 ms');
    });

    it('rejects it if the read that follows gets no answer either', async () => {
      let isDeaf = false;
      server = await jsonServer(([path], send) => send(isDeaf ? ['other', 0] : [path, 0]));
      const { live } = await connect((socket) => ({
        ...sending(socket),
        read: (path) => socket.send([path]),
      }));
      const { value } = await live('gain');
      isDeaf = true;
      await expect(value.set(2)).rejects.toThrow('reported no state');
    });

    it("rejects it on a socket that has begun to close, even with confirm: 'none'", async () => {
      server = await jsonServer(() => undefined);
      const { store } = await connect(sending, { confirm: 'none' });
      const state = jest.spyOn(WebSocket.prototype, 'readyState', 'get');
      state.mockReturnValue(WebSocket.CLOSING);
      const write = store.set('it:gain', 2);
      state.mockRestore();
      await expect(write).rejects.toThrow('nothing was sent');
    });

    it("lets it stand with confirm: 'none', whatever a poll said before it", async () => {
      let gain = 0;
      server = await jsonServer(([path, value], send) =>
        value ? (gain = value) : setTimeout(send, 60, [path, gain]),
      );
      const polled: Describe = (socket) => ({
        ...sending(socket),
        read: (path) => socket.send([path]),
        poll: 1,
      });
      const { value, seen } = await (await connect(polled, { confirm: 'none' })).live('gain');
      for (const next of [1, 2, 3, 4]) await Promise.all([value.set(next), sleep(35)]);
      await sleep(200);
      expect([...new Set(seen)]).toEqual([0, 1, 2, 3, 4]);
      expect(seen).toEqual((seen as number[]).toSorted());
    });
  });

  it('opens a new session when a renewal is refused', async () => {
    const device = (server = await rpcDevice({ gain: 0 }));
    let isKnown = true;
    const { live, errors } = await connect(
      (socket) => ({
        ...rpc(socket),
        greet: () => (isKnown = true),
        renew: () => isKnown || Promise.reject(new Error('Log in first.')),
      }),
      { timeout: 1000, reconnect: { delay: 10 } },
    );
    const { value } = await live('gain');
    device.forget();
    device.change('gain', 5);
    isKnown = false;
    await eventually(() =>
      expect([value.value, errors]).toEqual([5, [expect.stringContaining('Log in first.')]]),
    );
  });

  it('notices silence by reading, if it has no ping', async () => {
    const device = await rpcDevice({ gain: 0 });
    const proxy = await faultyProxy(device.port);
    server = { url: proxy.url, close: () => Promise.all([proxy.close(), device.close()]) };
    const { live, errors } = await connect((socket) => ({ ...rpc(socket), ping: undefined }), {
      timeout: 1000,
    });
    await live('gain');
    await sleep(1100);
    expect(errors).toEqual([]);
    proxy.silence();
    await eventually(() => expect(errors).toEqual([expect.stringContaining('gone silent')]));
  });

  it.each([
    ['{"changed":', 'A frame was dropped. It is not valid JSON.'],
    ['{"other":1}', 'A message could not be dealt with.'],
    [`"${'x'.repeat(1000)}"`, 'longer than "maxFrameSize"'],
  ])('reports a bad frame, and reads what it may have held: %#', async (frame, problem) => {
    const device = (server = await rpcDevice({ gain: 0 }));
    const { live, errors } = await connect(rpc, { maxFrameSize: 1000 });
    const { seen } = await live('gain');
    device.forget();
    device.change('gain', 1);
    device.sendRaw(frame);
    await eventually(() =>
      expect([seen, errors]).toEqual([[0, 1], [expect.stringContaining(problem)]]),
    );
  });

  it.each<[Describe, string]>([
    [() => ({ recieve: () => undefined }) as never, 'Did you mean "receive"?'],
    [() => ({ read: 1 }) as never, '"read" must be a function'],
    [() => ({ poll: 100 }), '"poll" needs a "read"'],
    [() => undefined as never, 'The protocol must be an object'],
    [({ send }) => (send('hello'), {}), 'Use "greet"'],
  ])('says what is wrong with a protocol: %#', async (describe, problem) => {
    server = await rpcDevice({});
    const { errors } = testStore({ it: socketBackend({ url: server.url }, describe) });
    await eventually(() => expect(errors).toEqual([expect.stringContaining(problem)]));
  });
});

it("the manual's Snapcast backend is the one that is tested, in 25 lines at most", () => {
  const read = (path: string) => readFileSync(join(__dirname, '../../../..', path), 'utf8');
  const source = read('projects/devices/snapcast-backend.ts');
  expect(read('docs/writing-a-backend.md')).toContain(source);
  expect(source.trimEnd().split('\n').length).toBeLessThanOrEqual(25);
});
