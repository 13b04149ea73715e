import { signal } from '@angular/core';
import { pass, useSimulatedTime } from '../../backends/spec-support/simulated-link';
import { FADER, GAIN, MUTE, MixerOptions, mixer, outcomeOf, sceneOf } from '../spec-support/mixer';

useSimulatedTime();
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());

const [A, B, C] = ['a/gain', 'b/gain', 'c/gain'];

async function linked(
  start: unknown[],
  relative = true,
  options: MixerOptions = {},
  name = 'gain',
) {
  const paths = start.map((_, index) => `${'abc'[index]}/${name}`);
  const world = mixer(Object.fromEntries(paths.map((path, index) => [path, start[index]])), {
    roundTrip: 200,
    ...options,
  });
  const group = world.groups.link<any>(
    paths.map((path) => `desk:${path}`),
    { relative },
  );
  await pass(1000);
  const settled = async () => (await pass(1000), paths.map((path) => world.values[path]));
  return { ...world, group, settled };
}

it('writes nothing by itself, keeps members equal, and ends when it is called', async () => {
  const { drag, settled, device, group, store } = await linked([-10, -20], false);
  expect(device.sent).toEqual([]);
  drag(B, -15, -5);
  expect(await settled()).toEqual([-5, -5]);
  void store.set(`desk:${A}`, -30);
  expect(await settled()).toEqual([-30, -30]);
  group();
  void store.set(`desk:${A}`, 0);
  expect([await settled(), device.subscriptions()]).toEqual([[0, -30], 0]);
});

describe.each(['reply', 'report', 'none'] as const)('offsets, with the manner %s', (manner) => {
  it.each([
    ['the top', 12, [12, 12, 2]],
    ['the bottom', -58, [-48, -58, -60]],
    ['silence', -60, [-60, -60, -60]],
  ])('last through %s, whichever member leads back', async (_, end, there) => {
    const { drag, settled } = await linked([-10, -20, -30], true, { manner });
    for (const [leader, start] of [
      [A, -10],
      [B, -20],
      [C, -30],
    ] as const) {
      drag(B, -25, end);
      expect(await settled()).toEqual(there);
      drag(leader, start - 3, start);
      expect(await settled()).toEqual([-10, -20, -30]);
    }
  });

  it('last through a limit, and through rounding that nobody has described', async () => {
    const { drag, settled, at, device } = await linked([-10, -20], true, { manner });
    device.round = Math.round;
    at(A).limit({ max: -5 });
    for (let step = 1; step <= 30; step++) {
      drag(B, -20 + 0.4 * step);
      await pass(300);
    }
    expect([await settled(), Math.max(...device.sentTo(A))]).toEqual([[-5, -8], -5]);
    expect(device.sentTo(A).filter((it) => it === -5)).toHaveLength(1);
    drag(B, -20);
    expect(await settled()).toEqual([-10, -20]);
  });
});

it('keeps offsets in dB on a device that has positions', async () => {
  const { drag, at, settled } = await linked([0.75, 0.5], true, { kinds: { gain: FADER } });
  drag(A, -20, -Infinity);
  expect(await settled()).toEqual([0, 0]);
  drag(A, -30);
  await settled();
  expect(at(B).value()).toBeCloseTo(-40, 0);
});

it('leaves a silent member silent, and lets it come up alone', async () => {
  const { drag, settled } = await linked([-10, -60]);
  drag(A, 5);
  expect(await settled()).toEqual([5, -60]);
  drag(B, -59, -40, -20);
  expect(await settled()).toEqual([5, -20]);
  drag(B, -30);
  expect(await settled()).toEqual([-5, -30]);
});

it('brings members up together that were all silent', async () => {
  const { drag, settled } = await linked([-60, -60]);
  drag(A, -50, -20);
  expect(await settled()).toEqual([-20, -20]);
});

it('spreads no report and no recall, and takes their offsets', async () => {
  const { drag, settled, device, scenes } = await linked([-10, -20, -30]);
  device.change(A, -5);
  expect([await settled(), device.sent]).toEqual([[-5, -20, -30], []]);
  scenes.recall(sceneOf({ [B]: -25 }), { over: 500 });
  expect(await settled()).toEqual([-5, -25, -30]);
  drag(C, -31);
  expect(await settled()).toEqual([-6, -26, -31]);
});

it('brings none back from silence with one that another client has raised', async () => {
  const { drag, settled, device } = await linked([0, -20]);
  drag(A, -60);
  await settled();
  device.change(B, -30);
  await settled();
  drag(B, -29);
  expect(await settled()).toEqual([-60, -29]);
});

it('moves one member alone while it is suspended', async () => {
  const { drag, settled, group } = await linked([-10, -20]);
  const resume = group.suspend();
  drag(A, -15);
  resume();
  expect(await settled()).toEqual([-15, -20]);
  drag(A, -10);
  expect(await settled()).toEqual([-10, -15]);
});

