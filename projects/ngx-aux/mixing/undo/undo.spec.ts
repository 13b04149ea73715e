import { pass, timeUntil, useSimulatedTime } from '../../backends/spec-support/simulated-link';
import { MixerOptions, mixer, outcomeOf, sceneOf } from '../spec-support/mixer';

useSimulatedTime();
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());

const [A, B, MUTE] = ['a/gain', 'b/gain', 'a/mute'];

async function tracked(options: MixerOptions = {}) {
  const world = mixer({ [A]: -10, [B]: -20, [MUTE]: false }, { roundTrip: 200, ...options });
  world.show();
  world.undo.track('desk:');
  await pass(2000);
  const settled = async () => (await pass(7000, undefined, 20), Object.values(world.values));
  const can = () => [world.undo.canUndo(), world.undo.canRedo()];
  return { ...world, settled, can };
}

describe.each(['reply', 'report', 'none'] as const)('with the manner %s', (manner) => {
  it.each([0, 1500])(
    'has a step for each gesture, however quickly they follow, at %d ms',
    async (roundTrip) => {
      const { undo, drag, settled, at, can, errors } = await tracked({ manner, roundTrip });
      expect(can()).toEqual([false, false]);
      drag(A, -9, -8);
      drag(A, -7, -6);
      drag(MUTE, true);
      drag(MUTE, false);
      void undo.undo();
      await pass(10);
      expect(at(MUTE).value()).toBe(true);
      void undo.undo();
      void undo.undo();
      expect([await settled(), can()]).toEqual([
        [-8, -20, false],
        [true, true],
      ]);
      for (let count = 0; count < 3; count++) void undo.redo();
      expect([await settled(), can()]).toEqual([
        [-6, -20, false],
        [true, false],
      ]);
      for (let count = 0; count < 5; count++) void undo.undo();
      expect([await settled(), can(), errors]).toEqual([[-10, -20, false], [false, true], []]);
    },
  );

  it('takes back a move that the device has rounded', async () => {
    const { undo, drag, settled, device } = await tracked({ manner });
    device.round = Math.round;
    drag(A, -8.7, -5.4);
    await settled();
    void undo.undo();
    expect(await settled()).toEqual([-10, -20, false]);
  });

  it('has no step for a refused move, which leaves redo as it was', async () => {
    const { undo, drag, settled, device, can } = await tracked({ manner });
    drag(A, 0);
    void undo.undo();
    await settled();
    device.refuses = () => true;
    drag(B, -5, -4);
    await settled();
    expect(can()).toEqual([false, true]);
  });

  it.each([-30, -4.5])(
    'spares what another client has changed to %d, and says so',
    async (value) => {
      const { undo, scenes, settled, device } = await tracked({ manner });
      scenes.recall(sceneOf({ [A]: -5, [B]: -5 }));
      await settled();
      device.change(A, value);
      await settled();
      const result = outcomeOf(undo.undo());
      expect(await settled()).toEqual([value, -20, false]);
      expect([result(), undo.spared()]).toEqual([
        {
          outcomes: { 'desk:a/gain': 'other', 'desk:b/gain': 'done' },
          errors: {},
          spared: ['desk:a/gain'],
        },
        ['desk:a/gain'],
      ]);
      void undo.redo();
      expect([await settled(), undo.spared()]).toEqual([[value, -5, false], []]);
    },
  );
});

it('has none for a resting hand, a drag that comes back, an ignored move or a plain write', async () => {
  const { undo, drag, settled, store, can, device, at } = await tracked({ manner: 'report' });
  drag(A);
  drag(A, 0, -10);
  void store.set(`desk:${B}`, 0);
  await settled();
  device.ignores = () => true;
  drag(A, 5);
  await settled();
  expect([can(), await undo.undo(), at(A).value()]).toEqual([
    [false, false],
    { outcomes: {}, errors: {}, spared: [] },
    -10,
  ]);
});

it('has none for an action, which cannot be taken back', async () => {
  const { undo, drag, show, device } = mixer({ go: 0 }, { kinds: { go: { type: 'action' } } });
  undo.track('desk:');
  show();
  await pass(10);
  drag('go', 1);
  await pass(10);
  expect([device.sentTo('go'), undo.canUndo()]).toEqual([[1], false]);
});

it('takes back the part of a drag that was not refused', async () => {
  const { undo, drag, settled, device } = await tracked();
  device.refuses = (_, value) => Number(value) > 0;
  drag(A, -5, 5);
  await settled();
  void undo.undo();
  expect(await settled()).toEqual([-10, -20, false]);
});

it("takes back all that a group has made of a gesture, also of its master's, and sets no group off", async () => {
  const { undo, drag, settled, groups, at, can } = await tracked();
  const { master } = groups.link<number>([`desk:${A}`, `desk:${B}`]);
  drag(A, -5, 0);
  await settled();
  const hand = master.grab();
  hand.move(-40);
  hand.release();
  void undo.undo();
  expect(await settled()).toEqual([0, 0, false]);
  void undo.undo();
  expect([await settled(), can(), at(B).value()]).toEqual([[-10, -20, false], [false, true], -20]);
});

