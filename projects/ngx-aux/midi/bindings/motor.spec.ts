import { signal } from '@angular/core';
import { Manners } from '../../../devices/simulated-mackie';
import { pass, rig, tick, useSimulatedTime } from '../spec-support/rig';

useSimulatedTime();

const near = (value: number) => expect.closeTo(value, 2);

async function motor(manners: Manners, roundTrip = 0) {
  const world = await rig({ share: 0.5, 'b/share': 0.9 }, { roundTrip });
  const mackie = world.mackie(manners);
  const target = signal('desk:share');
  const control = { channel: 1, pitchBend: true, motor: true, touch: { note: 104 } } as const;
  const binding = world.midi.bind(control, () => target());
  const trace: number[] = [];
  await pass(roundTrip + 1000);
  expect(world.device.sent).toEqual([]);
  mackie.changed = () => trace.push(mackie.faders[0]);
  return {
    ...world,
    mackie,
    binding,
    trace,
    retarget: (address: string) => (target.set(address), tick()),
    async slide(...positions: number[]) {
      for (const position of positions) {
        mackie.move(0, position);
        await pass(60);
      }
    },
  };
}

describe.each<[string, Manners]>([
  ['a sensor', { returnsAfter: 0 }],
  ['no sensor', { sensesTouch: false }],
  ['a sensor, that reports its travel', { reportsTravel: true }],
  ['no sensor, that reports its travel', { sensesTouch: false, reportsTravel: true }],
])('a motor fader with %s', (_, manners) => {
  it.each([0, 2000])('neither fights nor falls back, at %i ms', async (roundTrip) => {
    const { mackie, slide, trace, values, undo, errors } = await motor(manners, roundTrip);
    undo.track('desk:');
    mackie.touch(0);
    await slide(...Array.from({ length: 40 }, (_, it) => 0.51 + it / 100));
    mackie.release(0);
    await pass(5000);
    expect(trace).toEqual([...trace].sort());
    expect([mackie.fights, mackie.faders[0], values['share'], errors]).toEqual([
      [],
      near(0.9),
      near(0.9),
      [],
    ]);
    void undo.undo();
    await pass(5000);
    expect([mackie.faders[0], undo.canUndo()]).toEqual([near(0.5), false]);
  });

  it('follows other clients, fades and banks, and writes nothing itself', async () => {
    const { mackie, device, fades, retarget, parameters } = await motor(manners, 200);
    const [hands, places] = [jest.fn(), [] as number[]];
    parameters.gestures.subscribe(hands);
    for (const step of [
      () => device.change('share', 0.1),
      () => fades.fade('desk:share', 0.7, { over: 1000 }),
      () => retarget('desk:b/share'),
    ]) {
      step();
      await pass(2000);
      places.push(mackie.faders[0]);
    }
    expect(places).toEqual([0.1, 0.7, 0.9].map(near));
    expect([hands.mock.calls, device.sentTo('b/share')]).toEqual([[], []]);
  });

  it('gives way to a finger during a fade', async () => {
    const { mackie, slide, fades, values } = await motor(manners, 200);
    const fade = fades.fade('desk:share', 1, { over: 2000 });
    await pass(1000);
    mackie.touch(0);
    await slide(0.72, 0.7, 0.66, 0.6, 0.55);
    mackie.release(0);
    await pass(3000);
    expect([await fade.ended, mackie.fights, values['share']]).toEqual(['hand', [], near(0.55)]);
  });

  it('stays under a finger whatever another client does, and then goes to the device', async () => {
    const { mackie, slide, device } = await motor(manners, 100);
    mackie.touch(0);
    await slide(0.52, 0.54);
    await pass(100);
    device.change('share', 0.1);
    await pass(200);
    mackie.release(0);
    await pass(2000);
    expect([mackie.fights, mackie.faders[0]]).toEqual([[], near(0.1)]);
  });

  it.each([
    ['a limit', 0.6, ({ at }: any) => at('share').limit({ max: 0.6 })],
    ['a lock', 0.5, ({ at }: any) => at('share').lock()],
    ['a refusal', 0.5, ({ device }: any) => (device.refuses = () => true)],
    [
      'rounding',
      0.75,
      ({ device }: any) => (device.round = (it: number) => Math.round(it * 4) / 4),
    ],
  ])("ends at the device's value after %s", async (_, value, prepare) => {
    const world = await motor(manners, 800);
    prepare(world);
    world.mackie.touch(0);
    await world.slide(0.55, 0.65, 0.8);
    world.mackie.release(0);
    await pass(5000);
    expect([world.mackie.fights, world.mackie.faders[0], world.values['share']]).toEqual([
      [],
      near(value),
      near(value),
    ]);
  });

  it('finishes its gesture on the old target', async () => {
    const { mackie, slide, retarget, values } = await motor(manners, 100);
    mackie.touch(0);
    await slide(0.45);
    retarget('desk:b/share');
    await slide(0.4, 0.3);
    mackie.release(0);
    await pass(2000);
    expect([values, mackie.faders[0], mackie.fights]).toEqual([
      { share: near(0.3), 'b/share': 0.9 },
      near(0.9),
      [],
    ]);
  });

  it('has to catch a value that was not there when the finger came', async () => {
    const { mackie, slide, retarget, device, binding } = await motor(manners, 300);
    retarget('desk:b/share');
    mackie.touch(0);
    await slide(0.51, 0.52, 0.53, 0.54, 0.55, 0.56, 0.57, 0.58);
    expect([device.sent, binding.direction()]).toEqual([[], 'up']);
    await slide(0.95);
    expect([device.sentTo('b/share'), mackie.fights]).toEqual([[near(0.95)], []]);
  });
});

