// The timing that all backends with a link share, at its default settings.
import { RemoteOptions } from '../public-api';
import { testStore } from '../spec-support/test-store';
import { remoteBackend } from './remote-backend';
import { SessionHost, Reply } from './session';

const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

function link(connect: 'open' | 'refuse' | 'drop' | 'hang', options: RemoteOptions = {}) {
  const end = { connect, isSilent: false, hosts: [] as SessionHost[], times: [] as number[] };
  const sent: [unknown, Reply][] = [];
  const backend = remoteBackend(options, {
    async open(host) {
      end.hosts.push(host);
      end.times.push(Date.now());
      await Promise.resolve();
      if (end.connect === 'refuse') throw new Error('Refused.');
      if (end.connect === 'hang') return;
      host.opened({
        observe: () => undefined,
        set: (_, value, reply) => void sent.push([value, reply]),
        ping: () => end.isSilent || host.heard(),
      });
      if (end.connect === 'drop') host.lost('Dropped.');
    },
  });
  const world = testStore({ it: backend });
  const waits = () => end.times.slice(1).map((time, i) => time - end.times[i]);
  return { ...world, end, sent, waits, status: world.store.getBackendStatus('it') };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers().restoreAllMocks());

it.each([
  ['refuse', 0, [250, 500, 1000, 2000, 4000, 5000, 5000]],
  ['refuse', 1, [125, 250, 500, 1000, 2000, 2500, 2500]],
  ['drop', 0, [250, 500, 1000, 2000, 4000, 5000, 5000]],
] as const)(
  'backs off from servers that %s, with chance at %d',
  async (connect, chance, expected) => {
    jest.spyOn(Math, 'random').mockReturnValue(chance);
    const { waits, errors } = link(connect);
    await pass(20_000);
    expect([waits().slice(0, 7), errors.length]).toEqual([expected, 1]);
  },
);

it('starts from the shortest wait again after a link that has lasted', async () => {
  const { end, errors, status } = link('refuse');
  await pass(20_000);
  end.connect = 'open';
  await pass(10_000);
  end.hosts.at(-1)!.lost('Cut.');
  await pass(250);
  expect([status(), errors.length]).toEqual(['online', 2]);
});

it.each([0, 1, 1999, 2001, 3999, 4001])('notices silence from %d ms within 10 s', async (from) => {
  const { end, status } = link('open', { reconnect: false });
  await pass(60_000 + from);
  expect(status()).toBe('online');
  end.isSilent = true;
  await pass(10_000);
  expect(status()).toBe('offline');
});

it('gives up an attempt that hangs, and ignores it if it opens after all', async () => {
  const { end, status } = link('hang');
  await pass(10_250);
  end.hosts[0].opened({} as never);
  expect([status(), end.hosts.map(({ lifetime }) => lifetime.closed)]).toEqual([
    'offline',
    [true, false],
  ]);
});

it('rejects a write that a living link never answers, and sends the next', async () => {
  const { store, sent } = link('open', { maxInFlight: 1 });
  await pass(0);
  const first = expect(store.set('it:x', 1)).rejects.toThrow('no answer in 10000 ms');
  const later = [store.set('it:x', 2), store.set('it:x', 3)];
  await pass(10_000);
  await first;
  sent[1][1].resolve('done');
  expect([await Promise.all(later), sent.map(([value]) => value)]).toEqual([
    ['done', 'done'],
    [1, 3],
  ]);
});

it.each([
  [{ code: 7, reason: 'Locked' }, '{"code":7,"reason":"Locked"}'],
  [{ code: 7, message: 'Refused', data: { message: 'Locked' } }, 'Refused: Locked'],
])(
  'tells the reason of a refusal that is plain data, and keeps its fields: %j',
  async (refusal, reason) => {
    const { store, sent } = link('open');
    await pass(0);
    const write = store.set('it:x', 1);
    sent[0][1].reject(refusal);
    await expect(write).rejects.toMatchObject({
      message: expect.stringContaining(reason),
      cause: { code: 7 },
    });
  },
);

