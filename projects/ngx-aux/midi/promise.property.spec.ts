// Hardware hands at random, against hands on the screen, fades and a second client, in simulated time.
import { signal } from '@angular/core';
import fc from 'fast-check';
import { AuxHand } from 'ngx-aux';
import { BANK, KEYS } from '../../devices/simulated-mackie';
import { of } from '../mixing/spec-support/actions';
import { GAIN, MUTE } from '../mixing/spec-support/mixer';
import { pass, rig, tick, useSimulatedTime } from './spec-support/rig';

/** The strips on the first two faders of two banks. */
const STRIPS = [0, 1, 8, 9];
const RANGE = 72;

/** What a catch may move beyond the fader's own step, in dB: its nearness, and the device's rounding. */
const SLACK = 0.012 * RANGE + 0.5;

const strip = fc.constantFrom(...STRIPS);
const fader = fc.constantFrom(0, 1);
const level = fc.integer({ min: -60, max: 12 });
const steps = (size: number) =>
  fc.array(fc.integer({ min: -size, max: size }), { minLength: 1, maxLength: 8 });

const action = fc.oneof(
  of('plain', { steps: steps(20) }, 6),
  of('motor', { fader, steps: steps(15), stays: fc.boolean(), banks: fc.boolean() }, 5),
  of('pot', { ticks: fc.constantFrom(-3, -1, 1, 3) }),
  of('mute', { fader }),
  of('bank', {}),
  of('retarget', { strip }),
  of('screen', { strip, level, stays: fc.boolean() }, 3),
  of('fade', { strip, level, over: fc.constantFrom(300, 2000) }, 3),
  of('other', { strip, level }, 3),
  of('limit', { strip, level }),
  of('replug', {}),
);

const story = fc.record({
  roundTrip: fc.constantFrom(0, 100, 800, 2000),
  manner: fc.constantFrom('reply' as const, 'report' as const),
  rounds: fc.boolean(),
  sensesTouch: fc.boolean(),
  reportsTravel: fc.boolean(),
  actions: fc.array(fc.tuple(action, fc.constantFrom(0, 40, 300, 700, 2500)), {
    minLength: 3,
    maxLength: 14,
  }),
});

type Story = typeof story extends fc.Arbitrary<infer It> ? It : never;

useSimulatedTime();

