/** @jest-environment node */
import '../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { injectValue } from 'ngx-aux/backends';
import { backendContract, linkContract } from 'ngx-aux/testing';
import { faultyProxy } from '../../devices/proxy';
import { simulatedX32 } from '../../devices/simulated-x32';
import { bridgeTo, lossyRelay } from '../../devices/udp';
import { testStore } from '../backends/spec-support/test-store';
import { eventually, sleep } from '../backends/spec-support/waiting';
import { encodeMessage } from './packets';
import { OscOptions, oscBackend, x32 } from './public-api';

const [FADER, OTHER, PAN, ON, NAME] = [
  '02/mix/fader',
  '03/mix/fader',
  '02/mix/pan',
  '02/mix/on',
  '02/config/name',
].map((path) => `/ch/${path}`);
const step = (count: number) => Math.fround(count / 1023);
const isWrite = (packet: Buffer, isToDevice: boolean) =>
  isToDevice && /,[fi]/.test(packet.toString('latin1'));

async function network(values = {}, model?: 'X Air') {
  const desk = await simulatedX32(
    { [FADER]: 0, [OTHER]: 0, [PAN]: 0.5, [ON]: 1, [NAME]: 'Kick', ...values },
    model,
  );
  const relay = await lossyRelay(desk.port);
  const bridge = await bridgeTo(relay.port);
  return {
    desk,
    relay,
    bridge,
    close: () => Promise.all([bridge.close(), relay.close(), desk.close()]),
  };
}

describe.each([undefined, 'X Air'] as const)('the contracts, on a simulated desk: %s', (model) => {
  const start = async () => {
    const { desk, bridge, close } = await network({}, model);
    const proxy = await faultyProxy(bridge.port);
    return {
      ...desk,
      backend: oscBackend({
        url: proxy.url,
        device: x32(),
        timeout: 2000,
        reconnect: { delay: 10 },
      }),
      paths: [FADER, OTHER],
      value: (count: number) => step(10 * count),
      repeats: model === 'X Air',
      cut: proxy.down,
      restore: proxy.up,
      close: () => Promise.all([proxy.close(), close()]),
    };
  };
  for (const { name, run } of [...backendContract(TestBed, start), ...linkContract(TestBed, start)])
    it(name, run);
});

