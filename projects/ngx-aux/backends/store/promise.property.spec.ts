// The library's promise, for the real hold, ledger and store, in front of simulated devices.
import { TestBed } from '@angular/core/testing';
import * as fc from 'fast-check';
import { AuxAuthor, AuxHand, AuxParameters, provideAux } from 'ngx-aux';
import { SimulatedDevice } from '../../../devices/simulated-device';
import { useClock, wait } from '../../spec-support/mount';
import { Hand } from '../../src/hold/hand';
import { TwoWayHold } from '../../src/hold/two-way-hold';
import { testStore } from '../spec-support/test-store';
import { targetOf } from './backend-value';

useClock();
let warn: jest.SpyInstance;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => warn.mockRestore());

const { SEED = 20261221, RUNS: COUNT = 1000 } = process.env;
const RUNS = { seed: +SEED, numRuns: +COUNT };
jest.setTimeout(120 * +COUNT);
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
const GRABS = ['grab', 'grab', 'let go'];
const GUARDS = ['limit', 'lift', 'guard', 'pause'];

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
        set: (path, value) => (
          checkWrite(+path, value as number),
          devices[+path].set(value as number)
        ),
      },
    },
    [provideAux({ settle: SETTLE })],
  );
  const faults: string[] = [];
  /** What has been sent to each address. */
  const made: number[][] = [[], []];
  const jumps: string[] = [];

  const service = TestBed.inject(AuxParameters);
  const parameters = [0, 1].map((address) => ({
    it: service.get<number>(`it:${address}`),
    grabbed: undefined as { hand: AuxHand<number>; value?: number } | undefined,
    limit: undefined as { max: number; lift(): void } | undefined,
    unlock: undefined as (() => void) | undefined,
    /** The authors whose gestures are under way. */
    authors: new Set<AuxAuthor>(),
    /** What the hooks saw of the last write. */
    context: {} as { author?: AuxAuthor; expected?: number },
  }));
  service.gestures.subscribe(({ phase, parameter, author }) => {
    const { authors } = parameters.find(({ it }) => it === parameter)!;
    if (authors.has(author) !== (phase === 'end')) faults.push(`an unpaired ${phase}`);
    if (!authors.delete(author)) authors.add(author);
  });
  function checkWrite(address: number, value: number) {
    const { limit, unlock, authors, context } = parameters[address];
    const isByHand = context.author!.kind === 'hand';
    if (isByHand && !authors.has(context.author!)) faults.push('a hand wrote outside its gesture');
    if (unlock) faults.push('wrote under a lock');
    if (!limit || value <= limit.max) return;
    if (!isByHand || value > context.expected!) faults.push('passed a limit');
  }

  const controls = [0, 0, 1].map((address) => {
    const hand = new Hand();
    const control = {
      address,
      hand,
      shown: TEMPLATE,
      isUsed: false,
      isPaused: false,
      hold: undefined as unknown as TwoWayHold,
      bind,
    };
    function bind(address: number) {
      control.hold?.close();
      Object.assign(control, { address, shown: NaN, isUsed: false, isPaused: false });
      const show = (shown: any) => {
        if (hand.touching || (hand.active && control.isUsed)) faults.push('moved under a hand');
        if (control.isPaused) faults.push('moved in a pause');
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
        isWithinReach: true,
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
      .map((it) => it.shown)
      .concat(parameters[address].grabbed?.value ?? []);
  store.beforeSet<number>('it::address', (context) => {
    parameters[+context.params['address']].context = context;
    made[+context.params['address']].push(context.value);
  });
  controls.forEach((control) => control.bind(control.address));
  await wait(world.roundTrip);

  for (const { kind, who, value, pause } of script) {
    const control = controls[who];
    const { hand, hold, address } = control;
    const parameter = parameters[address];
    if (kind === 'grab') {
      const grabbed = (parameter.grabbed ??= {
        hand: parameter.it.grab({ send: world.send, throttle: world.throttle }),
      });
      const { value: before } = grabbed;
      grabbed.value = value;
      if (grabbed.hand.move(value)) asked[address].push(value);
      else grabbed.value = before;
    } else if (kind === 'let go') letGo(parameter);
    else if (kind === 'limit' || kind === 'lift') {
      parameter.limit?.lift();
      parameter.limit =
        kind === 'lift' ? undefined : { max: value, lift: parameter.it.limit({ max: value }) };
    } else if (kind === 'guard') {
      const { unlock } = parameter;
      parameter.unlock = unlock ? void unlock() : service.lock(`it:${address}`);
    } else if (kind === 'pause') {
      control.isPaused = !control.isPaused && !hand.active;
      hold.pause(control.isPaused);
    } else if (kind === 'other') devices[address].change(value);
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
    } else if (value !== control.shown && !control.isPaused) {
      if (kind === 'move') hand.touch(true);
      // As the directive does whenever the hand comes on.
      hold.pause(false);
      if (!hold.state.locked) {
        if (control.shown === TEMPLATE) faults.push('took input with no value');
        if (!hand.touching) hand.linger(250);
        asked[address].push(value);
        Object.assign(control, { shown: value, isUsed: true });
        hold.change(value);
      }
    }
    await wait(pause);
    parameters.forEach(({ it, grabbed }, address) => {
      const isOn = ({ hand, isUsed }: typeof control) => hand.touching || (hand.active && isUsed);
      const isHeld = !!grabbed || controls.some((it) => it.address === address && isOn(it));
      if (it.held() !== isHeld) faults.push(`held() is ${!isHeld}`);
    });
  }
  parameters.forEach(letGo);
  for (const control of controls) {
    control.hand.touch(false);
    control.hold.pause((control.isPaused = false));
  }
  await wait(3 * SETTLE);
  return { faults, jumps, controls, devices, asked, made, parameters };
}

function letGo(parameter: { grabbed?: { hand: AuxHand<number> } }) {
  parameter.grabbed?.hand.release();
  parameter.grabbed = undefined;
}

function isAmong(part: number[], whole: number[]) {
  const count = (list: number[], value: number) => list.filter((it) => it === value).length;
  return part.every((value) => count(part, value) <= count(whole, value));
}

it('spares the hand, writes only what was asked, and ends at the truth', () =>
  fc.assert(
    fc.asyncProperty(worlds, steps(...OURS, ...GRABS, 'other', 'lock'), async (world, script) => {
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

it('lets no write pass a guard, knows each hand and author, and ends at the truth after pauses', () =>
  fc.assert(
    fc.asyncProperty(
      worlds,
      steps(...OURS, ...GRABS, ...GUARDS, 'other', 'lock'),
      async (world, script) => {
        const { faults, controls, devices, parameters } = await play(world, script);
        expect(faults).toEqual([]);
        for (const { shown, address, hold } of controls) {
          const { it, authors } = parameters[address];
          expect([shown, it.value()]).toEqual(Array(2).fill(devices[address].value));
          expect([it.held(), authors.size]).toEqual([false, 0]);
          expect(hold.state).toMatchObject({
            pending: false,
            overdue: false,
            stale: false,
            locked: false,
          });
        }
      },
    ),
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
    fc.asyncProperty(worlds, steps(...OURS, ...GRABS), async (world, script) => {
      warn.mockClear();
      expect((await play(world, script)).jumps).toEqual([]);
      if (world.keeps === 'all') expect(warn.mock.calls).toEqual([]);
    }),
    RUNS,
  ));
