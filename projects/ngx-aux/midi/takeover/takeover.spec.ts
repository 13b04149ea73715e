import { signal } from '@angular/core';
import { MixerOptions } from '../../mixing/spec-support/mixer';
import { AuxMidiControl } from '../public-api';
import { pass, rig, run, tick, useSimulatedTime } from '../spec-support/rig';

useSimulatedTime();

/** A fader with no motor, on a value of 60. */
async function fader(options: MixerOptions = {}, control: Partial<AuxMidiControl> = {}) {
  const world = await rig({ raw: 60, 'b/raw': 100 }, options);
  const target = signal('desk:raw');
  const binding = world.midi.bind({ channel: 1, cc: 7, ...control }, () => target());
  await world.arrive();
  return {
    ...world,
    binding,
    target,
    move: (...values: number[]) => world.cc(7, ...values),
    sent: (path = 'raw') => world.device.sentTo(path).map(Math.round),
  };
}

it('waits to catch the value, says which way that is, and is no hand until then', async () => {
  const { move, sent, binding, at } = await fader();
  const shown = () => [binding.status(), binding.direction(), at('raw').held()];
  expect(shown()).toEqual(['catching', undefined, false]);
  move(10, 20, 50);
  expect([shown(), binding.position()]).toEqual([['catching', 'up', false], 50 / 127]);
  move(70, 80);
  expect([shown(), sent()]).toEqual([
    ['ready', undefined, true],
    [70, 80],
  ]);
});

it('does not take a leap from rest for a move across the value', async () => {
  const { move, sent, binding } = await fader();
  move(12);
  await pass(5000);
  move(120, 121);
  expect([sent(), binding.direction()]).toEqual([[], 'down']);
});

it('says so when the device has stayed behind, or is out of reach', async () => {
  const { move, binding, device } = await fader();
  device.round = (value) => Math.min(value, 80);
  move(61, 80, 100, 120);
  await pass(4000);
  expect([binding.status(), binding.direction()]).toEqual(['catching', 'down']);
  device.cut();
  expect(binding.status()).toBe('stale');
});

it('takes a first message only near the value', async () => {
  const far = await fader();
  far.move(127);
  expect([far.sent(), far.binding.direction()]).toEqual([[], 'down']);
  const near = await fader();
  near.move(61, 90);
  expect(near.sent()).toEqual([61, 90]);
});

describe.each(['reply', 'report', 'none'] as const)(
  'with a device that confirms by %s',
  (manner) => {
    it.each([0, 700, 2000, 2900])(
      'keeps the value at a round trip of %i ms, through pauses and turns',
      async (roundTrip) => {
        const { move, sent, values, device, errors } = await fader({ manner, roundTrip });
        const way = [61, 70, 90, 110, 90, 70, 70.6, 40, 20, 45, 64].map(Math.round);
        device.round = (value) => Math.round(value / 4) * 4;
        for (const [index, value] of way.entries()) {
          move(value);
          await pass([30, 400, 1300, 4000][index % 4]);
        }
        await pass(4000);
        expect([sent(), values['raw'], errors]).toEqual([way, 64, []]);
      },
    );

    it('loses it to another client that puts back what was there', async () => {
      const { move, sent, device } = await fader({ manner, roundTrip: 400 });
      move(61, 70);
      await pass(2000);
      device.change('raw', 60);
      await pass(600);
      move(71);
      expect(sent()).toEqual([61, 70]);
    });

    it('loses it to another client, also just after its own move', async () => {
      const { move, sent, device, binding } = await fader({ manner, roundTrip: 400 });
      move(61, 70);
      await pass(300);
      device.change('raw', 61);
      await pass(600);
      move(71, 72);
      expect([sent(), binding.direction()]).toEqual([[61, 70], 'down']);
      move(58);
      expect(sent().at(-1)).toBe(58);
    });
  },
);

it("does not take another client's move for the rounding of a write that is still open", async () => {
  const { move, sent, device } = await fader({ manner: 'report' });
  device.round = (value) => Math.round(value / 2) * 2;
  move(61, 75);
  device.change('raw', 110);
  await pass(2500);
  device.change('raw', 86);
  await pass(1000);
  move(74);
  expect(sent()).toEqual([61, 75]);
});

it.each([Math.round, Math.floor])(
  'keeps it through long pauses where the device rounds to values that it has passed (%#)',
  async (round) => {
    const { move, sent, device, binding } = await fader({ roundTrip: 300 });
    device.round = (value) => round(value / 4) * 4;
    for (const values of [run(61, 70), run(69, 63), [62], run(63, 78)]) {
      move(...values);
      await pass(8000);
      expect([sent().at(-1), binding.status()]).toEqual([values.at(-1), 'ready']);
    }
  },
);

