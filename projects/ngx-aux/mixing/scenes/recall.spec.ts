import { AuxParameter } from 'ngx-aux';
import { pass, timeUntil, useSimulatedTime } from '../../backends/spec-support/simulated-link';
import { AuxRecallOptions } from '../public-api';
import { FADER, GAIN, MUTE, MixerOptions, mixer, outcomeOf, sceneOf } from '../spec-support/mixer';

useSimulatedTime();
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());

const KINDS = {
  gain: GAIN,
  mute: MUTE,
  trim: { min: -20, max: 20, unit: 'dB' },
  pan: { min: -1, max: 1 },
  type: { choices: ['A', 'B'] },
  go: { type: 'action' },
} as const;

function desk(values: Record<string, unknown>, options: MixerOptions = {}) {
  const world = mixer(values, { roundTrip: 200, kinds: KINDS, ...options });
  const start = (scene: Record<string, unknown>, how?: AuxRecallOptions) => {
    const recall = world.scenes.recall(sceneOf(scene), how);
    const result = outcomeOf(recall.ended);
    const outcomes = async () => {
      await timeUntil(result);
      return Object.values(result()!.outcomes);
    };
    return { recall, result, outcomes };
  };
  /** The loudest that the strip has been heard, from now on. */
  const listen = (strip: string) => {
    let loudest = -Infinity;
    world.device.changed = () => {
      const heard = values[`${strip}/mute`]
        ? -Infinity
        : Number(values[`${strip}/gain`]) + Number(values[`${strip}/trim`] ?? 0);
      loudest = Math.max(loudest, heard);
    };
    return () => loudest;
  };
  const timeOf = (path: string) => world.device.sent.findLast((it) => it.path === path)!.at;
  return { ...world, start, listen, timeOf };
}

describe.each(['reply', 'report', 'none'] as const)('at once, with the manner %s', (manner) => {
  it('writes what differs, on addresses that nothing shows, and lets go of them', async () => {
    const { start, values, device, errors } = desk(
      { '1/gain': 0, '1/pan': 0, name: 'a' },
      { manner },
    );
    expect(await start({ '1/gain': -6, '1/pan': 0, name: 'b' }).outcomes()).toEqual([
      'done',
      'unchanged',
      'done',
    ]);
    await pass(500);
    expect([values, device.sent.length, device.subscriptions(), errors]).toEqual([
      { '1/gain': -6, '1/pan': 0, name: 'b' },
      2,
      0,
      [],
    ]);
  });

  it('opens a channel after its levels, and raises one after its mute', async () => {
    const { start, device, timeOf } = desk(
      { '1/mute': true, '1/gain': 10, '1/trim': 10, '2/gain': -30, '2/mute': false },
      { manner },
    );
    await start({
      '1/mute': false,
      '1/gain': -20,
      '1/trim': 0,
      '2/gain': 10,
      '2/mute': true,
    }).outcomes();
    const order = device.order();
    expect(order.slice(3).sort()).toEqual(['1/mute false', '2/gain 10']);
    const wait = manner === 'none' ? 0 : 200;
    expect([
      timeOf('1/mute') - timeOf('1/gain') >= wait,
      timeOf('2/gain') - timeOf('2/mute') >= wait,
    ]).toEqual([true, true]);
  });

  it('keeps a channel closed whose level is refused, and opens the others', async () => {
    const { start, device, values, errors } = desk(
      { '1/mute': true, '1/gain': 10, '2/mute': true, '2/gain': 10 },
      { manner },
    );
    device.refuses = (path) => path === '1/gain';
    const { outcomes, result } = start({
      '1/mute': false,
      '1/gain': -20,
      '2/mute': false,
      '2/gain': -20,
    });
    expect(await outcomes()).toEqual(['blocked', 'failed', 'done', 'done']);
    await pass(200);
    expect([values['1/mute'], values['2/mute']]).toEqual([true, false]);
    expect(result()!.errors['desk:1/mute'].message).toContain('"desk:1/gain" is not confirmed');
    expect(errors).toEqual([
      expect.stringMatching(/recall has failed at "desk:1\/mute", "desk:1\/gain".*Refused/),
    ]);
  });

  it('does not raise a channel whose mute is refused', async () => {
    const { start, device, values } = desk(
      { '1/mute': false, '1/gain': -30, '1/pan': 0 },
      { manner },
    );
    device.refuses = (path) => path === '1/mute';
    expect(await start({ '1/mute': true, '1/gain': 10, '1/pan': 1 }).outcomes()).toEqual([
      'failed',
      'blocked',
      'done',
    ]);
    expect(values['1/gain']).toBe(-30);
  });
});

