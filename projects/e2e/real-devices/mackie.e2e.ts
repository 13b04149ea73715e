// Ardour's own Mackie surface is the oracle. The same bytes go to it, and to the manual's surface in front of another Ardour's OSC.
import { startArdourWithMackie } from '../../devices/ardour-mackie';
import { BANK, KEYS, SimulatedMackie } from '../../devices/simulated-mackie';
import { plugController } from '../support/midi';
import { expect } from '../support/stage';
import { test } from './ardour-fixtures';

const MORE = ['Snare', 'Hats', 'Toms', 'Organ', 'Pad', 'Lead', 'Bells'];
const NAMES = ['Kick', 'Bass', 'Keys', 'Voice', ...MORE];
const ADD_TRACKS = MORE.map((name) => `add_track("${name}")`).join(' ');

/** Each track's gain in dB, pan, mute, solo and record, and then the master's gain. */
const STATE = `local all = {}
  for _, name in ipairs({"${NAMES.join('", "')}"}) do
    local it = strip(name)
    for _, value in ipairs({ math.max(decibels(it:gain_control()), -200), it:pan_azimuth_control():get_value(),
      it:mute_control():get_value(), it:solo_control():get_value(), it:rec_enable_control():get_value() }) do
      all[#all + 1] = value
    end
  end
  all[#all + 1] = decibels(Session:master_out():gain_control())
  return "[" .. table.concat(all, ",") .. "]"`;

type Lua = (code: string) => Promise<any>;

/** Each step acts on both units, or inside both Ardours. */
const STEPS: [string, string | ((unit: SimulatedMackie) => void)][] = [
  ['a fader is pulled', (it) => it.drag(0, 0.7, 0.6, 0.5)],
  ['two faders go to their ends', (it) => (it.drag(1, 0.4, 0), it.drag(7, 0.9, 1))],
  ['the master is pulled', (it) => it.drag(8, 0.65)],
  ['V-pots are turned', (it) => (it.turn(0, 5), it.turn(0, 9), it.turn(3, -20), it.turn(4, -40))],
  [
    'keys are pressed',
    (it) => [KEYS.mute + 1, KEYS.mute + 5, KEYS.record + 3].forEach((note) => it.press(note)),
  ],
  ['a mute is pressed again', (it) => it.press(KEYS.mute + 5)],
  [
    'Ardour is changed from inside',
    'set(strip("Keys"):gain_control(), factor(-20)) set(strip("Toms"):mute_control(), 1) set(strip("Lead"):gain_control(), factor(-7))',
  ],
  ['the next bank comes', (it) => it.press(BANK.right)],
  ['there is no bank after it', (it) => it.press(BANK.right)],
  ['its strips are worked', (it) => (it.drag(0, 0.3), it.turn(2, 12), it.press(KEYS.mute + 1))],
  ['it goes one strip back', (it) => it.press(BANK.channelLeft)],
  ['a fader is pulled there', (it) => it.drag(0, 0.45)],
  ['the first bank comes', (it) => it.press(BANK.left)],
  ['it goes one strip on', (it) => it.press(BANK.channelRight)],
  ['a strip is soloed', (it) => it.press(KEYS.solo + 1)],
];

const shownBy = (unit: SimulatedMackie, near = (it: number): unknown => it) => ({
  faders: unit.faders.map(near),
  names: unit.row(0),
  rings: unit.rings.map((it) => it & 0x0f),
  lamps: (['record', 'solo', 'mute'] as const).map((key) => unit.lit(key)),
});

// Each runs two Ardours and a JACK server, which is enough for two cores.
test.describe.configure({ mode: 'default' });

for (const roundTrip of [0, 800]) {
  test(`moves what Ardour's own surface moves, and shows the same, at ${roundTrip} ms`, async ({
    page,
    sites,
    studio,
    closing,
  }) => {
    test.setTimeout(180_000);
    const [oracle, { ardour, relay, url }] = await Promise.all([
      startArdourWithMackie(ADD_TRACKS).then(closing),
      studio('Silence'),
    ]);
    await ardour.lua(ADD_TRACKS);
    relay.delay = roundTrip / 2;
    const cable = await plugController(page);
    const unit = new SimulatedMackie((bytes) => void cable.send(bytes));
    cable.receive = (bytes) => unit.receive(bytes);
    await page.goto(`${sites.fixture}/?setup=midi&mackie&bridge=${url}`);

    const stateOf = async (lua: Lua): Promise<number[]> => JSON.parse(await lua(STATE));
    const pictureOf = async () =>
      JSON.stringify([await stateOf(oracle.ardour.lua), shownBy(oracle.unit)]);
    const agree = () =>
      expect(async () => {
        const state = await stateOf(oracle.ardour.lua);
        expect(await stateOf(ardour.lua)).toEqual(state.map((it) => expect.closeTo(it, 1)));
        // To one step of ten bits. The unit's last step is the top for us, and 0.02 dB short of it for Ardour.
        expect(shownBy(unit)).toEqual(shownBy(oracle.unit, (it) => expect.closeTo(it, 2.7)));
      }).toPass({ timeout: 20_000, intervals: [200] });

    await expect.poll(() => oracle.unit.row(0)).toEqual(NAMES.slice(0, 8));
    await agree();
    for (const [name, step] of STEPS) {
      await test.step(name, async () => {
        const before = await pictureOf();
        if (typeof step === 'string')
          await Promise.all([oracle.ardour.lua(step), ardour.lua(step)]);
        else [oracle.unit, unit].forEach(step);
        await page.waitForTimeout(600);
        // Or two surfaces that did nothing would agree.
        if (!name.includes(' no ')) await expect.poll(pictureOf).not.toBe(before);
        await agree();
      });
    }
    expect(unit.fights).toEqual([]);
  });
}
