// The library's promise, for the real hold, ledger and store, in front of simulated devices.
import * as fc from 'fast-check';
import { provideAux } from 'ngx-aux';
import { SimulatedDevice } from '../../../devices/simulated-device';
import { useClock, wait } from '../../spec-support/mount';
import { Hand } from '../../src/hold/hand';
import { TwoWayHold } from '../../src/hold/two-way-hold';
import { testStore } from '../spec-support/test-store';
import { targetOf } from './backend-value';

useClock();
jest.setTimeout(120_000);
let warn: jest.SpyInstance;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => warn.mockRestore());

const RUNS = { seed: 20261221, numRuns: 1000 };
const SETTLE = 4000;
const TEMPLATE = -1;

/** Few values, so that they repeat; halves, so that a device has something to round. */
const value = fc.integer({ min: 0, max: 12 }).map((halves) => halves / 2);
const pause = fc.constantFrom(0, 10, 30, 100, 400, 1200);
const steps = (...kinds: string[]) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), who: fc.nat(2), value, pause }), {
    maxLength: 30,
    size: 'max',
  });
type Step = ReturnType<typeof steps> extends fc.Arbitrary<(infer T)[]> ? T : never;
const OURS = ['move', 'move', 'move', 'release', 'release', 'wheel', 'set', 'update', 'rebind'];

const worlds = fc
  .record({
    manner: fc.constantFrom('reply' as const, 'report' as const, 'none' as const),
    roundTrip: fc.constantFrom(2, 20, 150, 800, 2000),
    keeps: fc.constantFrom('all' as const, 'rounded' as const, 'clamped' as const),
    reportGap: fc.constantFrom(0, 0, 120),
    repeats: fc.boolean(),
    answers: fc.boolean(),
    send: fc.constantFrom('live' as const, 'release' as const),
    throttle: fc.constantFrom(0, 50),
  })
  // With neither an answer nor a report, nothing could tell of a refusal or of whose turn came last.
  .map((world) => (world.manner === 'none' ? { ...world, answers: true, reportGap: 0 } : world));
type World = typeof worlds extends fc.Arbitrary<infer T> ? T : never;

/** Three controls, which start on addresses 0, 0 and 1. */
async function play(world: World, script: Step[]) {
  const devices = [new SimulatedDevice(world, 3), new SimulatedDevice(world, 1)];
  const { store } = testStore(
    {
      it: {
        // A backend that gives no promise has been sent its write, and no more.
        confirm: world.manner === 'reply' && !world.answers ? 'report' : world.manner,
        observe: (path, observer) => devices[+path].observe(observer.next),
        set: (path, value) => devices[+path].set(value as number),
      },
    },
    [provideAux({ settle: SETTLE })],
  );
  const faults: string[] = [];
  /** What has been sent to each address. */
  const made: number[][] = [[], []];
  const jumps: string[] = [];

  const controls = [0, 0, 1].map((address) => {
    const hand = new Hand();
    const control = {
      address,
      hand,
      shown: TEMPLATE,
      isUsed: false,
      hold: undefined as unknown as TwoWayHold,
      bind,
    };
    function bind(address: number) {
      control.hold?.close();
      Object.assign(control, { address, shown: NaN, isUsed: false });
      const show = (shown: any) => {
        if (hand.touching || (hand.active && control.isUsed)) faults.push('moved under a hand');
        const allowed = [...made[address].slice(-1), ...unsent(address)];
        if (
          made[address].length > 0 &&
          !allowed.some((it) => [it, devices[address].keep(it)].includes(shown))
        ) {
          jumps.push(`${shown} in place of ${allowed}`);
        }
        control.shown = shown;
      };
      const ends = {
        show,
        reset: () => (control.shown = TEMPLATE),
        report: jest.fn(),
        changed: jest.fn(),
      };
      const target = targetOf(store.getBackendValue(`it:${address}`));
      control.hold = new TwoWayHold(hand, target, ends, { ...world, settle: SETTLE });
      control.hold.pause(false);
      if (Number.isNaN(control.shown)) faults.push("kept another target's value");
    }
    return control;
  });
  const asked: number[][] = [[], []];
  const unsent = (address: number): number[] =>
    controls
      .filter((it) => it.address === address && it.isUsed && it.hand.active)
      .map((it) => it.shown);
  store.beforeSet<number>('it::address', ({ params, value }) =>
    made[+params['address']].push(value),
  );
  controls.forEach((control) => control.bind(control.address));
  await wait(world.roundTrip);

  for (const { kind, who, value, pause } of script) {
    const control = controls[who];
    const { hand, hold, address } = control;
    if (kind === 'other') devices[address].change(value);
    else if (kind === 'lock') devices[address].isLocked = !devices[address].isLocked;
    else if (kind === 'release') hand.touch(false);
    else if (kind === 'rebind') {
      if (!hand.touching) control.bind(1 - address);
    } else if (kind === 'set') {
      asked[address].push(value);
      store.set(`it:${address}`, value).catch(jest.fn());
    } else if (kind === 'update') {
      const mirror = (expected?: number) => {
        if (typeof expected !== 'number') faults.push('updated no value');
        asked[address].push(6 - expected!);
        return 6 - expected!;
      };
      store.update<number>(`it:${address}`, mirror).catch(jest.fn());
    } else if (value !== control.shown) {
      if (kind === 'move') hand.touch(true);
      if (!hold.state.locked) {
        if (control.shown === TEMPLATE) faults.push('took input with no value');
        if (!hand.touching) hand.linger(250);
        asked[address].push(value);
        Object.assign(control, { shown: value, isUsed: true });
        hold.change(value);
      }
    }
    await wait(pause);
  }
  controls.forEach(({ hand }) => hand.touch(false));
  await wait(3 * SETTLE);
  return { faults, jumps, controls, devices, asked, made };
}

function isAmong(part: number[], whole: number[]) {
  const count = (list: number[], value: number) => list.filter((it) => it === value).length;
  return part.every((value) => count(part, value) <= count(whole, value));
}

it('spares the hand, writes only what was asked, and ends at the truth', () =>
  fc.assert(
    fc.asyncProperty(worlds, steps(...OURS, 'other', 'lock'), async (world, script) => {
      const { faults, controls, devices, asked } = await play(world, script);
      expect(faults).toEqual([]);
      devices.forEach(({ written }, address) =>
        expect(isAmong(written, asked[address])).toBe(true),
      );
      for (const { shown, address, hold } of controls) {
        expect(shown).toBe(devices[address].value);
        expect(hold.state).toMatchObject({ pending: false, waiting: false, locked: false });
      }
    }),
    RUNS,
  ));

it("writes a lone control's changes in order, and always its last", () =>
  fc.assert(
    fc.asyncProperty(
      worlds,
      steps('move', 'move', 'release', 'wheel', 'other', 'lock'),
      async (world, script) => {
        const { devices, asked } = await play(
          world,
          script.map((step) => ({ ...step, who: 0 })),
        );
        const { written } = devices[0];
        const found = asked[0].reduce(
          (count, value) => count + Number(value === written[count]),
          0,
        );
        expect([found, written.at(-1)]).toEqual([written.length, asked[0].at(-1)]);
      },
    ),
    RUNS,
  ));

it('shows nothing but the last thing asked, or its outcome, while no other client writes', () =>
  fc.assert(
    fc.asyncProperty(worlds, steps(...OURS), async (world, script) => {
      warn.mockClear();
      expect((await play(world, script)).jumps).toEqual([]);
      if (world.keeps === 'all') expect(warn.mock.calls).toEqual([]);
    }),
    RUNS,
  ));
