import { Page } from '@playwright/test';
import { TRACKS, startArdour } from '../../devices/ardour';
import { bridgeCommand } from '../../devices/programs';
import { Desk } from '../support/showcase';
import { drag, expect, touch } from '../support/stage';
import { test } from './ardour-fixtures';

async function connect(page: Page, site: string, url: string) {
  await page.goto(`${site}/#/ardour`);
  await page.getByLabel('Bridge').fill(url);
  await page.getByRole('button', { name: 'Connect', exact: true }).click();
  return new Desk(page);
}

test("the showcase mixes Ardour's strips, and says what to do while nothing answers", async ({
  page,
  sites,
  closing,
}) => {
  const ardour = closing(await startArdour());
  await ardour.stop();
  const { url } = closing(await bridgeCommand(ardour.port));
  const desk = await connect(page, sites.showcase, url);
  const steps = page.getByRole('region', { name: 'Steps' });
  await expect(page.getByLabel("Ardour's link")).toContainText('Waiting for Ardour');
  await expect(steps).toContainText('npx ngx-aux-bridge');

  await ardour.start();
  await expect(page.locator('.name')).toContainText([...TRACKS, 'Master']);
  await expect(steps).toHaveCount(0);
  for (const name of ['Keys', 'Master']) {
    await drag(desk.handle(name), 0, 80);
    const gain = await desk.gain(name);
    expect(gain).toBeLessThan(-5);
    await expect.poll(() => ardour.gain(name)).toBeCloseTo(gain, 3);
  }
  const level = () =>
    desk
      .strip('Kick')
      .locator('aux-levelmeter')
      .evaluate((it: any) => it.auxWidget.get('value'));
  await expect.poll(level).toBeCloseTo(-18, 1);
  await desk.strip('Kick').getByText('Mute').click();
  await expect.poll(() => ardour.lua('strip("Kick"):muted()')).toBe(true);
  await ardour.change('/strip/name/4', 'Choir');
  await expect(desk.strip('Choir')).toBeVisible();
  await page.screenshot({ path: test.info().outputPath('ardour.png') });
  await expect(page.locator('[data-aux-failed], [role=alert]')).toHaveCount(0);

  await ardour.stop();
  await expect(steps).toContainText('gone silent');
  await page.screenshot({ path: test.info().outputPath('silent.png') });
  await ardour.start();
  await expect(desk.strip('Voice')).toBeVisible();
  await expect.poll(() => desk.gain('Keys')).toBe(0);
});

test('the showcase has pan, solo, sends on faders and the transport, at 800 ms', async ({
  page,
  sites,
  studio,
}) => {
  const { ardour, relay, url } = await studio('Sine Wave');
  await ardour.lua(`add_bus("Delay") add_bus("Reverb") Session:vca_manager():create_vca(1, "Band")
    add_send("Kick", "Delay", -30) add_send("Kick", "Reverb", -10) add_send("Voice", "Reverb", -4)`);
  const has = (code: string) => expect.poll(() => ardour.lua(code));
  relay.delay = 400;
  const desk = await connect(page, sites.showcase, url);
  await expect(page.getByLabel('Faders').locator('option')).toHaveText([
    'Gains',
    'Sends to Delay',
    'Sends to Reverb',
  ]);
  await expect(page.locator('[data-aux-waiting]')).toHaveCount(0);

  // Inside Ardour, 1 is right.
  await drag(desk.strip('Bass').locator('aux-knob'), 0, -60);
  await has('strip("Bass"):pan_azimuth_control():get_value()').toBeGreaterThan(0.6);
  await desk.strip('Voice').getByText('Solo').click();
  await has('strip("Voice"):soloed()').toBe(true);
  await page.screenshot({ path: test.info().outputPath('gains.png') });

  await page.getByLabel('Faders').selectOption('Reverb');
  await expect.poll(() => desk.gain('Kick')).toBe(-10);
  await expect(desk.strip('Bass')).toContainText('No send');
  await drag(desk.handle('Kick'), 0, -50);
  await page.keyboard.press('ArrowUp');
  const level = await desk.gain('Kick');
  expect(level).toBeGreaterThan(-7);
  await has('decibels(strip("Kick"):send_level_controllable(1))').toBeCloseTo(level, 3);
  await desk.strip('Voice').getByText('On', { exact: true }).click();
  await has('strip("Voice"):nth_send(0):active()').toBe(false);
  expect(await ardour.gain('Kick')).toBe(0);

  const press = (label: string) => desk.strip('Transport').getByText(label).click();
  for (const label of ['Record', 'Record', 'Record', 'Play']) await press(label);
  await has('Session:actively_recording()').toBe(true);
  await expect(page.locator('[data-aux-pending]')).toHaveCount(0);
  await page.screenshot({ path: test.info().outputPath('sends.png') });
  for (const label of ['Stop', 'Start']) await press(label);
  await has('Session:transport_rolling() or Session:transport_sample() > 0').toBe(false);
  await expect(desk.strip('Transport').locator('aux-toggle[aria-pressed=true]')).toHaveCount(0);
  await expect(page.locator('[data-aux-pending]')).toHaveCount(0);
  await expect(page.locator('[data-aux-failed], [role=alert]')).toHaveCount(0);
});