async function play({ roundTrip, manner, rounds, actions, ...manners }: Story) {
  const start = STRIPS.flatMap((it) => [
    [`${it}/gain`, -20],
    [`${it}/mute`, false],
  ]);
  const world = await rig(Object.fromEntries(start), {
    roundTrip,
    manner,
    kinds: { gain: GAIN, mute: MUTE },
  });
  const { midi, device, values, at } = world;
  const faults: string[] = [];
  const [mackie, plain, target] = [world.mackie(manners), world.web.plug('Plain'), signal(0)];
  const gainOf = (strip: number) => (STRIPS.includes(strip) ? `desk:${strip}/gain` : null);
  const surface = midi.mackie(
    () =>
      Array.from({ length: 10 }, (_, it) => ({
        level: gainOf(it),
        pan: gainOf(it),
        mute: gainOf(it)?.replace('gain', 'mute'),
      })),
    { port: 'Faders' },
  );
  midi.bind({ port: 'Plain', channel: 1, cc: 7 }, () => gainOf(target()));
  device.round = (value) => (rounds && typeof value === 'number' ? Math.round(value) : value);
  world.show();
  await pass(roundTrip + 1000);

  /** What the fingers have been on, and so may write to. */
  const meant = new Set<string>();
  world.parameters.writes.subscribe(({ author, parameter }) => {
    if (author.name === 'midi' && !meant.has(parameter.address!))
      faults.push(`${parameter.address} was not meant.`);
  });
  const fingers = new Map<number, string>();
  const lift = (fader: number) => fingers.delete(fader) && mackie.release(fader);
  const bank = () => mackie.press(surface.first() === 0 ? BANK.right : BANK.left);
  const undoings: (() => void)[] = [];
  let screen: AuxHand | undefined;
  let place = 70;
  let hasWritten = false;

  for (const [it, pause] of actions) {
    if (it.kind === 'plain') {
      const parameter = at(`${target()}/gain`);
      meant.add(parameter.address!);
      for (const step of it.steps) {
        const [before, from] = [parameter.value(), place];
        place = Math.min(Math.max(place + step, 0), 127);
        plain.send([0xb0, 7, place]);
        const [moved, allowed] = [
          Math.abs(parameter.value() - before),
          (Math.abs(place - from) * RANGE) / 127,
        ];
        const isBeyondLimit = before > (parameter.limits()?.max ?? Infinity);
        hasWritten ||= moved > 0;
        if (moved > allowed + SLACK && !isBeyondLimit)
          faults.push(`It jumped from ${before} to ${parameter.value()}.`);
        await pass(30);
      }
    } else if (it.kind === 'motor') {
      if (!fingers.has(it.fader)) {
        // Nobody takes hold of a fader that is racing. With no sensor, a quick return is the same gesture.
        await pass(manners.sensesTouch ? 300 : 1000);
        fingers.set(it.fader, gainOf(surface.first() + it.fader)!);
        meant.add(fingers.get(it.fader)!);
        mackie.touch(it.fader);
      }
      // With no sensor, a finger cannot be known before it has moved further than a motor's error.
      for (const [index, step] of [mackie.faders[it.fader] > 0.5 ? -8 : 8, ...it.steps].entries()) {
        const fights = mackie.fights.length;
        mackie.move(it.fader, Math.min(Math.max(mackie.faders[it.fader] + step / 100, 0), 1));
        if (index === 0 && !manners.sensesTouch) {
          await pass(410);
          mackie.move(it.fader, mackie.faders[it.fader]);
        }
        if (index === 1 && it.banks) bank();
        await pass(40);
        if (mackie.fights.length > fights) faults.push(mackie.fights.at(-1)!);
      }
      if (!it.stays || !manners.sensesTouch) lift(it.fader);
    } else if (it.kind === 'pot') {
      meant.add(gainOf(surface.first())!);
      mackie.turn(0, it.ticks);
    } else if (it.kind === 'mute') {
      meant.add(`desk:${surface.first() + it.fader}/mute`);
      mackie.press(KEYS.mute + it.fader);
    } else if (it.kind === 'bank') bank();
    else if (it.kind === 'retarget') target.set(it.strip);
    else if (it.kind === 'fade') world.fades.fade(gainOf(it.strip)!, it.level, { over: it.over });
    else if (it.kind === 'other') device.change(`${it.strip}/gain`, it.level);
    else if (it.kind === 'limit') undoings.push(at(`${it.strip}/gain`).limit({ max: it.level }));
    else if (it.kind === 'screen') {
      screen?.release();
      screen = at(`${it.strip}/gain`).grab();
      screen.move(it.level);
      if (!it.stays) screen.release();
    } else {
      [0, 1].forEach(lift);
      world.unit.unplug();
      await pass(20);
      world.unit.plug();
      await pass(20);
    }
    tick();
    await pass(pause, undefined, 20);
    if (pause > 1000)
      [...meant].forEach(
        (address) => [...fingers.values()].includes(address) || meant.delete(address),
      );
  }

  [0, 1].forEach(lift);
  screen?.release();
  undoings.forEach((undo) => undo());
  await pass(10_000, undefined, 50);
  expect([faults, mackie.fights, world.errors]).toEqual([[], [], []]);
  for (const fader of [0, 1]) {
    const shown = surface.first() + fader;
    expect(mackie.faders[fader] * RANGE - 60).toBeCloseTo(values[`${shown}/gain`], 0);
    expect(mackie.lamps.has(KEYS.mute + fader)).toBe(values[`${shown}/mute`]);
  }
  expect(STRIPS.filter((it) => at(`${it}/gain`).held())).toEqual([]);
  return hasWritten;
}

it('no value jumps, no motor fights, nothing unmeant is sent, and the unit ends at the device', async () => {
  const numRuns = Number(process.env['RUNS'] ?? 500);
  let caught = 0;
  await fc.assert(
    fc.asyncProperty(story, async (it) => {
      jest.clearAllTimers();
      caught += Number(await play(it));
    }),
    { seed: Number(process.env['SEED'] ?? 1), numRuns },
  );
  // Or a fader that never moved anything would pass.
  expect(caught).toBeGreaterThan(numRuns / 4);
}, 600_000);
