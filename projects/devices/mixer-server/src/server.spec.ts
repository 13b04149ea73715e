/** @jest-environment node */
import { WebSocketRPCBackend } from '@deutschesoft/awml/src/backends/websocket_rpc.js';
import { once } from 'node:events';
import { createConnection } from 'node:net';
import { WebSocket } from 'ws';
import { eventually, sleep } from '../../../ngx-aux/backends/spec-support/waiting';
import { parseArguments } from './arguments';
import { MixerServer, MixerServerOptions, startMixerServer } from './server';

let server: MixerServer | undefined;

afterEach(() => server?.close());

async function connect(options?: MixerServerOptions, origin?: string) {
  if (options) server = await startMixerServer({ port: 0, ...options });
  const socket = new WebSocket(server!.url, { origin });
  await once(socket, 'open');
  const replies: any[][] = [];
  socket.on('message', (frame) => replies.push(...JSON.parse(String(frame))));
  const valuesOf = (id: number) => replies.filter(([to]) => to === id).map((reply) => reply[3]);
  const send = (...requests: unknown[]) => socket.send(JSON.stringify(requests));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  return { socket, replies, valuesOf, send, closed };
}

it("serves AWML's own client", async () => {
  Object.assign(globalThis, { WebSocket });
  server = await startMixerServer({ port: 0 });
  const awml = new WebSocketRPCBackend({ url: server.url });
  await awml.waitOpen();
  const gains: unknown[] = [];
  const stop = awml.observeByPath('ch/1/gain', (_: 1, __: 0, gain: number) => gains.push(gain));
  await awml.setByPath('ch/1/gain', 99);
  stop();
  await awml.setByPath('ch/1/gain', 0);
  await expect(awml.setByPath('master/limit', 0)).rejects.toBe('"master/limit" is locked.');
  expect(await awml.fetchByPath('ch/16/name')).toBe('Bells');
  expect(await awml.fetchInfo('ch/1/level')).toEqual({ type: 'parameter', access: 'r' });
  expect([gains, awml.isOpen]).toEqual([[-10, 12], true]);
  awml.close();
});

it.each([
  ['ch/2/gain', '-70', -60],
  ['ch/2/gain', '-1e999', -Infinity],
  ['ch/2/gain', '1e999', 12],
  ['ch/2/pan', '-1e999', -1],
  ['ch/2/eq/4/freq', '1', 20],
  ['ch/2/name', '"Rim"', 'Rim'],
])('tells another client that %s, set to %s, is %s', async (path, json, expected) => {
  const [writer, watcher] = [await connect({}), await connect()];
  watcher.send([1, 'observeByPath', [path]]);
  await eventually(() => expect(watcher.replies).toHaveLength(1));
  writer.socket.send(`[[1,"setByPath",["${path}",${json}]]]`);
  await eventually(() => expect(watcher.valuesOf(1).slice(1)).toEqual([expected]));
});

it.each([
  ['setByPath', ['ch/1/level', 0], '"ch/1/level" is a meter.'],
  ['setByPath', ['ch/1/gain', null], '"ch/1/gain" takes a number.'],
  ['setByPath', ['ch/1/name', 'x'.repeat(33)], '"ch/1/name" takes 32 characters at most.'],
  ['observeByPath', ['ch/17/gain'], 'There is no parameter "ch/17/gain".'],
  ['constructor', [], 'No such method.'],
])('refuses %s %j', async (method, args, problem) => {
  const { send, replies } = await connect({});
  send([1, method, args]);
  await eventually(() => expect(replies).toEqual([[1, 0, 1, problem]]));
});

it('runs meters that follow mute and the compressor', async () => {
  const { send, valuesOf } = await connect({});
  send([0, 'setByPath', ['ch/9/comp/threshold', -60]], [0, 'setByPath', ['ch/10/mute', true]]);
  const meters = ['ch/9/level', 'ch/9/comp/reduction', 'ch/10/level'];
  send(...meters.map((path, i) => [i + 1, 'observeByPath', [path]]));
  await eventually(() => expect(new Set(valuesOf(1)).size).toBeGreaterThan(5));
  expect(valuesOf(2).at(-1)).toBeLessThan(-10);
  expect(valuesOf(3).at(-1)).toBe(-96);
});

