import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BANK, KEYS } from '../../../devices/simulated-mackie';
import { AuxMackieOptions } from '../public-api';
import { pass, rig, run, tick, useSimulatedTime } from '../spec-support/rig';
import { nameText, valueText } from './text';

useSimulatedTime();

const near = (value: number) => expect.closeTo(value, 2);
const positionOf = (gain: number) => near((gain + 60) / 72);

/** Twenty strips. Each has its number as its cut, in dB. */
async function desk(roundTrip = 0, options: AuxMackieOptions = {}, sysex = true) {
  const values: Record<string, any> = { 'main/gain': 0 };
  for (const it of run(1, 20)) {
    const strip = {
      gain: -it,
      mute: it % 3 === 0,
      solo: false,
      pan: 0,
      name: `Ch ${it}`,
      level: -90,
    };
    Object.entries(strip).forEach(([name, value]) => (values[`${it}/${name}`] = value));
  }
  const world = await rig(values, { roundTrip }, sysex);
  const [mackie, count, selected] = [world.mackie(), signal(20), signal(2)];
  const surface = world.midi.mackie(
    () =>
      run(1, count()).map((it) => ({
        level: `desk:${it}/gain`,
        mute: `desk:${it}/mute`,
        solo: `desk:${it}/solo`,
        pan: `desk:${it}/pan`,
        name: `desk:${it}/name`,
        meter: `desk:${it}/level`,
        select: { to: selected, value: it },
        push: { to: `desk:${it}/pan`, value: 0 },
      })),
    { master: 'desk:main/gain', ...options },
  );
  const rest = () => pass(roundTrip + 600);
  await rest();
  return { ...world, mackie, surface, count, selected, rest };
}

it('shows the first eight strips and the master', async () => {
  const { mackie, surface, errors } = await desk(400);
  expect(mackie.faders).toEqual([...run(-1, -8), 0].map(positionOf));
  expect(mackie.row(0)).toEqual(run(1, 8).map((it) => `Ch ${it}`));
  expect(mackie.row(1)).toEqual(run(1, 8).map((it) => `-${it}.0`));
  expect([mackie.lit('mute'), mackie.lit('select'), mackie.rings]).toEqual([
    [2, 5],
    [1],
    Array(8).fill(0x46),
  ]);
  expect([surface.status(), errors]).toEqual(['ready', []]);
});

it('moves faders, V-pots and buttons, and shows their values', async () => {
  const { mackie, values, selected, rest } = await desk(200);
  mackie.drag(1, 0.7, 0.5);
  mackie.drag(8, 1);
  mackie.turn(2, -21);
  [KEYS.mute, KEYS.solo + 7, KEYS.select + 4].forEach((note) => mackie.press(note));
  await rest();
  expect(values).toMatchObject({
    '2/gain': expect.closeTo(-24, 0),
    'main/gain': 12,
    '3/pan': near(-66.67),
    '1/mute': true,
    '8/solo': true,
  });
  expect([mackie.lit('mute'), mackie.lit('solo'), mackie.lit('select'), selected()]).toEqual([
    [0, 2, 5],
    [7],
    [4],
    5,
  ]);
  expect([mackie.rings[2], mackie.row(1).slice(1, 3)]).toEqual([3, ['-24.0', '-67 %']]);
  mackie.press(KEYS.push + 2);
  await rest();
  expect([mackie.rings[2], mackie.row(1)[2], mackie.fights]).toEqual([0x46, '-3.0', []]);
});

it('banks by eight and by one, as far as there are strips', async () => {
  const { mackie, surface, device, rest } = await desk();
  const { left, right, channelLeft, channelRight } = BANK;
  const firsts = [
    left,
    channelLeft,
    right,
    channelRight,
    right,
    right,
    channelLeft,
    left,
    right,
  ].map((key) => (mackie.press(key), surface.first()));
  expect(firsts).toEqual([0, 0, 8, 9, 16, 16, 15, 8, 16]);
  await rest();
  expect(mackie.row(0)).toEqual(['Ch 17', 'Ch 18', 'Ch 19', 'Ch 20', '', '', '', '']);
  expect(mackie.faders).toEqual([...run(-17, -20), -60, -60, -60, -60, 0].map(positionOf));
  expect([mackie.lit('mute'), mackie.rings.slice(3, 5), mackie.row(1)[4]]).toEqual([
    [1],
    [0x46, 0],
    '',
  ]);
  mackie.drag(6, 0.5);
  mackie.turn(6, 1);
  mackie.press(KEYS.mute + 6);
  await rest();
  expect([device.sent, mackie.faders[6]]).toEqual([[], 0]);
});