describe.each(['1/trim', '1/send/gain'])('an open channel whose %s falls', (cut) => {
  const BEFORE = { '1/mute': false, '1/gain': -30, [cut]: 12, '2/gain': -30 };
  const SCENE = { '1/mute': false, '1/gain': 0, [cut]: -18, '2/gain': 0 };

  it('rises only when that is confirmed', async () => {
    const { start, timeOf, values } = desk({ ...BEFORE });
    await start(SCENE).outcomes();
    expect([values, timeOf('1/gain') - timeOf(cut) >= 200, timeOf('2/gain')]).toEqual([
      SCENE,
      true,
      timeOf(cut),
    ]);
  });

  it.each([0, 4000])('does not rise if that is refused, over %d ms', async (over) => {
    const { start, device, values } = desk({ ...BEFORE });
    device.refuses = (path) => path === cut;
    expect(await start(SCENE, { over }).outcomes()).toEqual([
      'unchanged',
      'blocked',
      'failed',
      'done',
    ]);
    expect(values['1/gain']).toBeLessThanOrEqual(over ? -28 : -30);
  });
});

it('raises an open channel only when its send has closed', async () => {
  const { start, timeOf } = desk({ '1/gain': -30, '1/send/mute': false });
  await start({ '1/gain': 0, '1/send/mute': true }).outcomes();
  expect(timeOf('1/gain') - timeOf('1/send/mute')).toBeGreaterThanOrEqual(200);
});

describe('a channel stays closed', () => {
  const [CLOSED, OPEN] = [
    { '1/mute': true, '1/gain': 10 },
    { '1/mute': false, '1/gain': -20 },
  ];

  it.each<[string, string, (world: ReturnType<typeof desk>) => unknown]>([
    [
      'the device ignores its level',
      'failed',
      ({ device }) => (device.ignores = (path) => path === '1/gain'),
    ],
    [
      'the device takes a louder level',
      'adjusted',
      ({ device }) => (device.round = (it) => (it === -20 ? 0 : it)),
    ],
    ['a hand holds its level', 'hand', ({ at }) => at('1/gain').grab()],
    ['its level is locked', 'locked', ({ at }) => at('1/gain').lock()],
    ['a limit keeps its level up', 'adjusted', ({ at }) => at('1/gain').limit({ min: 0 })],
  ])('if %s', async (_, outcome, spoil) => {
    for (const over of [0, 1000]) {
      for (const manner of ['reply', 'report'] as const) {
        const world = desk({ ...CLOSED }, { manner });
        if (over && _.includes('louder')) continue;
        spoil(world);
        expect(await world.start(OPEN, { over }).outcomes()).toEqual(['blocked', outcome]);
        expect(world.device.sentTo('1/mute')).toEqual([]);
      }
    }
  });

  it.each<[string, (level: AuxParameter) => unknown]>([
    ['held', (level) => level.grab()],
    ['locked', (level) => level.lock()],
    ['kept up by a limit', (level) => level.limit({ min: 0 })],
  ])('in a preview too, if its level is %s', async (_, spoil) => {
    const { scenes, at } = desk({ ...CLOSED });
    spoil(at('1/gain'));
    const previewed = outcomeOf(scenes.preview(sceneOf(OPEN)));
    await timeUntil(previewed);
    expect([previewed()!.opens, previewed()!.spared['desk:1/mute']]).toEqual([[], 'blocked']);
  });

  it('until a level that is still on its way has been confirmed', async () => {
    const { start, show, drag, device, listen } = desk({ ...CLOSED });
    show();
    await pass(300);
    const loudest = listen('1');
    let refusals = 1;
    device.refuses = (path) => path === '1/gain' && refusals-- > 0;
    drag('1/gain', -20);
    expect([await start(OPEN).outcomes(), loudest()]).toEqual([['done', 'done'], -20]);
  });

  it.each([
    [12, 'blocked'],
    [-30, 'done'],
  ])(
    'until it is known that a write of %d, which crossed a reading, stands',
    async (level, outcome) => {
      const { start, at, device, listen } = desk(
        { '1/mute': true, '1/gain': -60 },
        { manner: 'none' },
      );
      const hand = at('1/gain').grab();
      await pass(300);
      device.cut();
      device.restore();
      const loudest = listen('1');
      const { outcomes } = start(OPEN);
      hand.move(level);
      expect(await outcomes()).toEqual([outcome, 'hand']);
      expect(loudest()).toBeLessThanOrEqual(-20);
    },
  );

  it('until its sends have their levels, and a mute group until all have', async () => {
    const { start, device } = desk({ mute: true, '1/mute': true, '1/send/gain': 10, '2/gain': 10 });
    await start({ mute: false, '1/mute': false, '1/send/gain': -20, '2/gain': -20 }).outcomes();
    expect(device.order().slice(2)).toEqual(['1/mute false', 'mute false']);
  });

  it('but not for a held level that is quiet enough, nor for one that is safe', async () => {
    const { start, at, scenes } = desk({
      '1/mute': true,
      '1/gain': -30,
      '2/mute': true,
      '2/gain': 10,
    });
    at('1/gain').grab();
    scenes.safe('desk:2/gain');
    expect(await start({ ...OPEN, '2/mute': false, '2/gain': -20 }).outcomes()).toEqual([
      'done',
      'hand',
      'done',
      'safe',
    ]);
  });
});

