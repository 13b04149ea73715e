// The manual's recipes for MIDI, in a compiled application, on Ardour.
import { Locator } from '@playwright/test';
import { SimulatedMackie } from '../../devices/simulated-mackie';
import { plugController } from '../support/midi';
import { expect } from '../support/stage';
import { test } from './ardour-fixtures';

declare const checks: number;

const PRESSES = {
  mouse: (button: Locator) => button.click(),
  keys: (button: Locator) => button.press('Enter'),
  touch: (button: Locator) => button.tap(),
};

/** Ardour's gain at a value of a 7-bit fader, in dB. */
const gainAt = (value: number) => expect.closeTo(6.0206 * (33 * (value / 127) ** (1 / 8) - 32), 2);
const cc = (number: number, ...values: number[]) => values.map((it) => [0xb0, number, it]);

test.use({ hasTouch: true });

for (const [[name, press], roundTrip] of Object.entries(PRESSES).flatMap((it) => [
  [it, 0] as const,
  [it, 800] as const,
])) {
  test(`a fader is caught, learnt and remembered, by ${name} at ${roundTrip} ms`, async ({
    page,
    sites,
    ardour,
    net,
  }) => {
    const button = (name: string) => page.getByRole('button', { name });
    const master = () => ardour.lua('decibels(Session:master_out():gain_control())');
    const cable = await plugController(page);
    /** Moves a fader back and forth, since the page's first value may be on its way. */
    const sweep = (number: number, to: number) =>
      expect.poll(() => cable.send(...cc(number, 1, 127, to)).then(master)).toEqual(gainAt(to));
    await ardour.lua('set(strip("Kick"):gain_control(), factor(-10))');
    net.relay.delay = roundTrip / 2;
    await page.goto(`${sites.fixture}/?setup=midi&bridge=${net.url}`);
    await expect(page.getByText('Turn MIDI on')).toBeVisible();
    await press(button('Use MIDI'));
    await expect(page.getByText('Turn MIDI on')).toBeHidden();

    await cable.send(...cc(7, 120, 110));
    await expect(page.getByText('Move the fader down.')).toBeVisible();
    expect(await ardour.gain('Kick')).toBeCloseTo(-10, 3);
    await cable.send(...cc(7, 90, 60, 40));
    await expect(page.getByText('Move the fader')).toBeHidden();
    await expect.poll(() => ardour.gain('Kick')).toEqual(gainAt(40));
    await page.waitForTimeout(roundTrip);
    await ardour.lua('set(strip("Kick"):gain_control(), 1)');
    await expect(page.getByText('Move the fader up.')).toBeVisible();

    await press(button('Learn the master'));
    await expect(button('Cancel')).toBeVisible();
    await cable.send(...cc(9, 30, 33, 36));
    await expect(button('Forget CC 9, channel 1')).toBeVisible();
    await sweep(9, 50);
    await page.reload();
    await sweep(9, 70);
    await press(button('Forget'));
    await expect(button('Forget')).toBeHidden();
  });
}

for (const zone of ['', '&zone']) {
  test(`a Mackie unit shows meters, and costs no change detection while it moves${zone}`, async ({
    page,
    sites,
    ardour,
    net,
  }) => {
    const cable = await plugController(page);
    const unit = new SimulatedMackie((bytes) => void cable.send(bytes));
    let echoed = (): void => undefined;
    cable.receive = (bytes) => (unit.receive(bytes), bytes[0] === 0xe0 && echoed());
    await ardour.lua('set(strip("Kick"):gain_control(), 1)');
    await page.goto(`${sites.fixture}/?setup=midi&mackie&bridge=${net.url}${zone}`);
    // The sine is at -18 dB, which is the fifth light.
    await expect
      .poll(() => [unit.row(0)[0], unit.row(1)[0], unit.meter(0)])
      .toEqual(['Kick', '0.0', 5]);
    await page.waitForTimeout(500);
    const before = await page.evaluate(() => checks);
    unit.touch(0);
    for (let position = 0.78; position > 0.5; position -= 0.01) {
      // This cable leads through the test's process, and may be far slower than a real one.
      const echo = new Promise<void>((resolve) => (echoed = resolve));
      unit.move(0, position);
      unit.turn(1, 1);
      await Promise.all([echo, page.waitForTimeout(20)]);
    }
    unit.release(0);
    await cable.send();
    await expect.poll(() => unit.meter(0)).toBe(4);
    expect([(await page.evaluate(() => checks)) - before, unit.fights]).toEqual([0, []]);
  });
}