it('survives a flood of bank keys, and shows where that has led', async () => {
  const { mackie, rest } = await desk();
  for (let count = 0; count < 5000; count++)
    [BANK.right, BANK.left].forEach((key) => mackie.press(key));
  mackie.press(BANK.right);
  await rest();
  expect([mackie.row(0)[0], mackie.faders[0]]).toEqual(['Ch 9', positionOf(-9)]);
});

it('follows its strips and a bank that the application sets', async () => {
  const { mackie, surface, count, rest } = await desk();
  const firstName = async (change: () => void) => (
    change(),
    tick(),
    await rest(),
    mackie.row(0)[0]
  );
  expect(await firstName(() => surface.bankTo(16))).toBe('Ch 17');
  expect(await firstName(() => count.set(10))).toBe('Ch 9');
  expect([await firstName(() => count.set(3)), surface.first()]).toEqual(['Ch 1', 0]);
  expect(() => surface.bankTo(NaN)).toThrow('whole number');
});

it('finishes a gesture on the old strip when the bank changes under a finger', async () => {
  const { mackie, device, rest } = await desk(400);
  mackie.touch(0);
  mackie.move(0, 0.5);
  mackie.press(BANK.right);
  await rest();
  mackie.move(0, 0.25);
  expect([mackie.row(0)[0], mackie.row(1)[0], mackie.faders[1]]).toEqual([
    'Ch 9',
    '(held)',
    positionOf(-10),
  ]);
  mackie.release(0);
  await rest();
  expect(device.sent.map(({ path }) => path)).toEqual(['1/gain', '1/gain']);
  expect([mackie.faders[0], mackie.row(1)[0], mackie.fights]).toEqual([positionOf(-9), '-9.0', []]);
});

it('keeps a steady meter up, shows a peak and an overload, and lets a stale one fall', async () => {
  const { mackie, device } = await desk();
  const seen = new Set<number>();
  device.change('2/level', -9);
  await pass(50);
  await pass(3000, () => seen.add(mackie.meter(1)));
  expect([...seen]).toEqual([7]);
  device.change('2/level', 3);
  device.change('2/level', -45);
  await pass(200, () => seen.add(mackie.meter(1)));
  expect([[...seen], mackie.overloads[1]]).toEqual([[7, 12, 2], true]);
  device.cut();
  await pass(2000);
  expect([mackie.meter(1), mackie.overloads[1]]).toEqual([0, false]);
});

it('shows everything again to a unit that has started, and never answers its challenge', async () => {
  const world = await desk();
  const restarted = world.mackie.constructor as any;
  const unit = new restarted((bytes: number[]) => world.unit.send(bytes));
  const commands = new Set<number>();
  world.unit.onReceive = (bytes) => (
    unit.receive(bytes),
    bytes[0] === 0xf0 && commands.add(bytes[5])
  );
  unit.greet();
  await world.rest();
  expect([unit.row(0), unit.faders, unit.lamps]).toEqual([
    world.mackie.row(0),
    world.mackie.faders,
    world.mackie.lamps,
  ]);
  expect([...commands]).toEqual([0x12]);
});

it.each<[string, (close: () => void) => unknown]>([
  ['it is closed', (close) => close()],
  ['the application ends', () => TestBed.resetTestingModule()],
])('goes dark when %s', async (_, end) => {
  const { mackie, surface, device, errors } = await desk();
  device.change('1/level', 3);
  await pass(50);
  end(surface);
  await pass(10_000);
  expect([
    mackie.row(0).join(''),
    mackie.row(1).join(''),
    [...mackie.lamps],
    mackie.rings,
    mackie.overloads[0],
  ]).toEqual(['', '', [], Array(8).fill(0), false]);
  expect([device.subscriptions(), jest.getTimerCount(), errors]).toEqual([0, 0, []]);
});

