import * as fc from 'fast-check';
import { useClock, wait } from '../../spec-support/mount';
import { Hand } from './hand';
import { TwoWayHold } from './two-way-hold';

useClock();
jest.setTimeout(60_000);

const RUNS = { seed: 20261221, numRuns: 1000 };

/** Few values, so that they repeat; halves, so that a device has something to round. */
const value = fc.integer({ min: 0, max: 12 }).map((halves) => halves / 2);
const pause = fc.constantFrom(0, 10, 30, 100, 400, 1200);
const step = (...kinds: string[]) => fc.tuple(fc.constantFrom(...kinds), value, pause);
const GESTURES = ['move', 'move', 'move', 'release', 'wheel'];

const world = fc.record({
  roundTrip: fc.constantFrom(2, 20, 150, 800, 2000),
  keeps: fc.constantFrom('all', 'rounded', 'clamped'),
  /** The device reports at most this often, and so skips echoes. */
  reportGap: fc.constantFrom(0, 0, 120),
  repeats: fc.boolean(),
  answers: fc.boolean(),
  send: fc.constantFrom('live' as const, 'release' as const),
  throttle: fc.constantFrom(0, 50),
});
type World = typeof world extends fc.Arbitrary<infer T> ? T : never;

async function play(world: World, steps: [string, number, number][]) {
  const travel = (work: () => void) => setTimeout(work, world.roundTrip / 2);
  const keep = (value: number) =>
    ({ all: value, rounded: Math.round(value), clamped: Math.min(value, 4) })[world.keeps];
  const device = { value: 3, locked: false, reporting: false };
  const report = () => {
    const { value } = device;
    device.reporting = false;
    travel(() => hold.receive(value));
  };
  const store = (value: number) => {
    if (keep(value) === device.value && !world.repeats) return;
    device.value = keep(value);
    if (!world.reportGap) return report();
    if (!device.reporting) setTimeout(report, world.reportGap);
    device.reporting = true;
  };

  const seen = { widget: 3, underHand: 0, jumps: 0, made: [] as number[], sent: [] as number[] };
  const hand = new Hand();
  const hold: TwoWayHold = new TwoWayHold(
    hand,
    {
      show: (shown: any) => {
        if (hand.active) seen.underHand++;
        if (shown !== keep(seen.made.at(-1) ?? 3)) seen.jumps++;
        seen.widget = shown;
      },
      write: (written: any) => {
        seen.sent.push(written);
        const answer = new Promise<void>((resolve, reject) =>
          travel(() => {
            if (!device.locked) store(written);
            travel(device.locked && world.answers ? reject : resolve);
          }),
        );
        return world.answers ? answer : undefined;
      },
      refused: () => undefined,
      changed: () => undefined,
    },
    { ...world, settle: 3000 },
  );
  hold.receive(device.value);

  for (const [kind, value, pause] of steps) {
    if (kind === 'other') store(value);
    else if (kind === 'lock') device.locked = !device.locked;
    else if (kind === 'release') hand.touch(false);
    else if (value !== seen.widget) {
      if (kind === 'move') hand.touch(true);
      else if (!hand.touching) hand.linger(250);
      seen.made.push((seen.widget = value));
      hold.change(value);
    }
    await wait(pause);
  }
  hand.touch(false);
  await wait(10_000);
  return { ...seen, device: device.value, state: hold.state };
}

function isSubsequence(part: number[], whole: number[]) {
  return whole.reduce((found, value) => found + Number(value === part[found]), 0) === part.length;
}

it('spares the hand, writes only what the user made, and ends at the truth', () =>
  fc.assert(
    fc.asyncProperty(
      world,
      fc.array(step(...GESTURES, 'other', 'lock'), { maxLength: 30, size: 'max' }),
      async (world, steps) => {
        const seen = await play(world, steps);
        expect(seen.underHand).toBe(0);
        expect(isSubsequence(seen.sent, seen.made)).toBe(true);
        expect(seen.sent.at(-1)).toBe(seen.made.at(-1));
        expect(seen.widget).toBe(seen.device);
        expect(seen.state).not.toBe('pending');
      },
    ),
    RUNS,
  ));

it("shows nothing but the outcome of the user's last change, while they are alone", () =>
  fc.assert(
    fc.asyncProperty(
      world,
      fc.array(step(...GESTURES), { maxLength: 30, size: 'max' }),
      async (world, steps) => expect((await play(world, steps)).jumps).toBe(0),
    ),
    RUNS,
  ));
