import { computed, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { AuxMidiControl } from '../public-api';
import { RAW, pass, rig, run, tick, useSimulatedTime } from '../spec-support/rig';

useSimulatedTime();

const JUMP = { channel: 1, takeover: 'jump' } as const;

/** The values that reach a range of fourteen bits. */
async function wide(control: Partial<AuxMidiControl>) {
  const world = await rig({ wide: 1 }, { kinds: { wide: { min: 0, max: 16_383, step: 1 } } });
  world.midi.bind({ ...JUMP, ...control }, 'desk:wide');
  await world.arrive();
  return { ...world, sent: async () => (await pass(20), world.device.sentTo('wide')) };
}

describe('a fader', () => {
  it("moves along the description's law, on its own channel alone", async () => {
    const { midi, unit, at, values, arrive } = await rig({ fader: 0 });
    midi.bind({ ...JUMP, channel: 3, pitchBend: true }, 'desk:fader');
    await arrive();
    unit.send([0xe2, 0, 64], [0xe0, 0, 100]);
    expect(at('fader').value()).toBeCloseTo(-10, 1);
    unit.send([0xe2, 0, 0]);
    expect(at('fader').value()).toBe(-Infinity);
    unit.send([0xe2, 0x70, 0x7f]);
    await arrive();
    expect(values['fader']).toBe(1);
  });

  it('reaches the end at its own top', async () => {
    const { unit, sent } = await wide({ pitchBend: true, top: 15_300 });
    unit.send([0xe0, 15_300 & 127, 15_300 >> 7], [0xe0, 7650 & 127, 7650 >> 7]);
    expect(await sent()).toEqual([16_383, 8192]);
  });

  it.each([
    [
      'the high half first',
      [
        [7, 10],
        [39, 2],
        [7, 9],
        [39, 126],
      ],
      [1282, 1278],
    ],
    [
      'the low half first',
      [
        [39, 2],
        [7, 10],
        [39, 126],
        [7, 9],
      ],
      [1282, 1278],
    ],
    [
      'a high half only when it changes',
      [
        [7, 10],
        [39, 2],
        [39, 1],
        [7, 9],
        [39, 126],
      ],
      [1282, 1281, 1278],
    ],
    [
      'no low half for 0',
      [
        [7, 10],
        [39, 2],
        [7, 11],
      ],
      [1282, 1408],
    ],
    [
      'no low half at all',
      [
        [7, 0],
        [7, 127],
      ],
      [0, 16_383],
    ],
    [
      'low halves before any high one',
      [
        [39, 3],
        [39, 2],
        [7, 9],
        [39, 126],
        [39, 125],
        [7, 8],
        [39, 1],
      ],
      [1278, 1277, 1025],
    ],
  ])('of 14 bits never dips, with %s', async (_, messages, values) => {
    const { cc, sent } = await wide({ cc: 7, bits: 14 });
    messages.forEach(([number, value]) => cc(number, value));
    expect(await sent()).toEqual(values);
  });

  it('of 14 bits finds the order again, if it first heard the end of a pair', async () => {
    const { cc, sent } = await wide({ cc: 7, bits: 14 });
    cc(7, 9);
    for (const value of [1270, 1275, 1278, 1279, 1281, 1279]) {
      cc(39, value & 127);
      cc(7, value >> 7);
      await sent();
    }
    expect((await sent()).slice(-3)).toEqual([1279, 1281, 1279]);
  });

  it('hears only its own NRPN, which lasts for each port and channel', async () => {
    const { cc, unit, web, sent, arrive } = await wide({ nrpn: 130 });
    const other = web.plug('Other');
    await arrive();
    const enter = (high: number, low: number) => (cc(6, high), cc(38, low));
    enter(1, 1);
    cc(99, 1);
    cc(98, 2);
    unit.send([0xb1, 98, 9]);
    other.send([0xb0, 98, 9]);
    enter(2, 2);
    enter(3, 3);
    cc(98, 3);
    enter(4, 4);
    cc(98, 2);
    cc(101, 0);
    enter(5, 5);
    expect(await sent()).toEqual([258, 387]);
  });

  it('on controller 6 is not moved by the data of an NRPN', async () => {
    const { cc, sent } = await wide({ cc: 6 });
    cc(6, 127);
    cc(99, 1);
    cc(98, 2);
    cc(6, 50);
    cc(99, 127);
    cc(98, 127);
    cc(6, 0);
    expect(await sent()).toEqual([16_383, 0]);
  });

  it.each([
    [{ cc: 7 }, [0xb0, 7, 64]],
    [{ cc: 7, bits: 14 }, [0xb0, 7, 64, 0xb0, 39, 0]],
    [{ nrpn: 130 }, [0xb0, 99, 1, 0xb0, 98, 2, 0xb0, 6, 64, 0xb0, 38, 0]],
    [{ nrpn: 130, bits: 7 }, [0xb0, 99, 1, 0xb0, 98, 2, 0xb0, 6, 64]],
  ] as const)('with a motor at %j is sent its value in one call', async (control, bytes) => {
    const { midi, unit, arrive } = await rig({ share: 0.5 });
    midi.bind({ channel: 1, motor: true, ...control }, 'desk:share');
    await arrive();
    expect(unit.received).toEqual([bytes]);
  });

  it('is one gesture until it rests, which ends a fade and is one step of undo', async () => {
    const { midi, cc, at, values, fades, undo, parameters, arrive } = await rig(
      { raw: 20 },
      { roundTrip: 200 },
    );
    const phases: string[] = [];
    midi.bind({ channel: 1, cc: 7 }, 'desk:raw');
    await arrive();
    const fade = fades.fade('desk:raw', 30, { over: 60_000 });
    parameters.gestures.subscribe(({ phase, author }) => phases.push(`${author.name} ${phase}`));
    undo.track('desk:');
    for (const value of run(20, 40)) {
      cc(7, value);
      await pass(300);
    }
    expect([await fade.ended, at('raw').held()]).toEqual(['hand', true]);
    await pass(1000);
    expect([phases, values['raw']]).toEqual([['midi start', 'midi end'], 40]);
    void undo.undo();
    await pass(1000);
    expect([values['raw'], undo.canUndo()]).toEqual([20, false]);
  });

  it('moves its group', async () => {
    const { midi, cc, values, groups, arrive } = await rig(
      { 'a/raw': 20, 'b/raw': 10 },
      { roundTrip: 200 },
    );
    const group = groups.link(['desk:a/raw', 'desk:b/raw'], { relative: true });
    midi.bind({ channel: 1, cc: 7 }, 'desk:a/raw');
    midi.bind({ channel: 1, cc: 8 }, group.master);
    await arrive();
    cc(7, ...run(20, 30));
    await pass(1000);
    expect(values).toEqual({ 'a/raw': 30, 'b/raw': expect.closeTo(20) });
    for (const value of [30, 35, 40, 45]) {
      cc(8, value);
      await pass(50);
    }
    await pass(1000);
    expect(values).toEqual({ 'a/raw': expect.closeTo(45), 'b/raw': expect.closeTo(35) });
  });

  it('in a flood writes little, and ends at the last value', async () => {
    const { midi, cc, device, values, arrive } = await rig({ raw: 0 });
    midi.bind({ ...JUMP, cc: 7 }, 'desk:raw');
    await arrive();
    await pass(1000, () => cc(7, ...run(0, 127), ...run(127, 50)), 1);
    await pass(50);
    expect(device.sent.length).toBeLessThan(250);
    expect(values['raw']).toBe(50);
  });
});

describe('an endless knob', () => {
  it.each([
    ['twos-complement', [1, 3], [127, 126]],
    ['offset', [65, 67], [63, 62]],
    ['sign-down', [1, 3], [65, 66]],
    ['sign-up', [65, 67], [1, 2]],
  ] as const)('counts in %s, however slow the device is', async (relative, ups, downs) => {
    const { midi, cc, device, arrive } = await rig({ raw: 50 }, { roundTrip: 2000 });
    midi.bind({ channel: 1, cc: 16, relative }, 'desk:raw');
    await arrive();
    for (const value of [...ups, ...downs]) {
      cc(16, value);
      await pass(900);
    }
    expect(device.sentTo('raw').map(Math.round)).toEqual([51, 54, 53, 51]);
  });

  it('adds up ticks that are finer than the steps of the device', async () => {
    const { midi, cc, device, values, arrive } = await rig({ raw: 50 });
    device.round = (value) => Math.round(value / 5) * 5;
    midi.bind({ channel: 1, cc: 16, relative: 'offset' }, 'desk:raw');
    await arrive();
    await pass(10_000, () => cc(16, 65), 1000);
    await arrive();
    expect(values['raw']).toBe(60);
  });

  it('goes one choice for each tick', async () => {
    const { midi, cc, device, arrive } = await rig({ mode: 'a' });
    midi.bind({ channel: 1, cc: 16, relative: 'offset' }, 'desk:mode');
    await arrive();
    cc(16, 65, 65, 65, 63);
    expect(device.sentTo('mode')).toEqual(['b', 'c', 'b']);
  });

  it('comes back from a limit at once, and goes on from where another client has put it', async () => {
    const { midi, cc, at, device, arrive } = await rig({ raw: 50 });
    midi.bind({ channel: 1, cc: 16, relative: 'offset' }, 'desk:raw');
    at('raw').limit({ max: 52 });
    await arrive();
    cc(16, 70, 70, 63);
    expect(at('raw').value()).toBeCloseTo(51);
    await arrive();
    device.change('raw', 10);
    await pass(300);
    cc(16, 65);
    expect(at('raw').value()).toBeCloseTo(11);
  });

  it('loses no tick in a flood', async () => {
    const { midi, cc, device, values, arrive } = await rig({ share: 0 });
    midi.bind({ channel: 1, cc: 16, relative: 'offset', step: 1e-5 }, 'desk:share');
    await arrive();
    cc(16, ...Array(20_000).fill(65));
    await pass(100);
    expect([values['share'], device.sent.length < 200]).toEqual([expect.closeTo(0.2, 6), true]);
  });
});

describe('a button', () => {
  const lamps = ({ received }: { received: number[][] }) =>
    received.map(([, , value]) => value).filter((it, index, all) => it !== all[index - 1]);

  it('toggles the expected value, and its lamp follows the device', async () => {
    const { midi, unit, press, device, arrive } = await rig({ mute: false }, { roundTrip: 1000 });
    midi.bind({ channel: 1, note: 16 }, 'desk:mute');
    await arrive();
    press(16);
    press(16);
    await pass(2000);
    device.change('mute', true);
    await pass(1000);
    expect([device.sentTo('mute'), lamps(unit)]).toEqual([
      [true, false],
      [0, 127, 0, 127],
    ]);
    device.refuses = () => true;
    press(16);
    await pass(2000);
    expect(lamps(unit).slice(4)).toEqual([0, 127]);
  });

  it('lights its lamp again after the release, which may have put that out', async () => {
    const { midi, unit, arrive } = await rig({ mute: false });
    midi.bind({ channel: 1, cc: 48, button: 'toggle', lamp: 5 }, 'desk:mute');
    await arrive();
    unit.send([0xb0, 48, 100], [0xb0, 48, 110]);
    unit.received.length = 0;
    unit.send([0xb0, 48, 0]);
    expect(unit.received).toEqual([[0xb0, 48, 5]]);
  });

  it('does not guess what to flip', async () => {
    const { midi, press, device, errors } = await rig({ mute: true }, { roundTrip: 1000 });
    midi.bind({ channel: 1, note: 16 }, 'desk:mute');
    press(16);
    press(16);
    expect([device.sent, errors]).toEqual([
      [],
      [expect.stringMatching(/Note 16.*desk:mute.*before its value/)],
    ]);
  });

  it('goes through choices, runs an action, writes its value, and flips plain booleans and numbers', async () => {
    const { midi, unit, press, device, arrive, errors } = await rig({ mode: 'b', on: 1, raw: 3 });
    const [flag, event, events] = [signal(false), new Subject<number>(), [] as number[]];
    event.subscribe((it) => events.push(it));
    ['desk:mode', 'desk:go', 'desk:on', flag].forEach((it, note) =>
      midi.bind({ channel: 1, note, lamp: false }, it),
    );
    midi.bind({ channel: 1, note: 4, value: 100 }, 'desk:raw');
    midi.bind({ channel: 1, note: 5, value: 7, lamp: false }, event);
    await arrive();
    [0, 0, 1, 1, 2, 3, 4, 5, 5].forEach(press);
    expect(device.order()).toEqual(['mode c', 'mode a', 'go true', 'go true', 'on 0', 'raw 100']);
    expect([flag(), events, lamps(unit), errors]).toEqual([true, [7, 7], [0, 127], []]);
  });

  it.each([
    ['its release', ({ unit }: any) => unit.send([0x90, 1, 0])],
    ['unbinding', ({ binding }: any) => binding()],
    ['disabling', ({ midi }: any) => midi.disable()],
    ['learning', ({ midi }: any) => void midi.learn()],
    ['a lock', ({ parameters }: any) => parameters.lock('desk:')],
    [
      'its release after another target has come',
      ({ unit, target }: any) => (target.set('desk:b/solo'), tick(), unit.send([0x80, 1, 0])),
    ],
  ])('that is momentary is let go by %s', async (_, end) => {
    const world = await rig({ 'a/solo': false, 'b/solo': false }, { roundTrip: 400 });
    const target = signal('desk:a/solo');
    const binding = world.midi.bind({ channel: 1, note: 1, button: 'momentary' }, () => target(), {
      send: 'release',
    });
    world.unit.send([0x90, 1, 127]);
    expect(world.device.order()).toEqual(['a/solo true']);
    end({ ...world, binding, target });
    await pass(1000);
    world.unit.send([0x80, 1, 0]);
    expect([world.device.order(), world.errors]).toEqual([['a/solo true', 'a/solo false'], []]);
  });

  it('that is momentary ends where the first of several found the value', async () => {
    const { midi, unit, device, arrive } = await rig({ gain: -3 });
    [-20, -Infinity].forEach((value, note) =>
      midi.bind({ channel: 1, note, button: 'momentary', value }, 'desk:gain'),
    );
    await arrive();
    const [down, up] = [127, 0].map((it) => (note: number) => [0x90, note, it]);
    unit.send(down(0), down(1), up(0), up(1));
    unit.send(down(0), down(1), up(1), up(0));
    expect(device.sentTo('gain')).toEqual([-20, -60, -3, -20, -60, -20, -3]);
  });

  it('that is inverted and momentary switches off while it is down, and is lit then', async () => {
    const { midi, unit, press, device, arrive } = await rig({ heard: true });
    midi.bind({ channel: 1, note: 1, button: 'momentary', inverted: true }, 'desk:heard');
    await arrive();
    press(1);
    expect([device.sentTo('heard'), lamps(unit)]).toEqual([
      [false, true],
      [0, 127, 0],
    ]);
  });

  it('that is momentary with a value returns to what was there', async () => {
    const { midi, press, device, arrive } = await rig({ gain: -3 });
    midi.bind({ channel: 1, note: 1, button: 'momentary', value: -20 }, 'desk:gain');
    await arrive();
    press(1);
    expect(device.sentTo('gain')).toEqual([-20, -3]);
  });
});

describe('a binding', () => {
  it('sends nothing while its target is locked', async () => {
    const { midi, cc, press, device, parameters, arrive, errors } = await rig({
      raw: 5,
      mute: false,
    });
    const controls = [
      { ...JUMP, cc: 7 },
      { channel: 1, cc: 8, relative: 'offset' },
    ] as const;
    controls.forEach((it) => midi.bind(it, 'desk:raw'));
    midi.bind({ channel: 1, note: 1 }, 'desk:mute');
    await arrive();
    parameters.lock('desk:');
    cc(7, 50);
    cc(8, 65);
    press(1);
    expect([device.sent, errors, midi.bindings().map((it) => it.status())]).toEqual([
      [],
      [],
      Array(3).fill('locked'),
    ]);
  });

  it.each([
    [{ cc: 7 }, 'plain', /CC 7, channel 1, on "desk:plain".*"min" and "max"/],
    [{ note: 7, value: 'loud' }, 'gain', /must be a number/],
    [{ cc: 7 }, 'level', /read-only/],
    [{ note: 7 }, 'gain', /Note 7.*no switch.*"value"/],
  ])('of %j says once why it cannot move %s, and stops no other', async (control, path, reason) => {
    const { midi, cc, press, device, arrive, errors } = await rig({
      plain: 5,
      level: -9,
      gain: -9,
      raw: 1,
    });
    const binding = midi.bind({ channel: 1, ...control }, `desk:${path}`);
    midi.bind({ ...JUMP, cc: 7 }, 'desk:raw');
    await arrive();
    cc(7, 0, 127);
    press(7);
    expect([binding.status(), device.order(), errors]).toEqual([
      'unfit',
      ['raw 0', 'raw 127'],
      [expect.stringMatching(reason)],
    ]);
  });

  it('follows a function or a computed, and survives one that throws', async () => {
    const { midi, cc, device, arrive, errors } = await rig({ 'a/raw': 1, 'b/raw': 1 });
    const strip = signal<string | null>('a');
    const target = computed(() => {
      if (strip() === 'bad') throw new Error('No such strip.');
      return strip() && `desk:${strip()}/raw`;
    });
    const binding = midi.bind({ ...JUMP, cc: 7 }, target);
    const statuses = [];
    for (const next of ['a', 'bad', null, 'b']) {
      strip.set(next);
      tick();
      await arrive();
      cc(7, 127);
      statuses.push(binding.status());
    }
    expect(statuses).toEqual(['ready', 'no-target', 'no-target', 'ready']);
    expect([device.order(), errors]).toEqual([
      ['a/raw 127', 'b/raw 127'],
      [expect.stringContaining('No such strip')],
    ]);
  });

  it('has a fixed target at once', async () => {
    const { midi, at } = await rig({ raw: 1 });
    expect(midi.bind({ ...JUMP, cc: 7 }, 'desk:raw').parameter()).toBe(at('raw'));
  });

  it('waits for fields and required inputs that are set after it', async () => {
    const { midi, arrive, errors } = await rig({ raw: 1 });
    const unset = TestBed.runInInjectionContext(() => input.required<string>());
    const strip: { address?: () => string } = {};
    const early = midi.bind({ ...JUMP, cc: 7 }, () => strip.address!());
    const waiting = midi.bind({ ...JUMP, cc: 8 }, unset);
    midi.mackie(() => [{ level: strip.address!(), pan: unset() }]);
    strip.address = signal('desk:raw');
    await arrive();
    expect([early.status(), waiting.status(), errors]).toEqual(['ready', 'no-target', []]);
  });

  it('takes a writable signal for the target, and leaves nothing behind', async () => {
    const { midi, cc, device, arrive } = await rig({ raw: 1 });
    const value = signal(0);
    const bindings = [
      midi.bind({ ...JUMP, cc: 7 }, value, { description: RAW }),
      midi.bind({ ...JUMP, cc: 7 }, 'desk:raw'),
    ];
    await arrive();
    cc(7, 127);
    bindings.forEach((unbind) => (unbind(), unbind()));
    cc(7, 0);
    await pass(10_000);
    expect([value(), midi.bindings(), device.subscriptions(), jest.getTimerCount()]).toEqual([
      127,
      [],
      0,
      0,
    ]);
  });

  it.each([
    [{ channel: 0, cc: 7 }, '"channel" must be a whole number from 1 to 16, not 0'],
    [{ cc: 7 }, '"channel" must be'],
    [{ channel: 1 }, 'exactly one of'],
    [{ channel: 1, cc: 7, note: 7 }, 'exactly one of'],
    [{ channel: 1, cc: 128 }, '"cc" must be'],
    [{ channel: 1, cc: 40, bits: 14 }, 'from 0 to 31'],
    [{ channel: 1, cc: 7, moter: true }, 'no field "moter"'],
    [{ channel: 1, note: 7, motor: true }, '"motor" does not go with a button'],
    [{ channel: 1, cc: 7, step: 0.1 }, 'Give "relative"'],
    [{ channel: 1, cc: 7, relative: 'signed' }, '"twos-complement" or'],
    [{ channel: 1, cc: 7, touch: {} }, '"touch" takes exactly one'],
    [{ channel: 1, cc: 7, port: { id: 'a' } }, '"port": "name" must be text'],
  ])('refuses %j', async (control, reason) => {
    const { midi } = await rig({});
    expect(() => midi.bind(control as any, 'desk:raw')).toThrow(reason);
    expect(midi.bindings()).toEqual([]);
  });
});