it.each([500, 9000])(
  'takes back a fade and a timed recall after %d ms, and ends them',
  async (time) => {
    const { undo, fades, scenes, settled, can } = await tracked();
    const ends = [
      () => fades.fade(`desk:${A}`, 0, { over: 2000 }),
      () => scenes.recall(sceneOf({ [A]: 10, [B]: 0, [MUTE]: true }), { over: 2000 }),
    ];
    for (const start of ends) {
      start();
      await pass(time);
      void undo.undo();
      expect([await settled(), can()]).toEqual([
        [-10, -20, false],
        [false, true],
      ]);
    }
  },
);

it('ends a recall that has not written yet, and not the step before it', async () => {
  const { undo, scenes, drag, settled, can } = await tracked();
  drag(B, 0);
  scenes.recall(sceneOf({ [A]: 10, unread: 1 }), { over: 2000 });
  void undo.undo();
  expect([await settled(), can()]).toEqual([
    [-10, 0, false],
    [true, false],
  ]);
});

it('makes one step of fades that have one cause', async () => {
  const { undo, fades, settled, can } = await tracked();
  const cause = { kind: 'code', name: 'crossfade' } as const;
  for (const path of [A, B]) fades.fade(`desk:${path}`, 0, { over: 200, cause });
  await settled();
  void undo.undo();
  expect([await settled(), can()]).toEqual([
    [-10, -20, false],
    [false, true],
  ]);
});

it('makes a new step of a cause that is used again after other work', async () => {
  const { undo, fades, drag, settled } = await tracked();
  const cause = { kind: 'code' } as const;
  fades.fade(`desk:${A}`, 0, { over: 200, cause });
  await settled();
  drag(A, -15);
  fades.fade(`desk:${A}`, -30, { over: 200, cause });
  for (const before of [-30, -15, 0, -10]) {
    expect((await settled())[0]).toBe(before);
    void undo.undo();
  }
});

describe.each([true, false])('one that waits its turn, with controls: %s,', (isShown) => {
  async function waiting(second: 'undo' | 'redo', ...steps: Record<string, unknown>[]) {
    const world = mixer({ [A]: -10, [B]: -20, [MUTE]: false }, { roundTrip: 300 });
    if (isShown) world.show();
    world.undo.track('desk:');
    for (const step of steps) await timeUntil(outcomeOf(world.scenes.recall(sceneOf(step)).ended));
    await pass(1000);
    void world.undo.undo();
    await pass(100);
    const result = outcomeOf(world.undo[second]());
    await pass(100);
    return { ...world, result };
  }

  it.each([
    ['undo', 'recall', -20],
    ['undo', 'fade', -20],
    ['redo', 'recall', -5],
  ] as const)('as an %s, gives way to a later %s, and does the rest', async (second, later, b) => {
    const { scenes, fades, values } = await waiting(
      second,
      { [A]: 0, [B]: 0 },
      { [A]: -30, [B]: -5, [MUTE]: true },
    );
    if (later === 'fade') fades.fade(`desk:${A}`, -45, { over: 1000 });
    else scenes.recall(sceneOf({ [A]: -45 }));
    await pass(5000);
    expect([values[A], values[B]]).toEqual([-45, b]);
  });

  it('opens no channel whose level a later fade has yet to bring down', async () => {
    const { fades, values, result } = await waiting(
      'undo',
      { [A]: 10, [MUTE]: true },
      { [A]: 12, [B]: 0 },
    );
    fades.fade(`desk:${A}`, -45, { over: 20_000 });
    await timeUntil(result);
    expect([result()!.outcomes[`desk:${MUTE}`], values[MUTE]]).toEqual(['blocked', true]);
  });
});

it('opens a channel only once its level is back, and ignores safes', async () => {
  const { undo, scenes, settled, device } = await tracked();
  scenes.recall(sceneOf({ [MUTE]: true, [A]: 10 }));
  await settled();
  scenes.safe('desk:');
  void undo.undo();
  await settled();
  const [level, mute] = device.sent.slice(2);
  expect([level.path, mute.path, mute.at - level.at >= 200]).toEqual([A, MUTE, true]);
});

it('closes a channel again whose opening was confirmed only after settle', async () => {
  const { undo, scenes, device, values } = mixer({ [A]: 8, [MUTE]: true }, { roundTrip: 2000 });
  undo.track('desk:');
  const result = outcomeOf(scenes.recall(sceneOf({ [A]: -20, [MUTE]: false })).ended);
  await pass(2000);
  device.roundTrip = 3500;
  await timeUntil(result);
  device.roundTrip = 2000;
  await timeUntil(outcomeOf(undo.undo()));
  expect([Object.values(result()!.outcomes), values, device.order().slice(2)]).toEqual([
    ['done', 'done'],
    { [A]: 8, [MUTE]: true },
    [`${MUTE} true`, `${A} 8`],
  ]);
});