it('goes dark when MIDI is disabled, and leaves its faders', async () => {
  const { mackie, midi } = await desk();
  midi.disable();
  expect([
    mackie.row(0).join(''),
    mackie.row(1).join(''),
    [...mackie.lamps],
    mackie.faders[0],
  ]).toEqual(['', '', [], positionOf(-1)]);
});

it('works without SysEx, and says once what the display needs', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const { mackie, errors } = await desk(0, {}, false);
  expect([mackie.faders[0], mackie.row(0).join(''), errors]).toEqual([positionOf(-1), '', []]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('sysex: true')]]);
});

it('takes the only port, and no other in its place', async () => {
  const { web, unit, surface, rest, errors } = await desk();
  const keys = web.plug('Keys');
  await rest();
  unit.unplug();
  await rest();
  expect([surface.status(), keys.received, errors]).toEqual(['no-port', [], []]);
});

it('asks which of several ports it is, of which the loop of Linux is none', async () => {
  const { midi, web, unit, arrive, errors } = await rig({});
  const keys = web.plug('Keys');
  web.plug('Midi Through Port-0');
  await arrive();
  const surface = midi.mackie(() => [{ name: 'Kick' }]);
  await arrive();
  expect([surface.status(), unit.received, errors]).toEqual([
    'ambiguous',
    [],
    [expect.stringMatching(/"port": "Faders", "Keys"\.$/)],
  ]);
  keys.unplug();
  await arrive();
  expect(surface.status()).toBe('ready');
});

it('shows names that are text, signals or addresses, on an extender too', async () => {
  const { midi, unit } = await rig({ name: 'Far' });
  midi.mackie(
    () => [
      { name: 'Vox: 1' },
      { name: { text: 'FX:1' } },
      { name: signal('Near') },
      null,
      { name: 'desk:name' },
    ],
    { extender: true },
  );
  await pass(500);
  const cells = unit.received.filter(([, , , , model, , offset]) => model === 0x15 && offset < 56);
  expect(cells.map((it) => String.fromCharCode(...it.slice(7, -1)).trim()).filter(Boolean)).toEqual(
    ['Vox: 1', 'FX:1', 'Near', 'Far'],
  );
});

it('lights a mute for silence, also where the switch means "on"', async () => {
  const { midi, mackie, device } = await rig({ 'a/heard': true, 'b/heard': false });
  const unit = mackie();
  midi.mackie(() => [{ mute: 'desk:a/heard', solo: 'desk:a/heard' }, { mute: 'desk:b/heard' }]);
  await pass(500);
  expect([unit.lit('mute'), unit.lit('solo')]).toEqual([[1], [0]]);
  unit.press(KEYS.mute);
  await pass(500);
  expect([unit.lit('mute'), device.order()]).toEqual([[0, 1], ['a/heard false']]);
});

it('names a bad strip or option', async () => {
  const { midi, errors } = await rig({});
  expect(() => midi.mackie([] as any)).toThrow('takes a function');
  expect(() => midi.mackie(() => [], { prot: 'a' } as any)).toThrow('no field "prot"');
  midi.mackie(() => [{}, { gain: 'desk:gain' } as any]);
  await pass(10);
  expect(errors).toEqual([expect.stringContaining('Strip 2 has no field "gain"')]);
  midi.mackie(() => [{}, { pan: 5 as any }]);
  await pass(10);
  expect(errors[1]).toMatch(/"pan" of the Mackie unit's strip 2/);
});

it.each([
  ['Overhead 12', 'Ovrh12'],
  ['Keyboard L', 'KybrdL'],
  ['Lead Vox', 'LeadVx'],
  ['Flöte', 'Flote'],
  ['Große', 'Grosse'],
  ['鼓 🥁\n', '? ?'],
])('shows the name %j as %j', (name, text) => expect(nameText(name)).toBe(text));

it.each([
  ['-10.5 dB', '-10.5'],
  ['-inf dB', '-inf'],
  ['440 Hz', '440 Hz'],
  ['1.25 kHz', '1.25k'],
  ['-0.123456', '-0.12'],
  ['12345678', '######'],
  ['Off', 'Off'],
])('shows the value %j as %j', (value, text) => expect(valueText(value)).toBe(text));