test('the showcase crossfades to a cue and undoes it, and gives no track the level of another', async ({
  page,
  sites,
  studio,
}) => {
  const { ardour, relay, url } = await studio('Silence');
  relay.delay = 400;
  const desk = await connect(page, sites.showcase, url);
  const outcome = page.getByLabel('Outcome');
  const pull = (name: string, dB: number) =>
    ardour.lua(`set(strip("${name}"):gain_control(), factor(${dB}))`);
  const has = (gains: Record<string, number>) =>
    Promise.all(
      Object.entries(gains).map(([name, dB]) =>
        expect.poll(() => ardour.gain(name), name).toBeCloseTo(dB, 3),
      ),
    );
  await expect(page.locator('.name')).toContainText([...TRACKS, 'Master']);
  await expect(page.locator('aux-knob:not(.absent)')).toHaveCount(4);
  await desk.button('Save A').click();
  await expect(outcome).toHaveText('Saved A.');

  for (const name of ['Kick', 'Voice', 'Master']) await pull(name, -20);
  await ardour.lua('set(strip("Bass"):mute_control(), 1)');
  await expect(page.getByLabel('Preview')).toHaveText('Next opens: Bass.');
  await page.getByLabel('Crossfade').selectOption('1 s');
  await desk.button('Go').click();
  await expect(outcome).toHaveText('Recalled A. Safe: Master.');
  await has({ Kick: 0, Bass: 0, Voice: 0, Master: -20 });
  expect(await ardour.lua('strip("Bass"):muted()')).toBe(false);
  await page.screenshot({ path: test.info().outputPath('cues.png') });

  await pull('Voice', -3);
  await expect.poll(() => desk.gain('Voice')).toBeCloseTo(-3, 3);
  await desk.button('Undo').click();
  await expect(outcome).toContainText('left alone: Voice.');
  await has({ Kick: -20, Voice: -3 });

  await ardour.lua('add_track("Choir", 1, 3)');
  await pull('Choir', -30);
  await expect(page.locator('.name')).toContainText(['Choir', 'Keys', 'Voice']);
  await expect(desk.button('Redo')).toBeDisabled();
  await desk.button('Recall A').click();
  await expect(outcome).toContainText('Not the track that was saved: Choir, Keys.');
  await has({ Kick: 0, Choir: -30, Keys: 0, Voice: -3 });
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('long names deform nothing, and a finger moves a send', async ({ page, sites, studio }) => {
    const { ardour, url } = await studio('Silence');
    const [long, bus] = [
      'Overheads_left_and_right_close',
      'A very long hall with early reflections, and more',
    ];
    await ardour.lua(
      `strip("Bass"):set_name("${long}") add_bus("${bus}") add_send("${long}", "${bus}", -10)`,
    );
    const desk = await connect(page, sites.showcase, url);
    await page.getByLabel('Faders').selectOption(bus);
    await expect.poll(() => desk.gain(long)).toBe(-10);
    const sizes = await page
      .locator('.travel')
      .evaluateAll((all) => all.map((it) => `${it.clientWidth} ${it.clientHeight}`));
    expect(new Set(sizes).size).toBe(1);
    expect(await page.locator('html').evaluate((it) => it.scrollWidth)).toBe(390);

    const finger = await touch(desk.handle(long));
    await finger.move(60);
    await finger.release();
    await expect
      .poll(() => ardour.lua(`decibels(strip("${long}"):send_level_controllable(0))`))
      .toBeLessThan(-15);
    await page.screenshot({ path: test.info().outputPath('phone.png') });
    await desk.handle(bus).focus();
    await expect(desk.handle(bus)).toBeInViewport({ ratio: 0.9 });
  });
});