it.each([
  ['is slow', Array.from({ length: 40 }, (_, it) => 0.51 + it / 100)],
  ['overshoots', [0.7, 0.85, 0.925, 0.915]],
])('writes nothing for a motor that reports its travel, and %s', async (_, reports) => {
  const { slide, device } = await motor({});
  device.change('share', 0.9);
  await pass(20);
  await slide(...reports);
  await pass(2000);
  expect(device.sent).toEqual([]);
});

it('does not end a slow fade for a motor that is a little off', async () => {
  const { mackie, fades } = await motor({});
  const fade = fades.fade('desk:share', 0.45, { over: 5000 });
  await pass(1000);
  mackie.move(0, mackie.faders[0] - 0.02);
  await pass(5000);
  expect(await fade.ended).toBe('done');
});

it('takes a finger that stops a motor on its way, when the motor has had its time', async () => {
  const { mackie, device, values } = await motor({ sensesTouch: false });
  device.change('share', 0.9);
  await pass(50);
  mackie.touch(0);
  mackie.move(0, 0.7);
  await pass(450);
  expect([values['share'], mackie.fights]).toEqual([near(0.7), []]);
});

it('takes it at once from a motor that has travelled in silence before', async () => {
  const { mackie, device, at } = await motor({ sensesTouch: false });
  device.change('share', 0.1);
  await pass(1000);
  device.change('share', 0.9);
  await pass(50);
  mackie.move(0, 0.7);
  expect(at('share').value()).toEqual(near(0.7));
});

it('does not give the new target a message that trails the release', async () => {
  const { mackie, slide, retarget, at, device } = await motor({});
  at('b/share').follow();
  mackie.touch(0);
  await slide(0.3);
  retarget('desk:b/share');
  mackie.release(0);
  mackie.move(0, 0.305);
  await pass(2000);
  expect([device.sentTo('b/share'), mackie.faders[0]]).toEqual([[], near(0.9)]);
});

it('ignores the flicker of a fader at rest, and a resting finger is a hand', async () => {
  const { mackie, device, at, fades } = await motor({});
  mackie.move(0, 0.502);
  const fade = fades.fade('desk:share', 0.5, { over: 1000 });
  expect(at('share').held()).toBe(false);
  mackie.touch(0);
  await pass(5000);
  expect([device.sent, at('share').held(), await fade.ended]).toEqual([[], true, 'hand']);
});

it('has to catch the value where it has no output', async () => {
  const { midi, unit, device, arrive } = await rig({ share: 0.5 });
  const binding = midi.bind({ channel: 1, cc: 7, motor: true, output: 'Nowhere' }, 'desk:share');
  await arrive();
  unit.send([0xb0, 7, 127]);
  expect([binding.status(), device.sent]).toEqual(['no-output', []]);
});