describe('over time', () => {
  it.each([0, 800])('fades an opening channel up from silence, at %d ms', async (roundTrip) => {
    const { start, device, listen, show } = desk(
      { '1/mute': true, '1/gain': 10, '1/trim': 10 },
      { roundTrip },
    );
    show();
    await pass(1000);
    const [loudest, startedAt] = [listen('1'), performance.now()];
    const { outcomes, recall } = start(
      { '1/mute': false, '1/gain': -20, '1/trim': 0 },
      { over: 4000 },
    );
    await pass(2000);
    expect(recall.progress()).toBeCloseTo(0.5);
    expect([await outcomes(), loudest()]).toEqual([['done', 'done', 'done'], -20]);
    const gains = device.sentTo('1/gain');
    expect([device.order().slice(0, 3).sort(), gains.length > 8]).toEqual([
      ['1/gain -60', '1/mute false', '1/trim 0'],
      true,
    ]);
    expect([gains.toSorted((a, b) => a - b), device.sent.at(-1)!.at - startedAt]).toEqual([
      gains,
      expect.closeTo(4000, -2),
    ]);
  });

  it('fades a closing one out, mutes it at the end, and only then gives it its level', async () => {
    const { start, device, listen, timeOf } = desk({
      '1/mute': false,
      '1/gain': -20,
      '1/trim': 0,
      '1/type': 'A',
    });
    const [loudest, startedAt] = [listen('1'), performance.now()];
    await start(
      { '1/mute': true, '1/gain': 10, '1/trim': 10, '1/type': 'B' },
      { over: 2000 },
    ).outcomes();
    expect([loudest() < -20, timeOf('1/mute') - startedAt >= 2000]).toEqual([true, true]);
    expect(device.order().slice(-5)).toEqual([
      '1/gain -60',
      '1/mute true',
      '1/type B',
      '1/gain 10',
      '1/trim 10',
    ]);
  });

  it.each(['another client', 'a hand'])(
    'stops raising a closed channel when %s opens it, and goes on with what falls',
    async (who) => {
      const { start, at, device, values } = desk({ '1/mute': true, '1/gain': -40, '1/trim': 10 });
      const { outcomes } = start({ '1/mute': true, '1/gain': 10, '1/trim': 0 }, { over: 4000 });
      await pass(1000);
      if (who === 'a hand') at('1/mute').grab().move(false);
      else device.change('1/mute', false);
      expect([await outcomes(), values['1/mute'], values['1/trim']]).toEqual([
        ['unchanged', 'blocked', 'done'],
        false,
        0,
      ]);
      expect(values['1/gain']).toBeLessThan(-20);
    },
  );

  it('mutes at the end though the scene has no level', async () => {
    const { start, timeOf } = desk({ '1/mute': false, mute: false });
    const startedAt = performance.now();
    await start({ '1/mute': true, mute: true }, { over: 2000 }).outcomes();
    expect([timeOf('1/mute'), timeOf('mute')]).toEqual([startedAt + 2000, startedAt + 2000]);
  });

  it('fades numbers, and switches what may not be one', async () => {
    const { start, device } = desk({ '1/pan': -1, '1/type': 'A', input: 2, depth: 0.5 });
    await start({ '1/pan': 1, '1/type': 'B', input: 9, depth: 7 }, { over: 2000 }).outcomes();
    expect(['1/pan', '1/type', 'input', 'depth'].map((it) => device.sentTo(it).length > 1)).toEqual(
      [true, false, false, true],
    );
  });

  it("ends at the device's exact value, off the steps too", async () => {
    const { start, values } = desk({ gain: 0.2 }, { kinds: { gain: FADER } });
    await start({ gain: 0.7501234 }, { over: 500 }).outcomes();
    expect(values['gain']).toBe(0.7501234);
  });

  it('gives each address up to whoever takes it, and goes on with the rest', async () => {
    const paths = ['1/gain', '2/gain', '3/gain', '4/gain', '5/gain'];
    const all = (value: number) => Object.fromEntries(paths.map((path) => [path, value]));
    const { start, at, device, scenes, store } = desk(all(-50));
    const { outcomes } = start(all(0), { over: 2000 });
    await pass(1000);
    at('1/gain').grab().release();
    device.change('2/gain', 12);
    void store.set('desk:3/gain', -55);
    scenes.safe('desk:4/');
    expect(await outcomes()).toEqual(['hand', 'other', 'replaced', 'safe', 'done']);
    expect(paths.map((path) => device.sentTo(path).includes(0))).toEqual([
      false,
      false,
      false,
      false,
      true,
    ]);
  });

  it('stops where it is when it is cancelled', async () => {
    const { start, device } = desk({ '1/mute': false, '1/gain': 0 });
    const { outcomes, recall } = start({ '1/mute': true, '1/gain': 0 }, { over: 2000 });
    await pass(1000);
    recall.cancel();
    const { length } = device.sent;
    await pass(4000);
    expect([await outcomes(), device.sent.length, jest.getTimerCount()]).toEqual([
      ['cancelled', 'cancelled'],
      length,
      0,
    ]);
  });
});