it('adds its delay to each round trip', async () => {
  const { send, socket } = await connect({ delay: 200 });
  const start = performance.now();
  send([1, 'capabilities', []]);
  await once(socket, 'message');
  expect(performance.now() - start).toBeGreaterThan(190);
});

it('listens on loopback, and admits only local pages by default', async () => {
  await connect({}, 'http://localhost:4200');
  expect(server!.url).toMatch(/^ws:\/\/127\.0\.0\.1:/);
  for (const origin of ['https://other.example', 'http://localhost.example', 'null']) {
    await expect(connect(undefined, origin)).rejects.toThrow('403');
  }
});

it('admits only the origins that it is given', async () => {
  await connect({ origins: ['https://desk.example'] }, 'https://desk.example');
  await expect(connect(undefined, 'http://localhost:4200')).rejects.toThrow('403');
});

it.each([
  ['[[1,', 1007],
  ['[[1,"capabilities"]]', 1007],
  [`[[1,"setByPath",["${'x'.repeat(70_000)}"]]]`, 1009],
])('closes the socket for a bad message, and serves the others: %#', async (message, code) => {
  const [bad, good] = [await connect({}), await connect()];
  bad.socket.send(message);
  expect(await bad.closed).toBe(code);
  good.send([1, 'capabilities', []]);
  await eventually(() => expect(good.replies).toHaveLength(1));
});

it('closes the socket of a client that floods it', async () => {
  const { send, closed } = await connect({});
  for (let i = 0; i < 100; i++) send(...Array(2000).fill([0, '_cancel', [1]]));
  expect(await closed).toBe(1008);
});

it('sheds meter readings for a client that does not read, but no parameter', async () => {
  const { socket, send, replies, valuesOf } = await connect({});
  const meters = Array.from({ length: 1000 }, (_, i) => [i + 2, 'observeByPath', ['ch/1/level']]);
  send([1, 'observeByPath', ['ch/1/gain']], ...meters);
  await eventually(() => expect(replies.length).toBeGreaterThan(1000));
  socket.pause();
  // Far more than the system's buffers take, and than the backlog at which it would be dropped.
  const readings = 2000;
  for (let i = 0; i < readings; i++) {
    server!.mixer.report('ch/1/level', -12.345678);
    await sleep(0);
  }
  server!.mixer.set('ch/1/gain', 3);
  socket.resume();
  await eventually(() => expect(valuesOf(1)).toEqual([-10, 3]));
  expect(valuesOf(2).length).toBeLessThan(readings / 2);
});

it('closes although a connection has sent nothing, and refuses a port that is taken', async () => {
  server = await startMixerServer({ port: 0 });
  await expect(startMixerServer({ port: server.port })).rejects.toThrow('EADDRINUSE');
  const idle = createConnection(server.port, '127.0.0.1').on('error', () => undefined);
  await connect();
  await server.close();
  await eventually(() => expect(idle.destroyed).toBe(true));
});

it('reads its arguments, and names a bad one', () => {
  expect(parseArguments(['--delay', '400', '--origin', 'https://Desk.example/'])).toEqual({
    delay: 400,
    origins: ['https://desk.example'],
  });
  expect(() => parseArguments(['--port', 'x'])).toThrow('--port takes a whole number');
  expect(() => parseArguments(['--origin', 'desk'])).toThrow('--origin takes an origin');
  expect(() => parseArguments(['--dely', '1'])).toThrow('--dely');
});

it('describes a path to a client that observes its info', async () => {
  const { send, valuesOf } = await connect({});
  send([1, 'observeInfo', ['ch/1/level']]);
  await eventually(() => expect(valuesOf(1)).toHaveLength(1));
  expect(valuesOf(1)[0].auxDescription).toEqual({
    name: 'Level',
    min: -60,
    max: 12,
    unit: 'dB',
    readonly: true,
    strip: 'ch/1',
  });
});