describe('x32(), on a simulated desk', () => {
  let close: () => unknown;

  afterEach(async () => {
    TestBed.resetTestingModule();
    await close();
  });

  async function connect(options: Partial<OscOptions> = {}, values = {}, model?: 'X Air') {
    const net = await network(values, model);
    const backend = oscBackend({ url: net.bridge.url, device: x32(), ...options });
    const world = testStore({ it: backend });
    close = net.close;
    const live = async (path: string, name = 'it') => {
      const watched = world.watch(`${name}:${path}`);
      await eventually(() => expect(watched.value.status()).toBe('live'), 15_000);
      return watched;
    };
    await world.store.waitForBackend('it');
    return { ...world, ...net, backend, live };
  }

  it('writes each address with its type, whether it has been read or not', async () => {
    const { store, desk } = await connect();
    const writes = { [FADER]: 1, [ON]: false, [NAME]: 'Bass', [PAN]: 0 };
    const answers = await Promise.all(
      Object.entries(writes).map(([path, value]) => store.set(`it:${path}`, value)),
    );
    expect([answers, Object.keys(writes).map(desk.read)]).toEqual([
      [1, 0, 'Bass', 0],
      [1, 0, 'Bass', 0],
    ]);
  });

  it('sends a write once, though the desk rounds or clamps it', async () => {
    const { desk, live } = await connect();
    const [fader, pan] = [await live(FADER), await live(PAN)];
    const answers = [
      await fader.value.set(0.75),
      await fader.value.set(7),
      await fader.value.set(8),
      await pan.value.set(0.203),
    ];
    expect(answers).toEqual([step(767), 1, 1, Math.fround(0.2)]);
    expect([desk.writesTo(FADER), desk.writesTo(PAN).length]).toEqual([[0.75, 7, 8], 1]);
  });

  it('does not fail a write that rounds to the value that the desk has', async () => {
    const { live } = await connect();
    await expect((await live(PAN)).value.set(0.503)).resolves.toBe(0.5);
  });

  it.each([
    ['the write', isWrite],
    ['its answer', (_: Buffer, isToDevice: boolean) => !isToDevice],
  ])('ends at the last write, though %s is lost twice', async (_, loses) => {
    const { desk, relay, live } = await connect();
    const { value } = await live(FADER);
    await value.set(step(100));
    relay.loses = (...packet) => relay.lost < 2 && loses(...packet);
    await value.set(step(101));
    expect([relay.lost, desk.read(FADER), value.value]).toEqual([2, step(101), step(101)]);
  });

  it('rejects a write that never gets there, and stops sending it', async () => {
    const { relay, live } = await connect();
    const { value } = await live(FADER);
    relay.loses = isWrite;
    await expect(value.set(0.5)).rejects.toThrow('The device keeps 0.');
    expect(relay.lost).toBe(5);
  });

  it("sends a lost write again that only repeats the last report, while another client's change is on its way", async () => {
    const { desk, relay, live } = await connect();
    const { value } = await live(FADER);
    relay.delay = 200;
    for (let count = 6; count >= 0; count--) await value.set(step(count));
    desk.change(FADER, 1);
    relay.loses = (...packet) => relay.lost === 0 && isWrite(...packet);
    await value.set(0);
    expect([relay.lost, desk.read(FADER), value.value]).toEqual([1, 0, 0]);
  });

  it('neither falls back nor fails while the desk stalls', async () => {
    const { relay, live } = await connect();
    const { value } = await live(FADER);
    const expected = TestBed.runInInjectionContext(() =>
      injectValue(`it:${FADER}`, { expected: true }),
    );
    const held: Buffer[] = [];
    relay.loses = (packet, isToDevice) => isToDevice && held.push(packet) > 0;
    const write = value.set(1);
    await eventually(() => expect(held.filter((it) => isWrite(it, true))).toHaveLength(5));
    await sleep(1200);
    expect(expected()).toBe(1);
    relay.loses = () => false;
    // It first answers a read from before the write.
    for (const packet of [encodeMessage([FADER]), ...held]) relay.toDevice(packet);
    await expect(write).resolves.toBe(1);
  });

  it.each([
    [FADER, '0.5'],
    [ON, 'ON'],
    [NAME, 5],
  ])('sends %s nothing of the wrong type', async (path, wrong) => {
    const { desk, live } = await connect();
    await expect((await live(path)).value.set(wrong)).rejects.toThrow('cannot hold');
    expect(desk.writesTo(path)).toEqual([]);
  });

  it('never sends an action twice', async () => {
    const { store, relay } = await connect();
    relay.loses = isWrite;
    await store.set('it:/-action/goscene', 3);
    await sleep(500);
    expect(relay.lost).toBe(1);
  });

  it('asks for no action, and takes none for a misspelt address', async () => {
    const { desk, watch, live, errors } = await connect();
    const actions = ['/undo', '/unsubscribe', '/save', '/-action/initall', '/-snap/load'];
    const values = actions.map((path) => watch(`it:${path}`).value);
    await live(FADER);
    expect(desk.heard.filter(({ address }) => actions.includes(address))).toEqual([]);
    expect([values.map((value) => value.status()), errors]).toEqual([
      actions.map(() => 'empty'),
      [],
    ]);
  });

  it('loads no scene for false, and lets a button go', async () => {
    const { desk, store } = await connect();
    await expect(store.set('it:/-action/goscene', false)).rejects.toThrow('would run it with 0');
    await store.set('it:/-action/clearsolo', false);
    expect(['goscene', 'clearsolo'].map((it) => desk.writesTo(`/-action/${it}`))).toEqual([
      [],
      [0],
    ]);
  });

  it('rejects an action while the desk is dead behind the bridge', async () => {
    const { store, relay } = await connect({ timeout: 1000 });
    relay.loses = () => true;
    await expect(store.set('it:/-action/goscene', 3)).rejects.toThrow(/link ended|no answer/);
  });

  it("does not undo another client's change that follows a write whose answer is lost", async () => {
    const { desk, relay, live } = await connect();
    const { value } = await live(FADER);
    await value.set(step(1));
    relay.loses = (_, isToDevice) => !isToDevice && relay.lost === 0 && desk.read(FADER) === 1;
    const write = value.set(1);
    await eventually(() => expect(relay.lost).toBe(1));
    desk.change(FADER, step(9));
    await write;
    expect([desk.writesTo(FADER), value.value]).toEqual([[step(1), 1], step(9)]);
  });

  it.each([0, 400])(
    'a drag there and back never jumps, at %d ms each way with 5 %% loss',
    async (delay) => {
      const { desk, relay, live, errors } = await connect();
      const { value } = await live(FADER);
      const expected = TestBed.runInInjectionContext(() =>
        injectValue<number>(`it:${FADER}`, { expected: true }),
      );
      Object.assign(relay, { delay, loss: 0.05 });
      const writes: Promise<unknown>[] = [];
      let last = 0;
      const jumps: number[] = [];
      const watching = setInterval(
        () => Math.abs(expected()! - last) > 1 / 1023 && jumps.push(expected()!),
        2,
      );
      for (let index = 1; index <= 60; index++) {
        writes.push(value.set((last = 0.02 * Math.min(index, 70 - index))));
        await sleep(16);
      }
      await Promise.all(writes);
      await sleep(400);
      clearInterval(watching);
      expect(relay.lost).toBeGreaterThan(0);
      expect([jumps, errors, desk.read(FADER), expected()]).toEqual([[], [], step(205), step(205)]);
    },
  );

  it('mends a lost report within the timeout, and repeats no value meanwhile', async () => {
    const { desk, relay, live } = await connect({ timeout: 1500 });
    const { seen } = await live(FADER);
    await sleep(800);
    relay.loses = (packet) => relay.lost === 0 && packet.includes(',f') && desk.read(FADER) === 1;
    desk.change(FADER, 1);
    await eventually(() => expect([relay.lost, seen]).toEqual([1, [0, 1]]));
  });

  it.each([0, 0.05])(
    'reads 2,000 addresses, 20 at a time, with a loss of %d',
    async (loss) => {
      const paths = Array.from({ length: 2000 }, (_, index) => `/ch/${index}/eq/g`);
      const { desk, relay, watch, errors } = await connect(
        {},
        Object.fromEntries(paths.map((path) => [path, 1])),
      );
      relay.loss = loss;
      const values = paths.map((path) => watch(`it:${path}`).value);
      await sleep(0);
      await eventually(() => expect(values.every(({ value }) => value === 1)).toBe(true), 40_000);
      const times = desk.heard.map(({ at }) => at);
      // The pace is an upper limit, which a slow machine only helps.
      expect(times[1999] - times[0]).toBeGreaterThan(1500);
      expect(errors).toEqual([]);
    },
    45_000,
  );

  it('has 20 reads and the writes to 32 addresses under way at most', async () => {
    const paths = Array.from({ length: 200 }, (_, index) => `/ch/${index}/eq/g`);
    const { store, desk, relay, watch } = await connect(
      {},
      Object.fromEntries(paths.map((path) => [path, 0])),
    );
    const reached = (some: string[]) =>
      some.filter((path) => desk.heard.some(({ address }) => address === path)).length;
    const [read, written] = [paths.slice(0, 100), paths.slice(100)];
    relay.loses = (_, isToDevice) => !isToDevice;
    read.forEach((path) => watch(`it:${path}`));
    const writes = written.map((path) => store.set(`it:${path}`, 1));
    await eventually(() => expect([reached(read), reached(written)]).toEqual([20, 32]));
    relay.loses = () => false;
    await Promise.all(writes);
    expect(written.map(desk.read)).toEqual(written.map(() => 1));
  });

  it.each([
    [undefined, [0.5, 0.25], 96],
    ['X Air', [-6.5, -90], 40],
  ] as const)('reads meters, also after a restart: %s', async (model, levels, count) => {
    const { desk, live } = await connect({ timeout: 1500 }, {}, model);
    const [bank, first, second] = await Promise.all(
      ['/meters/1', '/meters/1/1', '/meters/1/2'].map((path) => live(path)),
    );
    expect(desk.writesTo('/meters').length).toBeLessThan(3);
    desk.forget();
    desk.levels = [...levels];
    await eventually(() => expect([first.value.value, second.value.value]).toEqual(levels));
    expect(bank.value.value).toHaveLength(count);
  });

  it('takes a few lost reads for no wrong address, however long they took', async () => {
    const { relay, live, errors } = await connect({ timeout: 1000 });
    relay.loses = (packet) => relay.lost < 5 && packet.includes(FADER);
    await Promise.all([live(FADER), live('/meters/1')]);
    expect([relay.lost, errors]).toEqual([5, []]);
  });

  it('names a misspelt address', async () => {
    const { store, watch, errors } = await connect({ timeout: 1000 });
    watch('it:/ch/02/mix/fadr');
    await expect(store.set('it:/ch/02/mix/fadr', 1)).rejects.toThrow('no answer in 1000 ms');
    await eventually(
      () => expect(errors).toEqual([expect.stringMatching(/fadr.*Check its spelling/)]),
      15_000,
    );
  });

  it('is offline while the desk is silent, though the bridge is there', async () => {
    const { store, relay, live, errors } = await connect({
      timeout: 1000,
      reconnect: { delay: 10 },
    });
    const { value } = await live(FADER);
    relay.loses = () => true;
    await eventually(() => expect(value.status()).toBe('stale'));
    await sleep(300);
    expect(store.getBackendStatus('it')()).toBe('offline');
    relay.loses = () => false;
    await eventually(() =>
      expect([value.status(), errors]).toEqual(['live', [expect.stringContaining('gone silent')]]),
    );
  });

  it("lets six pages see each other's moves, as one of the desk's four clients", async () => {
    const { store, desk, backend, live } = await connect({ timeout: 60_000 });
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    for (const name of names) store.registerBackend(name, backend);
    const pages = await Promise.all(names.map((name) => live(FADER, name)));
    const allShow = (shown: number) =>
      eventually(() =>
        expect(pages.map(({ value }) => value.value)).toEqual(names.map(() => shown)),
      );
    for (const [index, { value }] of pages.entries())
      await Promise.all([value.set(step(index + 1)), allShow(step(index + 1))]);
    desk.change(FADER, 1);
    await allShow(1);
    expect(desk.clients()).toBe(1);
  });
});