it('spares a member that is held or locked, which then does not jump', async () => {
  const { drag, settled, at, errors } = await linked([-10, -20, -30]);
  const [hand, unlock] = [at(B).grab(), at(C).lock()];
  drag(A, 0);
  hand.release();
  unlock();
  expect(await settled()).toEqual([0, -20, -30]);
  drag(A, 1);
  expect([await settled(), errors]).toEqual([[1, -19, -29], []]);
});

it("reports a member's refusal once for a drag", async () => {
  const { drag, settled, device, errors } = await linked([-10, -20, -30]);
  device.refuses = (path) => path === B;
  drag(A, -9, -8, -7);
  expect([await settled(), errors]).toEqual([
    [-7, -20, -27],
    [expect.stringMatching(/"desk:b\/gain" has not followed.*Refused/)],
  ]);
});

it.each([A, B])('keeps the offsets though the device has refused %s for a while', async (path) => {
  for (const manner of ['reply', 'report'] as const) {
    const { drag, settled, device, group } = await linked([0, -6, -20], true, { manner });
    const { master } = group;
    device.refuses = (other) => other === path;
    drag(A, -20);
    expect([Math.max(...(await settled())), await pass(3000)]).toEqual([master.value(), undefined]);
    device.refuses = () => false;
    drag(A, -1);
    expect(await settled()).toEqual([-1, -7, -21]);
  }
});

it("keeps the offsets though a member's device has been out of reach", async () => {
  const { groups, parameters, device, values } = mixer({ [B]: -6 });
  const leader = parameters.get(signal(0));
  groups.link([leader, `desk:${B}`], { relative: true });
  await pass(10);
  device.cut();
  await leader.set(-20);
  device.restore();
  await pass(3000);
  await leader.set(-1);
  await pass(10);
  expect(values[B]).toBe(-7);
});

it('follows a fade', async () => {
  const { fades, settled } = await linked([-10, -20]);
  const end = outcomeOf(fades.fade(`desk:${A}`, -30, { over: 500 }).ended);
  expect([await settled(), end()]).toEqual([[-30, -40], 'done']);
});

it('writes each parameter once where groups overlap in a ring', async () => {
  const { groups, drag, device, values } = mixer({ [A]: -10, [B]: -20, [C]: -30 });
  for (const pair of [
    [A, B],
    [B, C],
    [C, A],
    [A, B],
  ])
    groups.link(
      pair.map((it) => `desk:${it}`),
      { relative: true },
    );
  await pass(10);
  drag(B, -15);
  await pass(10);
  drag(C, -20);
  await pass(10);
  expect([Object.values(values), device.sent.length]).toEqual([[0, -10, -20], 6]);
});

it('makes a mute group of switches, also of a mute and an "on"', async () => {
  const on = { type: 'switch', silent: 0, device: 'position' } as const;
  const { groups, drag, values } = mixer(
    { '1/mute': false, '2/mute': true, '3/on': 1 },
    { kinds: { mute: MUTE, on } },
  );
  const { master } = groups.link<boolean>(Object.keys(values).map((it) => `desk:${it}`));
  await pass(10);
  expect(master.value()).toBe(false);
  drag('3/on', false);
  await pass(10);
  expect([Object.values(values), master.value()]).toEqual([[true, true, 0], true]);
  await master.set(false);
  await pass(10);
  expect(Object.values(values)).toEqual([false, false, 1]);
});

it('links signals', async () => {
  const { groups, parameters } = mixer({});
  const [left, right] = [signal(1), signal(3)];
  groups.link([left, right], { relative: true });
  await parameters.get(left).set(5);
  expect(right()).toBe(7);
});