it('takes back a coarsely rounded move whose control has gone', async () => {
  const { undo, device, at, values } = mixer({ [A]: 0 }, { roundTrip: 300, kinds: {} });
  undo.track('desk:');
  device.round = (value) => 3 * Math.round(value / 3);
  const hand = at(A).grab();
  await pass(400);
  hand.move(-31.2);
  hand.release();
  await pass(1000);
  await timeUntil(outcomeOf(undo.undo()));
  await pass(500);
  expect([values[A], device.subscriptions()]).toEqual([0, 0]);
});

it('spares a held or locked control', async () => {
  const { undo, scenes, settled, at } = await tracked();
  scenes.recall(sceneOf({ [A]: 0, [B]: 0 }));
  await settled();
  at(A).grab();
  at(B).lock();
  void undo.undo();
  expect([await settled(), undo.spared().length]).toEqual([[0, 0, false], 2]);
});

it('reads an address that nothing shows', async () => {
  const { undo, fades, device, values } = mixer({ [A]: -10, [B]: -10 }, { roundTrip: 200 });
  undo.track(`desk:`);
  for (const path of [A, B]) fades.fade(`desk:${path}`, 0, { over: 200 });
  await pass(2000);
  device.change(B, 5);
  void undo.undo();
  await timeUntil(outcomeOf(undo.undo()));
  expect(Object.values(values)).toEqual([-10, 5]);
});

it('keeps a step that an outage has kept from being undone', async () => {
  const { undo, drag, settled, device, can, errors } = await tracked();
  drag(A, 0);
  await settled();
  device.cut();
  void undo.undo();
  await settled();
  expect([can(), errors]).toEqual([
    [true, false],
    [expect.stringContaining('The undo has failed at "desk:a/gain"')],
  ]);
  device.restore();
  await pass(300);
  void undo.undo();
  expect(await settled()).toEqual([-10, -20, false]);
});

it('forgets redo at a new step, and all at clear(), and records only what is tracked', async () => {
  const { undo, drag, show } = mixer({ [A]: 0, [B]: 0 });
  const stop = undo.track('desk:a/');
  show();
  await pass(10);
  const can = async (work: () => unknown) => (
    work(),
    await pass(500),
    [undo.canUndo(), undo.canRedo()]
  );
  expect(await can(() => drag(B, 1))).toEqual([false, false]);
  expect(await can(() => (drag(A, 1), undo.undo()))).toEqual([false, true]);
  expect(await can(() => drag(A, 2))).toEqual([true, false]);
  expect(await can(() => (undo.clear(), stop(), drag(A, 3)))).toEqual([false, false]);
});

it('keeps 100 steps', async () => {
  const { undo, drag, settled } = await tracked({ roundTrip: 0 });
  for (let step = 1; step <= 120; step++) drag(A, -step / 4);
  let count = 0;
  for (; undo.canUndo(); count++) void undo.undo();
  expect([count, await settled()]).toEqual([100, [-5, -20, false]]);
});

it('and 20,000 values', async () => {
  const all = (value: number) =>
    Object.fromEntries(Array.from({ length: 7000 }, (_, index) => [index, value]));
  const { undo, scenes } = mixer(all(0), { manner: 'none' });
  undo.track('desk:');
  for (const value of [1, 2, 3])
    await timeUntil(outcomeOf(scenes.recall(sceneOf(all(value))).ended));
  void undo.undo();
  expect([undo.canUndo(), void undo.undo(), undo.canUndo()]).toEqual([true, undefined, false]);
  await pass(500);
});

describe('clear(), while undos are under way,', () => {
  it('ends them, so that they write nothing to the next device', async () => {
    const { undo, scenes, drag, settled, device } = await tracked();
    drag(B, 0);
    scenes.recall(sceneOf({ [A]: 0, [MUTE]: true }));
    await settled();
    void undo.undo();
    void undo.undo();
    await pass(10);
    const sent = device.order();
    undo.clear();
    expect([await settled(), device.order()]).toEqual([[-10, 0, true], sent]);
  });

  it('does not get their steps back when the link ends', async () => {
    const { undo, drag, settled, device, can } = await tracked();
    drag(A, 0);
    await settled();
    void undo.undo();
    await pass(10);
    device.cut();
    undo.clear();
    await settled();
    expect(can()).toEqual([false, false]);
  });
});

it('spares a move that has ended a fade, on an address that no control shows', async () => {
  const { undo, fades, device, values, at } = mixer({ [A]: -10 }, { roundTrip: 800 });
  undo.track('desk:');
  const end = outcomeOf(fades.fade(at(A), -50, { over: 20_000 }).ended);
  await pass(3000);
  device.change(A, 5);
  await timeUntil(end);
  await pass(3000);
  expect([end(), at(A).value()]).toEqual(['other', undefined]);
  device.change(A, 6);
  void undo.undo();
  await pass(3000);
  expect([values[A], undo.spared()]).toEqual([6, ['desk:a/gain']]);
});
