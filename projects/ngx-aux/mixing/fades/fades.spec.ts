import { signal } from '@angular/core';
import { pass, timeUntil, useSimulatedTime } from '../../backends/spec-support/simulated-link';
import { FADER, GAIN, MixerOptions, mixer, outcomeOf } from '../spec-support/mixer';

useSimulatedTime();
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());

const MANNERS = ['reply', 'report', 'none'] as const;

async function fading(from: number, goal: number, options: MixerOptions = {}, over = 2000) {
  const world = mixer({ gain: from }, options);
  world.show();
  await pass(1000);
  const startedAt = performance.now();
  const fade = world.fades.fade('desk:gain', goal, { over });
  return { ...world, fade, startedAt, end: outcomeOf(fade.ended) };
}

it('moves evenly, 25 times a second, and ends on time', async () => {
  const { device, end, fade, startedAt } = await fading(-50, 0);
  await pass(1000);
  expect([device.values['gain'], fade.progress(), end()]).toEqual([
    expect.closeTo(-25, -0.5),
    0.5,
    undefined,
  ]);
  await pass(1020);
  expect([device.sent.length, device.sent.at(-1), end(), fade.progress()]).toEqual([
    50,
    { path: 'gain', value: 0, at: startedAt + 2000 },
    'done',
    1,
  ]);
});

it.each([
  [0, 10, 1],
  [1, -Infinity, 0],
])('goes from position %d to %d dB evenly in position', async (from, goal, last) => {
  const { device, end } = await fading(from, goal, { kinds: { gain: FADER } });
  await pass(2020);
  const positions = device.sentTo('gain');
  expect([positions[11], positions[24], positions.at(-1), end()]).toEqual([
    expect.closeTo(Math.abs(from - 0.24), 2),
    expect.closeTo(0.5, 2),
    last,
    'done',
  ]);
});

it.each([
  [-Infinity, 0],
  [0, -Infinity],
])('goes from %d to %d with no description, and through finite values', async (from, goal) => {
  const { device, end } = await fading(from, goal, { kinds: {} });
  await pass(2020);
  expect([device.sentTo('gain')[24], device.values['gain'], end()]).toEqual([-45, goal, 'done']);
});

it.each([
  ['ease-in', -45],
  ['ease-out', -15],
  ['ease-in-out', -30],
  [(time: number) => time ** 3, -52.5],
] as const)('follows the curve %s', async (curve, halfway) => {
  const { fades, at, show } = mixer({ gain: -60 });
  show();
  await pass(100);
  fades.fade('desk:gain', 0, { over: 2000, curve });
  await pass(1000);
  expect(at('gain').value()).toBeCloseTo(halfway);
});

it('skips steps that round to the same value', async () => {
  const { device, end } = await fading(-4, 0, { kinds: { gain: { ...GAIN, step: 1 } } });
  await pass(2020);
  expect([device.sentTo('gain'), end()]).toEqual([[-3, -2, -1, 0], 'done']);
});

it('ends on time where repeating timers are slowed to a minute', async () => {
  const repeat = setInterval;
  jest
    .spyOn(globalThis, 'setInterval')
    .mockImplementation(((work: () => void, gap: number) =>
      repeat(work, gap === 40 ? 60_000 : gap)) as never);
  const { device, end } = await fading(-50, 0);
  await pass(2020);
  expect([device.sentTo('gain'), end()]).toEqual([[0], 'done']);
});

it('reads an address that nothing shows, starts from that, and lets go of it', async () => {
  const { fades, device } = mixer({ gain: -40 }, { roundTrip: 200 });
  const end = outcomeOf(fades.fade('desk:gain', -20, { over: 1000 }).ended);
  await pass(2000);
  expect([device.sentTo('gain')[0], device.values['gain'], end(), device.subscriptions()]).toEqual([
    expect.closeTo(-39.2),
    -20,
    'done',
    0,
  ]);
  expect(jest.getTimerCount()).toBe(0);
});

it("starts from the expected value, and takes a drag's late echoes for its own page's", async () => {
  const { fades, device, show, drag } = mixer({ gain: -40 }, { roundTrip: 800 });
  show();
  await pass(1000);
  drag('gain', -50, 5, -10);
  const end = outcomeOf(fades.fade('desk:gain', -20, { over: 3000 }).ended);
  await pass(4000);
  expect([Math.max(...device.sentTo('gain').slice(3)) < -10, end()]).toEqual([true, 'done']);
});

it('fades a signal', async () => {
  const { fades } = mixer({});
  const level = signal(0);
  const end = outcomeOf(fades.fade(level, 100, { over: 1000 }).ended);
  await pass(520);
  expect(level()).toBe(52);
  await pass(500);
  expect([level(), end()]).toEqual([100, 'done']);
});

describe.each(['reply', 'report'] as const)('on a slow link, confirmed by %s', (manner) => {
  it('takes fewer steps, has three under way at most, and sends the last on time', async () => {
    const { device, end, startedAt } = await fading(-50, 0, { manner, roundTrip: 800 }, 4000);
    await pass(4810);
    const times = device.sent.map(({ at }) => at - startedAt);
    expect([times.at(-1), end()]).toEqual([4000, 'done']);
    expect(times.length).toBeGreaterThan(10);
    expect(times.slice(3, -1).filter((time, index) => time - times[index] < 800)).toEqual([]);
  });
});