it.each([true, false])(
  'rejects the oldest write that the device refuses (delivered: %s)',
  async (isDelivered) => {
    const replies: Reply[] = [];
    let host!: SessionHost;
    const session = { observe: () => undefined, ping: () => undefined };
    const { store } = testStore({
      it: remoteBackend(
        {},
        {
          reportTimeout: 500,
          open: (given) =>
            (host = given).opened({ ...session, set: (_, __, reply) => void replies.push(reply) }),
        },
      ),
    });
    const writes = Promise.allSettled([
      store.set('it:y', 0),
      store.set('it:x', 1),
      store.set('it:x', 2),
    ]);
    if (isDelivered) replies.forEach((reply) => reply.resolve());
    await pass(0);
    host.refused?.('x', 'Locked.');
    await pass(0);
    replies.forEach((reply) => reply.resolve());
    await pass(500);
    expect((await writes).map((it: any) => it.reason.message.includes('Locked.'))).toEqual([
      false,
      true,
      false,
    ]);
  },
);

it('lets an object replace only one whose fields it all has', async () => {
  const { store, sent } = link('open', { maxInFlight: 1 });
  await pass(0);
  const values = [
    0,
    { on: 1 },
    { eq: { low: 1 } },
    { eq: { high: 1 } },
    { eq: { high: 2 }, on: 0 },
  ];
  for (const value of values) void store.set('it:x', value);
  for (const [, reply] of sent) reply.resolve();
  expect(sent.map(([value]) => value)).toEqual(values.toSpliced(3, 1));
});

it('lets no whole value replace a call, or pass one', async () => {
  const isWhole = (_: string, value: unknown) => value !== 'toggle';
  const { store, sent } = link('open', { maxInFlight: 1, isWhole });
  await pass(0);
  for (const value of [0, 1, 2, 'toggle', 'toggle', 3, 4]) void store.set('it:x', value);
  for (const [, reply] of sent) reply.resolve();
  expect(sent.map(([value]) => value)).toEqual([0, 2, 'toggle', 'toggle', 4]);
});

it('refuses a call at once when 1,000 are waiting, and sends all that it took', async () => {
  const { store, sent } = link('open', { maxInFlight: 1, isWhole: () => false });
  await pass(0);
  const taken = Array.from({ length: 1001 }, (_, call) => store.set('it:x', call));
  await expect(store.set('it:x', -1)).rejects.toThrow('"it:x": 1000 writes are waiting already');
  for (const [call, reply] of sent) reply.resolve(call);
  expect(await Promise.all(taken)).toEqual([...taken.keys()]);
});

it('rejects the calls that wait behind two that got no answer', async () => {
  const { store, sent } = link('open', { maxInFlight: 1, isWhole: () => false });
  await pass(0);
  const calls = Promise.allSettled([1, 2, 3, 4].map((call) => store.set('it:x', call)));
  await pass(20_000);
  const isUnsent = (await calls).map((it: any) => it.reason.message.includes('nothing was sent'));
  expect([sent.length, isUnsent]).toEqual([2, [false, false, true, true]]);
});

it('never sends a queued write after the computer has slept', async () => {
  const { store, end, sent } = link('refuse', { queue: { maxAge: 2000 } });
  await pass(0);
  const write = expect(store.set('it:x', 1)).rejects.toThrow('over 2000 ms');
  jest.setSystemTime(Date.now() + 3_600_000);
  end.connect = 'open';
  await pass(250);
  await write;
  expect(sent).toEqual([]);
});

it('nor keeps one longer when the clock is set back', async () => {
  const { store, end, sent } = link('open', { maxInFlight: 1, queue: { maxAge: 2000 } });
  await pass(0);
  store.set('it:x', 1).catch(() => undefined);
  const write = expect(store.set('it:x', 2)).rejects.toThrow('over 2000 ms');
  jest.setSystemTime(Date.now() - 3_600_000);
  end.connect = 'refuse';
  end.hosts[0].lost('Cut.');
  await pass(2000);
  await write;
  expect(sent).toHaveLength(1);
});

it.each(['open', 'refuse', 'hang'] as const)(
  'leaves no timer or write behind: %s',
  async (connect) => {
    const { store } = link(connect, { queue: { maxAge: 60_000 } });
    await pass(1000);
    const write = expect(store.set('it:x', 1)).rejects.toThrow('Cannot set');
    store.unregisterBackend('it');
    await write;
    await pass(100);
    expect(jest.getTimerCount()).toBe(0);
  },
);

it('hands `took` to the store, and refuses one that is no function', () => {
  const took = () => true;
  expect(remoteBackend({ took }, { open: () => undefined })().took).toBe(took);
  expect(() => link('open', { took: 1 as any })).toThrow('"took" must be a function');
});
