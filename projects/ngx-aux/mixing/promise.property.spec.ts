// Fades, recalls, groups and undo at random, with hands, another client and a simulated device, in simulated time.
import fc from 'fast-check';
import { AuxAuthor, AuxHand, AuxWrite } from 'ngx-aux';
import { pass, useSimulatedTime } from '../backends/spec-support/simulated-link';
import { of } from './spec-support/actions';
import { GAIN, MUTE, mixer, sceneOf } from './spec-support/mixer';

const STRIPS = [0, 1, 2];
/** The device rounds to whole dB, if at all. */
const ROUNDING = 1;

const strip = fc.constantFrom(...STRIPS);
const level = fc.oneof(
  fc.constantFrom(-60, 12),
  fc.integer({ min: -600, max: 120 }).map((it) => it / 10),
);
const over = fc.constantFrom(0, 300, 2000);
const setting = fc.record({ level, isMuted: fc.boolean() });

const action = fc.oneof(
  of('fade', { strip, level, over }, 3),
  of(
    'recall',
    { scene: fc.array(fc.option(setting, { freq: 6 }), { minLength: 3, maxLength: 3 }), over },
    5,
  ),
  of('undo', {}, 2),
  of('redo', {}),
  of('link', { strip, name: fc.constantFrom('gain', 'mute'), relative: fc.boolean() }),
  of('master', { level, over }),
  of('hand', { strip, moves: fc.array(level, { maxLength: 3 }), stays: fc.boolean() }, 3),
  of('press', { strip, isMuted: fc.boolean() }),
  of('other', { strip, level }, 2),
  of('otherPress', { strip, isMuted: fc.boolean() }),
  of('limit', { strip, max: fc.constantFrom(-30, -10, 0) }),
  of('lock', { strip, name: fc.constantFrom('gain', 'mute') }),
  of('refuse', { strip, name: fc.constantFrom('gain', 'mute') }),
  of('outage', {}),
  of('lift', {}, 3),
);

const run = fc.record({
  manner: fc.constantFrom('reply', 'report', 'none'),
  roundTrip: fc.constantFrom(0, 100, 800),
  rounding: fc.constantFrom('none', 'described', 'untold'),
  isShown: fc.boolean(),
  start: fc.array(setting, { minLength: 3, maxLength: 3 }),
  actions: fc.array(fc.tuple(action, fc.constantFrom(0, 10, 120, 500, 2500)), {
    minLength: 4,
    maxLength: 16,
  }),
});

type Run = typeof run extends fc.Arbitrary<infer It> ? It : never;

function valuesOf(settings: Run['start'] | (Run['start'][0] | null)[]) {
  return Object.fromEntries(
    settings.flatMap((it, index) =>
      it
        ? [
            [`${index}/mute`, it.isMuted],
            [`${index}/gain`, Math.round(it.level) + 0],
          ]
        : [],
    ),
  );
}