it('keeps it while a device that is slower than settle catches up', async () => {
  const { move, sent, device } = await fader({ manner: 'report' });
  device.roundTrip = 4000;
  for (const value of [61, 70, 80, 90]) {
    move(value);
    await pass(700);
  }
  await pass(2500);
  move(100);
  expect(sent()).toEqual([61, 70, 80, 90, 100]);
});

it.each<[string, (world: Awaited<ReturnType<typeof fader>>) => unknown]>([
  ['code', ({ at }) => at('raw').set(75)],
  ['a hand on the screen', ({ drag }) => drag('raw', 75)],
  ['a fade', ({ fades }) => fades.fade('desk:raw', 75, { over: 100 })],
])('loses it to %s, before the device has heard of that', async (_, write) => {
  const world = await fader({ roundTrip: 2000 });
  world.move(61, 70, 80);
  await pass(600);
  void write(world);
  await pass(200);
  world.move(81, 82);
  await pass(4000);
  world.move(83);
  expect([world.sent().at(-1), world.binding.direction()]).toEqual([75, 'down']);
});

it('does not end a fade that it has not caught', async () => {
  const { move, fades } = await fader();
  const fade = fades.fade('desk:raw', 100, { over: 500 });
  await pass(1000, () => move(5, 6), 100);
  expect(await fade.ended).toBe('done');
});

it.each<[string, (world: Awaited<ReturnType<typeof fader>>) => () => unknown]>([
  [
    'a refusal',
    ({ device }) => ((device.refuses = () => true), () => (device.refuses = () => false)),
  ],
  [
    'writes that got lost',
    ({ device }) => ((device.ignores = () => true), () => (device.ignores = () => false)),
  ],
  ['an outage', ({ device }) => (device.cut(), device.restore)],
  ['a lock', ({ at }) => at('raw').lock()],
  ['a limit', ({ at }) => at('raw').limit({ max: 62 })],
  ['learning', ({ midi }) => (void midi.learn({ only: 'button' }), () => midi.stopLearning())],
  ['its unplugging', ({ unit }) => (unit.unplug(), () => unit.plug())],
])('does not jump after it has moved on during %s', async (_, begin) => {
  const world = await fader({ roundTrip: 100, manner: 'report' });
  world.move(61, 62);
  await pass(300);
  const end = begin(world);
  await pass(10);
  world.move(...run(63, 100));
  await pass(4000);
  end();
  await pass(300);
  world.move(101, 102);
  await pass(300);
  expect(world.values['raw']).toBeCloseTo(62);
  world.move(60);
  await pass(300);
  expect(world.values['raw']).toBeCloseTo(60);
});

it('loses it when its target changes, in the middle of a move and before any effect has run', async () => {
  const { move, sent, target, at, arrive } = await fader();
  move(61, 62);
  target.set('desk:b/raw');
  move(63);
  await arrive();
  move(64);
  expect([sent(), sent('b/raw'), at('raw').held()]).toEqual([[61, 62], [], false]);
  move(101);
  target.set('desk:raw');
  tick();
  await arrive();
  move(102);
  expect([sent(), sent('b/raw')]).toEqual([[61, 62], [101]]);
});

it('does not take two controllers for one fader that has crossed the value', async () => {
  const { move, sent, web, arrive } = await fader();
  const other = web.plug('Other');
  await arrive();
  move(10);
  other.send([0xb0, 7, 120]);
  move(11);
  expect(sent()).toEqual([]);
});

it('catches a value beyond its range at the end, and a choice anywhere on its step', async () => {
  const { midi, cc, device, arrive } = await rig({ raw: 300, mode: 'b', mute: false });
  ['raw', 'mode', 'mute'].forEach((path, cc) => midi.bind({ channel: 1, cc }, `desk:${path}`));
  await arrive();
  cc(0, 120, 127, 0);
  cc(1, 80, 110);
  cc(2, 100, 127, 0);
  expect(device.order()).toEqual(['raw 127', 'raw 0', 'mode c', 'mute true', 'mute false']);
});

describe('scaling', () => {
  it('moves the value at once and the same way, and both reach the end together', async () => {
    const { move, sent, binding, device } = await fader({ roundTrip: 1000 }, { takeover: 'scale' });
    device.round = Math.round;
    move(10);
    expect(sent()).toEqual([]);
    for (const value of run(11, 127)) {
      move(value);
      await pass(40);
    }
    const steps = sent().map((it, index, all) => it - (all[index - 1] ?? 60));
    expect(new Set(steps)).toEqual(new Set([0, 1]));
    expect([sent().at(-1), binding.status()]).toEqual([127, 'ready']);
  });

  it('does not leap at an end that the fader is near and the value is not', async () => {
    const { move, sent } = await fader({}, { takeover: 'scale' });
    move(125, 126, 127);
    expect(sent()).toEqual([65, 70]);
  });
});