describe('a master', () => {
  it('shows the highest member, and moves all through silence and back', async () => {
    const { group, settled, device } = await linked([-20, -10]);
    const { master } = group;
    expect([master.value(), master.description()]).toEqual([-10, { ...GAIN, name: 'Group' }]);
    const hand = master.grab();
    hand.move(-60);
    expect([await settled(), master.value()]).toEqual([[-60, -60], -60]);
    hand.move(0);
    hand.release();
    expect(await settled()).toEqual([-10, 0]);
    device.change(A, 6);
    expect([await settled(), master.value()]).toEqual([[6, 0], 6]);
  });

  it('can be faded, in the units of a device that has positions', async () => {
    const { group, fades, settled, at } = await linked([0.75, 0.5], true, {
      kinds: { gain: FADER },
    });
    const end = outcomeOf(fades.fade(group.master, -20, { over: 500 }).ended);
    await settled();
    expect([end(), at(A).value(), at(B).value()]).toEqual([
      'done',
      expect.closeTo(-20, 0),
      expect.closeTo(-30, 0),
    ]);
  });

  it('moves the others by its own distance while the highest is locked, or moved by another client', async () => {
    const { group, settled, at, device } = await linked([0, -6, -20]);
    const unlock = at(A).lock();
    const hand = group.master.grab();
    for (const value of [-2, -4, -6]) hand.move(value);
    unlock();
    expect(await settled()).toEqual([0, -12, -26]);
    device.change(A, -30);
    await settled();
    hand.move(-7);
    expect(await settled()).toEqual([-31, -13, -27]);
  });

  it.each([-60, 12])('keeps the offsets when an undo takes the members back to %d', async (end) => {
    const { group, settled, undo, drag } = await linked([0, -6, -20]);
    undo.track('desk:');
    for (const value of [end, -30]) {
      drag(B, value);
      await settled();
    }
    void undo.undo();
    await settled();
    await group.master.set(0);
    expect(await settled()).toEqual([0, -6, -20]);
  });

  it.each<[string, (world: Awaited<ReturnType<typeof linked>>) => unknown]>([
    ['a recall', ({ scenes }) => scenes.recall(sceneOf({ [A]: -60, [B]: -60 }))],
    ['a timed one', ({ scenes }) => scenes.recall(sceneOf({ [A]: -60, [B]: -60 }), { over: 5000 })],
    [
      'another client',
      ({ device }) => (device.change(A, -60), setTimeout(device.change, 300, B, -60)),
    ],
  ])('brings back the offsets that %s has silenced, and no unused member', async (_, silence) => {
    for (const isBound of [true, false]) {
      const world = await linked([0, -20, -60]);
      if (isBound) world.group.master.follow();
      world.device.change(B, -6);
      await pass(3000);
      silence(world);
      await pass(9000);
      await world.group.master.set(0);
      expect(await world.settled()).toEqual([0, -6, -60]);
    }
  });

  it('can be faded before its members have been read', async () => {
    const { groups, fades, values } = mixer({ [A]: 0, [B]: -6 }, { roundTrip: 200 });
    const { master } = groups.link<number>([`desk:${A}`, `desk:${B}`], { relative: true });
    const end = outcomeOf(fades.fade(master, -10, { over: 500 }).ended);
    await pass(2000);
    expect([end(), Object.values(values)]).toEqual(['done', [-10, -16]]);
  });

  describe.each([0, 800])('in a fade, at %d ms', (roundTrip) => {
    it.each<[string, string, (world: Awaited<ReturnType<typeof linked>>) => unknown]>([
      ['a hand on a member', 'hand', ({ at }) => at(B).grab().release()],
      ["another client's move of one", 'other', ({ device }) => device.change(B, -59)],
      ['a recall of one', 'replaced', ({ scenes }) => scenes.recall(sceneOf({ [B]: -50 }))],
      ['a refusal', 'failed', ({ device }) => (device.refuses = (path) => path === B)],
    ])('%s ends it as %s', async (_, expected, interrupt) => {
      for (const leader of ['master', A]) {
        const world = await linked([0, -6], true, { roundTrip });
        const target = leader === A ? world.at(A) : world.group.master;
        const end = outcomeOf(world.fades.fade(target, -40, { over: 5000 }).ended);
        await pass(2000);
        interrupt(world);
        await pass(6000);
        expect([end(), world.values[A] > -30, world.errors.length]).toEqual([
          expected,
          true,
          Number(expected === 'failed'),
        ]);
      }
    });

    it('a locked member does not, and the link sets its pace', async () => {
      const { at, fades, group, values, device } = await linked([0, -6], true, { roundTrip });
      at(A).lock();
      const end = outcomeOf(fades.fade(group.master, -40, { over: 4000 }).ended);
      await pass(5000);
      expect([end(), Object.values(values), group.master.value()]).toEqual(['done', [0, -46], 0]);
      expect(device.sent.length).toBeLessThanOrEqual(roundTrip ? 20 : 100);
    });
  });

  it('goes back if its members refuse', async () => {
    const { group, settled, device } = await linked([-20, -10]);
    device.refuses = () => true;
    await group.master.set(0);
    expect([await settled(), group.master.value()]).toEqual([[-20, -10], -10]);
  });

  it('is locked until its members have values, and once it is unlinked', async () => {
    const { groups } = mixer({ [A]: 0 }, { roundTrip: 200 });
    const group = groups.link([`desk:${A}`], { relative: true });
    const isLocked = () => group.master.state().locked;
    expect([isLocked(), await pass(300), isLocked(), group(), isLocked()]).toEqual([
      true,
      undefined,
      false,
      undefined,
      true,
    ]);
  });
});

it.each([
  ['desk:a', {}, 'must be a list'],
  [[], {}, 'at least one'],
  [['desk:a'], { relativ: true }, 'no option "relativ"'],
  [['desk:a'], { relative: 1 }, '"relative" must be'],
])('refuses to link %j with %j', (targets, options, message) => {
  expect(() => mixer({}).groups.link(targets as never, options as never)).toThrow(message);
});