async function play({ manner, roundTrip, rounding, isShown, start, actions }: Run) {
  const gain = rounding === 'described' ? { ...GAIN, step: 1 } : GAIN;
  const world = mixer(valuesOf(start), { manner, roundTrip, kinds: { gain, mute: MUTE } });
  const { device, values, at, parameters, fades, scenes, groups, undo } = world;
  // A device that tells the writer nothing cannot tell it of its rounding either.
  if (rounding !== 'none' && manner !== 'none')
    device.round = (it) => (typeof it === 'number' ? Math.round(it) + 0 : it);
  if (isShown) world.show();
  undo.track('desk:');
  await pass(1000, undefined, 50);

  const faults: string[] = [];
  const [hands, locked, limits] = [
    new Map<string, AuxHand>(),
    new Set<string>(),
    new Map<string, number>(),
  ];
  const recalled = new Map<AuxAuthor | undefined, Record<string, any>>();
  const lifts: (() => unknown)[] = [];
  const masters: ReturnType<typeof at>[] = [];
  let running = 0;
  const watch = (ended: Promise<unknown>) => (running++, void ended.then(() => running--));

  /** The page's writes that the device has yet to take, and when another client last changed each path. */
  const [writes, changedAt] = [[] as AuxWrite[], new Map<string, number>()];
  const sentAt = new Map<AuxWrite, number>();
  parameters.writes.subscribe((write) => {
    const { author, deviceValue: value, deviceValueBefore: before } = write;
    const path = write.parameter.address?.slice(5);
    if (!path) return;
    writes.push(write);
    sentAt.set(write, performance.now());
    const isEasingOff = author.kind === 'hand' && Number(value) <= Number(before);
    if (author.name === 'recall' && value === limits.get(path) && Number(value) < Number(before))
      pushedDownTo.add(`desk:${path} ${value}`);
    if (locked.has(path)) faults.push(`${author.name} passed the lock of ${path}`);
    if (Number(value) > (limits.get(path) ?? Infinity) && !isEasingOff)
      faults.push(`${author.name} passed the limit of ${path}`);
    if (hands.has(path) && hands.get(path)!.author !== author)
      faults.push(`${author.name} fought the hand on ${path}`);
  });
  const lastWriteTo = (path: string, value: unknown) =>
    writes.findLast(
      (it) =>
        it.parameter.address === `desk:${path}` &&
        performance.now() - sentAt.get(it)! >= roundTrip / 2 &&
        device.round(it.deviceValue, path) === value,
    );
  // A device that tells the writer nothing leaves open which of two changes that have crossed came last.
  const hasCrossed = (path: string) =>
    manner === 'none' &&
    device.sent.some(
      (it) => it.path === path && Math.abs(it.at - changedAt.get(path)!) <= roundTrip / 2 + 2,
    );
  // A limit that comes and goes pushes a falling fade down, and lets it return to its course.
  const pushedDownTo = new Set<string>();
  const isBackOnCourse = ({ parameter }: AuxWrite, before: unknown) =>
    pushedDownTo.delete(`${parameter.address} ${before}`);
  let isOther = false;
  device.changed = (path, before) => {
    const write = !isOther && lastWriteTo(path, values[path]);
    const scene = write && write.author.name === 'recall' && recalled.get(write.author.cause);
    if (!write || !scene) return;
    const [mute, gain] = ['mute', 'gain'].map((name) => `${path[0]}/${name}`);
    // What has not reached the page when it writes, it cannot heed. What the page itself does later is meant.
    const isMeddledWith = (other: string) =>
      hasCrossed(other) ||
      (changedAt.get(other) ?? -Infinity) >= sentAt.get(write)! - roundTrip - 20 ||
      (other === mute &&
        writes.some(
          (it) =>
            it.parameter.address === `desk:${mute}` &&
            it.author !== write.author &&
            sentAt.get(it)! >= scene['at'],
        ));
    const opensLoud =
      path === mute &&
      before &&
      !values[mute] &&
      values[gain] > scene[gain] + ROUNDING &&
      !isMeddledWith(gain);
    const risesOpen =
      path === gain &&
      scene[mute] &&
      !values[mute] &&
      values[gain] > Number(before) + ROUNDING &&
      !isMeddledWith(mute) &&
      !isMeddledWith(gain) &&
      !isBackOnCourse(write, before);
    if (opensLoud || risesOpen)
      faults.push(`${path} = ${values[path]} was heard at ${values[gain]}`);
  };
  const changeFromOutside = (path: string, value: unknown) => {
    if (value !== values[path]) changedAt.set(path, performance.now());
    isOther = true;
    device.change(path, value);
    isOther = false;
  };
  const release = (path: string) => (hands.get(path)?.release(), hands.delete(path));
  const grab = (path: string) => hands.get(path) ?? hands.set(path, at(path).grab()).get(path)!;

  for (const [it, gap] of actions) {
    const path =
      'strip' in it
        ? `${it.strip}/${'name' in it ? it.name : 'isMuted' in it ? 'mute' : 'gain'}`
        : '';
    if (it.kind === 'fade') watch(fades.fade(at(path), it.level, { over: it.over }).ended);
    else if (it.kind === 'master' && masters.length > 0)
      watch(fades.fade(masters.at(-1)!, it.level, { over: it.over }).ended);
    else if (it.kind === 'undo' || it.kind === 'redo') watch(undo[it.kind]());
    else if (it.kind === 'other') changeFromOutside(path, Math.round(it.level) + 0);
    else if (it.kind === 'otherPress') changeFromOutside(path, it.isMuted);
    else if (it.kind === 'lift') lifts.shift()?.();
    else if (it.kind === 'recall') {
      const [scene, cause] = [valuesOf(it.scene), { kind: 'code' } as const];
      recalled.set(cause, { ...scene, at: performance.now() });
      watch(scenes.recall(sceneOf(scene), { over: it.over, cause }).ended);
    } else if (it.kind === 'link') {
      const group = groups.link([at(path), at(`${(it.strip + 1) % 3}/${it.name}`)], {
        relative: it.relative,
      });
      if (it.name === 'gain') masters.push(group.master);
      lifts.push(group);
    } else if (it.kind === 'hand' || it.kind === 'press') {
      const hand = grab(path);
      for (const value of it.kind === 'hand' ? it.moves : [it.isMuted]) hand.move(value);
      if (it.kind === 'hand' && it.stays) lifts.push(() => release(path));
      else release(path);
    } else if (it.kind === 'limit' && !limits.has(path)) {
      const lift = at(path).limit({ max: it.max });
      limits.set(path, it.max);
      lifts.push(() => (limits.delete(path), lift()));
    } else if (it.kind === 'lock' && !locked.has(path)) {
      const unlock = at(path).lock();
      locked.add(path);
      lifts.push(() => (locked.delete(path), unlock()));
    } else if (it.kind === 'refuse') {
      device.refuses = (other) => other === path;
      lifts.push(() => (device.refuses = () => false));
    } else if (it.kind === 'outage' && device.isOnline) {
      device.cut();
      lifts.unshift(() => device.restore());
    }
    await pass(gap);
  }

  lifts.forEach((lift) => lift());
  await pass(30_000, undefined, 40);
  const { length } = device.sent;
  world.show();
  await pass(5000, undefined, 100);
  const shown = Object.fromEntries(
    Object.keys(values).map((path) => [path, hasCrossed(path) ? values[path] : at(path).value()]),
  );
  const restless = Object.keys(values).filter(
    (path) => at(path).state().pending || at(path).state().stale,
  );
  expect({ faults, running, restless, sent: device.sent.length, shown }).toEqual({
    faults: [],
    running: 0,
    restless: [],
    sent: length,
    shown: values,
  });
}

useSimulatedTime();

it('no write passes a guard or fights a hand, no channel opens too loud, and all comes to rest', async () => {
  jest.spyOn(console, 'warn').mockImplementation();
  await fc.assert(fc.asyncProperty(run, play), {
    seed: Number(process.env['SEED'] ?? 1),
    numRuns: Number(process.env['RUNS'] ?? 300),
  });
}, 900_000);
