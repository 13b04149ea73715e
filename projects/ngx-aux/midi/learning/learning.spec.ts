import { outcomeOf } from '../../mixing/spec-support/mixer';
import { pass, rig, run, useSimulatedTime } from '../spec-support/rig';

useSimulatedTime();

/** A number stands for a pause, in ms. */
type Played = (number[] | number)[];

const PORT = { name: 'Faders', rank: 0, id: 'input-0' };
const cc = (number: number, ...values: number[]) => values.map((it) => [0xb0, number, it]);
const bend = (...values: number[]) => values.map((it) => [0xe2, 0, it]);
const pairs = (...numbers: number[]) =>
  [1000, 1050, 1100, 1150, 1200].flatMap((value) =>
    numbers.flatMap((it) => cc(it, it < 32 ? value >> 7 : value & 127)),
  );
const nrpn = (...entries: number[][][]) =>
  entries.flatMap((entry) => [...cc(99, 1), ...cc(98, 2), ...entry]);

async function lesson(options = {}) {
  const world = await rig({ raw: 10 });
  const learnt = outcomeOf(world.midi.learn(options));
  const play = async (played: Played) => {
    for (const it of played) {
      if (typeof it !== 'number') world.unit.send(it);
      await pass(typeof it === 'number' ? it : 10);
    }
    await pass(500);
  };
  return { ...world, learnt, play };
}

it.each<[string, Played, object]>([
  ['a fader', cc(7, 40, 42, 45), { cc: 7 }],
  ['a fader at its foot', cc(7, ...run(1, 6)), { cc: 7 }],
  ['a fader in its middle', cc(7, 62, 63, 64, 65), { cc: 7 }],
  ['a fader at its top', cc(7, ...run(127, 120)), { cc: 7 }],
  ['a fader that is thrown from end to end', cc(7, 0, 60, 127, 70, 0), { cc: 7 }],
  ['a fader on controller 6', cc(6, 40, 42, 45), { cc: 6 }],
  [
    'a fader beside one that flickers',
    [40, 42, 45, 47].flatMap((it) => [...cc(9, 90 + (it % 2)), ...cc(7, it)]),
    { cc: 7 },
  ],
  ['14 bits', pairs(7, 39), { cc: 7, bits: 14 }],
  ['14 bits with the low half first', pairs(39, 7), { cc: 7, bits: 14 }],
  [
    '14 bits with few high halves',
    [...cc(39, 90, 100, 110, 120), ...cc(7, 9), ...cc(39, 2, 12)],
    { cc: 7, bits: 14 },
  ],
  [
    'an NRPN',
    nrpn(...[1, 2, 3].map((it) => [...cc(6, it), ...cc(38, 0)])),
    { nrpn: 130, bits: 14 },
  ],
  ['an NRPN of 7 bits', nrpn(cc(6, 1), cc(6, 2), cc(6, 3)), { nrpn: 130, bits: 7 }],
  ['pitch bend', bend(10, 12, 15), { channel: 3, pitchBend: true }],
  ["two's complement, to the left", cc(16, 127, 127, 126), { cc: 16, relative: 'twos-complement' }],
  [
    "two's complement, to the right first",
    cc(16, 1, 1, 2, 127),
    { cc: 16, relative: 'twos-complement' },
  ],
  [
    "two's complement, slowly to the left",
    cc(16, 127, 127, 127),
    { cc: 16, relative: 'twos-complement' },
  ],
  [
    'an offset that speeds up',
    cc(16, 63, 62, 61, 62, 63, 65, 66, 67).concat([1000] as any, cc(16, 65, 65)),
    { cc: 16, relative: 'offset' },
  ],
  ['an offset', cc(16, 63, 63, 62), { cc: 16, relative: 'offset' }],
  ['a sign for down', cc(16, 65, 65, 66, 1, 1), { cc: 16, relative: 'sign-down' }],
  ['a sign for up', cc(16, 1, 1, 2, 65, 65), { cc: 16, relative: 'sign-up' }],
  ['a key', [[0x90, 16, 90], 100, [0x80, 16, 64]], { note: 16 }],
  ['a key on a controller', cc(48, 127, 0), { cc: 48, button: 'toggle' }],
  [
    'a touch note, also beside a neighbour and after a long rest',
    [[0x90, 106, 127], [0x90, 107, 127], 5000, ...bend(10, 12, 15), 3000, [0x90, 106, 0]],
    { channel: 3, pitchBend: true, touch: { channel: 1, note: 106 }, motor: true },
  ],
  [
    'a touch that bounces',
    [[0x90, 106, 127], [0x90, 106, 0], [0x90, 106, 127], 1000, ...bend(10, 12, 15), [0x90, 106, 0]],
    { channel: 3, pitchBend: true, touch: { channel: 1, note: 106 }, motor: true },
  ],
  [
    'a touch on a controller',
    [...cc(101, 127), ...cc(1, 40, 42, 45), ...cc(101, 0)],
    { cc: 1, touch: { channel: 1, cc: 101 } },
  ],
  [
    'a knob with a sensor',
    [[0x90, 0, 127], ...cc(71, 127, 127), [0x90, 0, 0]],
    { cc: 71, relative: 'twos-complement', touch: { channel: 1, note: 0 } },
  ],
])('learns %s', async (_, played, control) => {
  const { learnt, play, midi } = await lesson();
  await play(played);
  expect([learnt(), midi.learning()]).toEqual([{ port: PORT, channel: 1, ...control }, undefined]);
  expect(() => midi.bind(learnt()!, 'desk:raw')).not.toThrow();
});

it.each([1, 65])('does not guess the encoding of a knob that has only sent %i', async (value) => {
  const { learnt, play, midi } = await lesson();
  await play(cc(16, value, value, value + 1, value));
  expect([learnt(), midi.learning()]).toEqual([undefined, 'other-way']);
});

it('passes over a mere touch if it is to learn a fader, and over a fader if a button', async () => {
  const fader = await lesson({ only: 'fader' });
  await fader.play([[0x90, 104, 127], [0x90, 104, 0], 1000, ...cc(7, 40, 42, 45)]);
  expect(fader.learnt()).toEqual({ port: PORT, channel: 1, cc: 7 });
  const button = await lesson({ only: 'button' });
  await button.play([
    [0x90, 104, 127],
    ...bend(10, 12, 15),
    [0x90, 104, 0],
    1000,
    [0x90, 5, 127],
    [0x90, 5, 0],
  ]);
  expect(button.learnt()).toEqual({ port: PORT, channel: 1, note: 5 });
});

it('ends though the control goes on moving', async () => {
  const { learnt, unit } = await lesson();
  let value = 0;
  await pass(3000, () => unit.send([0xb0, 7, value++ % 128]));
  expect(learnt()).toMatchObject({ cc: 7 });
});

it('lets no control move anything meanwhile, and gives way to the next lesson', async () => {
  const { midi, cc, device, arrive } = await rig({ raw: 10 });
  midi.bind({ channel: 1, cc: 7, takeover: 'jump' }, 'desk:raw');
  await arrive();
  const [first, second] = [midi.learn(), midi.learn()];
  cc(7, 40, 42, 45);
  midi.stopLearning();
  await pass(1000);
  cc(7, 127);
  expect([await first, await second, device.sentTo('raw')]).toEqual([undefined, undefined, [127]]);
});