describe.each(MANNERS)('with the manner %s', (manner) => {
  const ROUNDINGS = {
    'whole dB': Math.round,
    'down to 3 dB': (value: number) => 3 * Math.floor(value / 3),
    'up to whole dB': Math.ceil,
    '6 dB': (value: number) => 6 * Math.round(value / 6),
    floats: Math.fround,
    'a ceiling': (value: number) => Math.min(value, -17.3),
  };

  describe.each([0, 150, 800])('at %d ms', (roundTrip) => {
    it.each(Object.entries(ROUNDINGS))(
      'a device that rounds to %s does not end it',
      async (name, round) => {
        for (const [from, goal] of [
          [-48, -5.5],
          [-18, -50.2],
        ]) {
          const { device, end, errors } = await fading(from, goal, { manner, roundTrip });
          device.round = round;
          await timeUntil(end);
          await pass(1000);
          // Only by a report would such a device have confirmed that it stays at its ceiling.
          const isUnconfirmed = manner === 'report' && name === 'a ceiling' && goal > -17.3;
          expect([end(), device.values['gain'], errors.length]).toEqual([
            isUnconfirmed ? 'failed' : 'done',
            round(goal),
            Number(isUnconfirmed),
          ]);
        }
      },
    );

    it.each([-58, -45, -32, 10])("another client's move to %d ends it for good", async (value) => {
      const { device, end } = await fading(
        -50,
        0,
        { manner, roundTrip, kinds: { gain: { ...GAIN, step: 1 } } },
        4000,
      );
      await pass(2500);
      device.change('gain', value);
      await pass(roundTrip / 2 + 10);
      const { length } = device.sent;
      await pass(3000);
      expect([end(), device.sent.length]).toEqual(['other', length]);
    });

    it('and so does one that lands among its steps, on a device that does not round', async () => {
      const { device, end } = await fading(-50, 0, { manner, roundTrip }, 4000);
      await pass(2500);
      device.change('gain', device.values['gain'] + 6.1);
      await pass(1000);
      expect(end()).toBe('other');
    });
  });

  it.each<[string, string, (world: Awaited<ReturnType<typeof fading>>) => unknown]>([
    ['a resting hand', 'hand', ({ at }) => at('gain').grab().release()],
    ['a write', 'replaced', ({ store }) => void store.set('desk:gain', -33)],
    ['another fade', 'replaced', ({ fades }) => fades.fade('desk:gain', 0, { over: 1e6 }).cancel()],
    ['cancel()', 'cancelled', ({ fade }) => fade.cancel()],
    ['a lock', 'failed', ({ parameters }) => parameters.lock('desk:')()],
    ['an outage', 'failed', ({ device }) => (device.cut(), device.restore())],
  ])('%s ends it at once, as %s', async (_, expected, interrupt) => {
    const world = await fading(-50, 0, { manner, roundTrip: 100 });
    await pass(500);
    interrupt(world);
    const { length } = world.device.sent;
    await pass(3000);
    expect([world.end(), world.device.sent.length, world.errors.length]).toEqual([
      expected,
      length,
      Number(expected === 'failed'),
    ]);
  });

  it('a refusal ends it, and is reported once', async () => {
    const { device, end, errors, fade } = await fading(-50, 0, { manner, roundTrip: 100 });
    device.refuses = (_, value) => Number(value) > -30;
    await pass(3000);
    expect([end(), errors, device.sentTo('gain').at(-1) < -25]).toEqual([
      'failed',
      [fade.error?.message],
      true,
    ]);
    expect(errors[0]).toMatch(/fade of "desk:gain".*Refused/);
  });
});

it('is not ended by a device that rounds more coarsely than it is described', async () => {
  const { device, end } = await fading(-50, -5, {
    roundTrip: 150,
    kinds: { gain: { ...GAIN, step: 0.1 } },
  });
  device.round = Math.round;
  await pass(3000);
  expect(end()).toBe('done');
});

it('fails if the device never confirms it', async () => {
  const { device, end } = await fading(-50, 0, { manner: 'report' });
  device.ignores = () => true;
  await timeUntil(end);
  expect(end()).toBe('failed');
});

it('does not begin under a hand', async () => {
  const { fades, at, device, show } = mixer({ gain: 0 });
  show();
  await pass(10);
  const hand = at('gain').grab();
  const { ended } = fades.fade('desk:gain', -20, { over: 100 });
  hand.release();
  await pass(200);
  expect([await ended, device.sent]).toEqual(['hand', []]);
});

it('takes its whole time to a limit, and obeys one that comes later', async () => {
  const { fades, at, device, show } = mixer({ gain: -50 });
  show();
  await pass(10);
  at('gain').limit({ max: -10 });
  const end = outcomeOf(fades.fade('desk:gain', 12, { over: 2000 }).ended);
  await pass(1000);
  expect(at('gain').value()).toBeCloseTo(-30);
  at('gain').limit({ max: -20 });
  await pass(1500);
  expect([Math.max(...device.sentTo('gain')), end()]).toEqual([-20, 'done']);
});

it.each([
  ['missing', 'no current value'],
  ['mute', "type 'switch'"],
  ['name', 'no number to start from'],
])('fails at "%s", and says why', async (path, reason) => {
  const { fades, errors, device } = mixer({ mute: false, name: 'Kick' });
  const end = outcomeOf(fades.fade(`desk:${path}`, 1, { over: 100 }).ended);
  await pass(3100);
  expect([end(), errors, device.sent]).toEqual(['failed', [expect.stringContaining(reason)], []]);
});

it.each([
  [NaN, { over: 1 }, 'goal of a fade'],
  ['0', { over: 1 }, 'goal of a fade'],
  [0, undefined, 'takes an object'],
  [0, {}, '"over" must be'],
  [0, { over: -1 }, '"over" must be'],
  [0, { duration: 1 }, 'no option "duration"'],
  [0, { over: 1, curve: 'log' }, '"curve" must be'],
])('refuses the goal %p with %j', (goal, options, message) => {
  expect(() => mixer({}).fades.fade('desk:gain', goal as never, options as never)).toThrow(message);
});