it.each([0, 100, 300, 1500, 2250])(
  'the later of two recalls wins, %d ms after the first',
  async (gap) => {
    for (const overs of [
      [2000, 0],
      [2000, 500],
      [0, 2000],
      [0, 0],
    ]) {
      const { start, values, errors, listen } = desk({
        '1/mute': false,
        '1/gain': -20,
        '2/mute': true,
        '2/gain': 10,
      });
      const second = { '1/mute': false, '1/gain': -10, '2/mute': true, '2/gain': 5 };
      const loudest = listen('1');
      start({ '1/mute': true, '1/gain': 10, '2/mute': false, '2/gain': -30 }, { over: overs[0] });
      await pass(gap);
      start(second, { over: overs[1] });
      await pass(6000);
      expect([values, errors, loudest()]).toEqual([second, [], -10]);
    }
  },
);

it('gives way to a later fade that has yet to read its value', async () => {
  const { start, fades, values } = desk({ '1/gain': -20 });
  const { outcomes } = start({ '1/gain': 0 });
  const end = outcomeOf(fades.fade('desk:1/gain', -40, { over: 500 }).ended);
  await pass(2000);
  expect([await outcomes(), end(), values]).toEqual([['replaced'], 'done', { '1/gain': -40 }]);
});

it('keeps to its scope, its safes and the guards, and previews just that', async () => {
  const before = {
    '1/gain': 0,
    '2/gain': 0,
    '3/gain': 0,
    '4/gain': -60,
    '5/gain': 0,
    '6/mute': true,
    '7/gain': -60,
    '7/mute': true,
    '8/gain': 0,
  };
  const after = {
    ...before,
    '1/gain': 5,
    '2/gain': 5,
    '3/gain': 5,
    '4/gain': 5,
    '5/gain': 5,
    '6/mute': false,
    '7/gain': 0,
  };
  const { start, scenes, at, device, values } = desk({ ...before });
  const lift = scenes.safe(['desk:2/']);
  at('3/gain').lock();
  at('4/gain').limit({ max: -10 });
  at('5/gain').grab();
  const how = { scope: (address: string) => address !== 'desk:1/gain' };
  const previewed = outcomeOf(scenes.preview(sceneOf(after), how));
  await pass(300);
  const changes = [
    { address: 'desk:4/gain', strip: '4', from: -60, to: -10 },
    { address: 'desk:6/mute', strip: '6', from: true, to: false },
    { address: 'desk:7/gain', strip: '7', from: -60, to: 0 },
  ];
  expect([previewed()!.changes, previewed()!.opens, device.sent]).toEqual([
    changes,
    changes.slice(0, 2),
    [],
  ]);
  expect(Object.values(previewed()!.spared)).toEqual([
    'outside',
    'safe',
    'locked',
    'hand',
    'unchanged',
    'unchanged',
  ]);
  expect(await start(after, how).outcomes()).toEqual([
    'outside',
    'safe',
    'locked',
    'adjusted',
    'hand',
    'done',
    'done',
    'unchanged',
    'unchanged',
  ]);
  expect(values).toEqual({ ...before, '4/gain': -10, '6/mute': false, '7/gain': 0 });
  expect([scenes.isSafe('desk:2/gain'), lift(), scenes.isSafe('desk:2/gain')]).toEqual([
    true,
    undefined,
    false,
  ]);
});

it('runs no action, and writes what it cannot read', async () => {
  const { start, device } = desk({ go: 0 });
  expect(await start({ go: 1, unread: 3 }).outcomes()).toEqual(['failed', 'done']);
  expect(device.order()).toEqual(['unread 3']);
});

it('is not kept for later if it is asked for in an outage, and nor is a fade', async () => {
  const { start, device, fades } = desk({ '1/gain': 0, '2/gain': 0 });
  device.cut();
  const [{ outcomes }, { ended }] = [
    start({ '1/gain': -20 }),
    fades.fade('desk:2/gain', -20, { over: 100 }),
  ];
  await pass(100);
  device.restore();
  await pass(1000);
  expect([await outcomes(), await ended, device.sent]).toEqual([['failed'], 'failed', []]);
});

it.each(['mute', '1/mute'])(
  'does not open "%s" again that another client has closed meanwhile',
  async (path) => {
    const { start, device, values } = desk({ [path]: false, '1/gain': 0 });
    const { outcomes } = start({ [path]: false, '1/gain': -20 }, { over: 2000 });
    await pass(1000);
    device.change(path, true);
    expect([await outcomes(), values[path]]).toEqual([['unchanged', 'done'], true]);
  },
);

it('keeps its order when an earlier opening of the channel is refused', async () => {
  const { start, show, drag, device, listen } = desk({ '1/mute': true, '1/gain': 10 });
  show();
  await pass(300);
  let refusals = 1;
  device.refuses = (path) => path === '1/mute' && refusals-- > 0;
  const loudest = listen('1');
  drag('1/mute', false);
  expect([
    await start({ '1/mute': false, '1/gain': -20 }, { over: 2000 }).outcomes(),
    loudest(),
  ]).toEqual([['done', 'done'], -20]);
});

it('ends, with its channel closed, though the backend never answers, and so does a fade', async () => {
  const { start, device, show, fades } = desk({ '1/mute': true, '1/gain': 0, '2/gain': 0 });
  show();
  await pass(300);
  device.roundTrip = 1e7;
  const end = outcomeOf(fades.fade('desk:2/gain', -30, { over: 300 }).ended);
  expect([await start({ '1/mute': false, '1/gain': -20 }).outcomes(), end()]).toEqual([
    ['blocked', 'failed'],
    'failed',
  ]);
});

it('fails in an outage, and sends nothing when the link is back', async () => {
  const { start, device, show } = desk({ '1/mute': true, '1/gain': 0 });
  show();
  await pass(300);
  const { outcomes } = start({ '1/mute': false, '1/gain': -20 }, { over: 2000 });
  await pass(50);
  device.cut();
  expect(await outcomes()).toEqual(['failed', 'failed']);
  device.restore();
  await pass(5000);
  expect(device.order()).toEqual(['1/gain -60']);
});
