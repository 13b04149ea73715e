import { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startMixerServer } from '../../devices/mixer-server/src/server';
import { Desk, drag, expect, test, touch } from '../support/showcase';

const settled = (page: Page) =>
  expect(page.locator('[data-aux-pending], [data-aux-stale], [data-aux-waiting]')).toHaveCount(0);
const mute = (desk: Desk, name: string) => desk.strip(name).getByRole('button', { name: 'Mute' });
const gains = (desk: Desk, ...names: string[]) => Promise.all(names.map((it) => desk.gain(it)));
const outcome = ({ page }: Desk) => page.getByLabel('Outcome');
const savedMix = ({ page }: Desk) =>
  page.evaluate(() => JSON.parse(localStorage['ngx-aux-showcase/mix'] ?? '{}'));

/** A key's hand stays on for 250 ms, and would be spared. */
async function press(desk: Desk, name: string, key: string) {
  await desk.handle(name).press(key);
  await desk.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
}

async function slowDown({ page }: Desk) {
  await page.getByLabel('Delay').selectOption('1500');
  await expect(page.locator('[data-aux-stale]').first()).toBeAttached();
  await settled(page);
}

async function switchSafe(desk: Desk, name: string) {
  await desk.button('Safes').click();
  await desk.page.getByRole('checkbox', { name }).click();
  await desk.button('Close').click();
}

test.describe('@once', () => {
  test('at 1.5 s, a cue has what was on screen, and a recall overtakes a move', async ({
    desk,
  }) => {
    await slowDown(desk);
    await drag(desk.handle('Kick'), 0, 40);
    await mute(desk, 'Snare').click();
    await desk.button('Save A').click();
    const saved = await desk.gain('Kick');
    expect(saved).toBeLessThan(-8);
    await drag(desk.handle('Kick'), 0, 40);
    await mute(desk, 'Snare').click();
    await desk.button('Recall A').click();
    await expect(outcome(desk)).toHaveText('Recalled A. Safe: Master.');
    await expect
      .poll(() => savedMix(desk))
      .toMatchObject({ 'ch/1/gain': saved, 'ch/2/mute': true });
    expect(await desk.gain('Kick')).toBe(saved);
  });

  test('at 1.5 s, undo leads back to what was on screen', async ({ desk, page }) => {
    await slowDown(desk);
    await drag(desk.handle('Kick'), 0, 30);
    const first = await desk.gain('Kick');
    await drag(desk.handle('Kick'), 0, 30);
    await desk.button('Undo').click();
    await mute(desk, 'Snare').click();
    await mute(desk, 'Snare').click();
    await desk.button('Undo').click();
    await settled(page);
    await expect
      .poll(() => savedMix(desk))
      .toMatchObject({ 'ch/1/gain': first, 'ch/2/mute': true });
    expect(await desk.gain('Kick')).toBe(first);
  });

  test('the master is visibly safe, and is recalled once it is not', async ({ desk, page }) => {
    await desk.button('Save A').click();
    await press(desk, 'Master', 'Home');
    await mute(desk, 'Master').click();
    await press(desk, 'Kick', 'ArrowUp');
    await switchSafe(desk, 'Kick');
    await desk.button('Recall A').click();
    await expect(outcome(desk)).toHaveText('Recalled A. Safe: Master, Kick.');
    await expect(page.locator('app-strip', { hasText: 'safe' })).toHaveText([/Kick/, /Master/]);
    expect(await gains(desk, 'Master', 'Kick')).toEqual([-60, -1]);

    await switchSafe(desk, 'Master');
    await page.reload();
    await expect(page.locator('app-strip', { hasText: 'safe' })).toHaveText([/Kick/]);
    await expect(page.getByLabel('Preview')).toHaveText('Next opens: Master.');
    await desk.button('Recall A').click();
    await expect.poll(() => gains(desk, 'Master', 'Kick')).toEqual([-10, -1]);
    await expect(mute(desk, 'Master')).toHaveAttribute('aria-pressed', 'false');
  });

  test('only the first sound lowers the master, and says so', async ({ desk, page }) => {
    await press(desk, 'Master', 'End');
    await desk.button('Play').click();
    await expect(page.getByText('The master is down to -10 dB')).toBeVisible();
    await desk.button('Dismiss').click();
    await press(desk, 'Master', 'End');
    await desk.button('Stop').click();
    await desk.button('Play').click();
    await press(desk, 'Kick', 'ArrowUp');
    await expect.poll(() => savedMix(desk)).toMatchObject({ 'master/gain': 12, 'ch/1/gain': -1 });
  });

  test("two tabs keep each other's moves and cues, and undo spares them", async ({
    desk,
    context,
    sites,
  }) => {
    const other = new Desk(await context.newPage());
    await other.page.goto(sites.showcase);
    await press(other, 'Lead', 'ArrowUp');
    await expect.poll(() => desk.gain('Lead')).toBe(-10);
    await press(desk, 'Lead', 'ArrowUp');
    await desk.button('Save A').click();
    await expect.poll(() => other.gain('Lead')).toBe(-9);
    await other.button('Undo').click();
    await expect(outcome(other)).toContainText('left alone: Lead.');
    await other.button('Save B').click();

    // A reload at once comes before the move would have been saved.
    await other.handle('Snare').press('ArrowUp');
    await other.page.reload();
    await desk.handle('Kick').press('ArrowUp');
    await desk.page.reload();
    for (const tab of [desk, other]) {
      await expect.poll(() => gains(tab, 'Kick', 'Snare', 'Lead')).toEqual([-1, -5, -9]);
      for (const cue of ['Recall A', 'Recall B']) await expect(tab.button(cue)).toBeEnabled();
    }
  });

  test('what version 0.1 has stored opens whole', async ({ desk, page }) => {
    const sample = readFileSync(join(__dirname, 'samples/showcase-0.1-storage.json'), 'utf8');
    const stored: Record<string, string> = JSON.parse(sample);
    const [mix, scenes] = ['mix', 'scenes'].map((key) =>
      JSON.parse(stored[`ngx-aux-showcase/${key}`]),
    );
    expect(scenes.B['ch/2/gain']).toBe(-Infinity);
    await page.evaluate((stored) => void Object.assign(localStorage, stored), stored);
    await page.reload();
    await expect(desk.button('7 Bass')).toHaveAttribute('aria-pressed', 'true');
    await expect.poll(() => gains(desk, 'Master', 'Pad', 'Strings')).toEqual([-14, -10, -19]);

    // Saving one cue must not hide the others.
    await desk.button('Save D').click();
    for (const name of ['A', 'B', 'C', 'D']) {
      await desk.button(`Recall ${name}`).click();
      await expect.poll(() => savedMix(desk), name).toEqual({ ...mix, ...scenes[name] });
    }
    expect(await page.evaluate(() => localStorage['ngx-aux-showcase/scenes'])).toBe(
      stored['ngx-aux-showcase/scenes'],
    );
  });

  test('Go crossfades through the list, tells what it opens, and yields to a hand', async ({
    desk,
    page,
  }) => {
    await desk.button('Save A').click();
    for (const name of ['Kick', 'Lead']) await press(desk, name, 'End');
    await desk.button('Save C').click();
    await desk.button('Recall A').click();
    await expect(page.getByLabel('Next cue')).toHaveValue('Next: C');
    await mute(desk, 'Bass').click();
    await expect(page.getByLabel('Preview')).toHaveText('Next opens: Bass.');

    await page.getByLabel('Crossfade').selectOption('5 s');
    const box = (await desk.strip('Lead').boundingBox())!;
    await desk.button('Go').press('Enter');
    await expect
      .poll(() => page.getByLabel('Progress').evaluate((it: any) => it.value), { intervals: [20] })
      .toBeGreaterThan(0);
    // A click on the moving handle could miss it.
    await press(desk, 'Lead', 'ArrowDown');
    const taken = await desk.gain('Lead');
    await expect(outcome(desk)).toHaveText('Recalled C. Left to your hand: Lead. Safe: Master.');
    expect(await gains(desk, 'Kick', 'Bass', 'Lead')).toEqual([12, -6, taken]);
    expect([taken < 11, await desk.strip('Lead').boundingBox()]).toEqual([true, box]);
    await expect(desk.button('Go')).toBeDisabled();

    await page.getByLabel('Next cue').selectOption('Next: A');
    await page.getByLabel('Crossfade').selectOption('30 s');
    await desk.button('Go').click();
    await expect.poll(() => desk.gain('Kick')).toBeLessThan(12);
    await desk.button('Halt').click();
    await expect(outcome(desk)).toContainText('Halted A.');
    expect(await desk.gain('Kick')).toBeGreaterThan(-2);
    await desk.button('Undo').click();
    await expect.poll(() => desk.gain('Kick')).toBe(12);
  });

  test("neither mixer gets the other's undo steps, or the rest of its crossfade", async ({
    page,
    sites,
  }) => {
    const server = await startMixerServer({ port: 0 });
    try {
      const desk = new Desk(page);
      await page.goto(`${sites.showcase}/?port=${server.port}`);
      await mute(desk, 'Kick').click();
      await desk.button('Save A').click();
      await mute(desk, 'Kick').click();
      await desk.button('Go').click();
      await page.getByLabel('Mixer server').check();
      await expect(outcome(desk)).toContainText('Halted A.');
      await settled(page);
      await expect(desk.button('Undo')).toBeDisabled();
      expect(await desk.gain('Kick')).toBe(-10);
      await expect(mute(desk, 'Kick')).toHaveAttribute('aria-pressed', 'false');

      await press(desk, 'Snare', 'ArrowUp');
      await press(desk, 'Hats', 'ArrowUp');
      await desk.button('Undo').click();
      await page.getByRole('link', { name: 'Latency' }).click();
      await page.getByLabel('Mixer server').uncheck();
      await page.getByRole('link', { name: 'Console' }).click();
      for (const way of ['Undo', 'Redo']) await expect(desk.button(way)).toBeDisabled();
    } finally {
      await page.goto('about:blank');
      await server.close();
    }
  });

  test('at 1.5 s, the group and the pair move together, or alone, and are undone as one', async ({
    desk,
    page,
  }) => {
    const members = () => gains(desk, 'Keys', 'Organ', 'Pad', 'Strings', 'Group');
    const shows = (...expected: number[]) => expect.poll(members).toEqual(expected);
    await slowDown(desk);
    await press(desk, 'Group', 'ArrowUp');
    await shows(-7, -16, -16, -16, -7);
    await press(desk, 'Strings', 'ArrowUp');
    await shows(-6, -15, -15, -15, -6);
    await desk.button('Move alone').click();
    await press(desk, 'Pad', 'ArrowDown');
    await shows(-6, -15, -16, -15, -6);
    await desk.button('Move alone').click();
    await press(desk, 'Group', 'Home');
    await shows(-60, -60, -60, -60, -60);
    await desk.button('Undo').click();
    await shows(-6, -15, -16, -15, -6);

    await mute(desk, 'Pad').click();
    await desk.button('11 Pad').click();
    await page.locator('app-compressor .aux-knob svg').first().press('Home');
    await expect
      .poll(() => savedMix(desk))
      .toMatchObject({
        'ch/11/gain': -16,
        'ch/12/mute': true,
        'ch/12/comp/threshold': -60,
      });
  });

  test('the lock stops every control and a crossfade, and lasts through a reload', async ({
    desk,
    page,
  }) => {
    await desk.button('Save A').click();
    await press(desk, 'Kick', 'End');
    await page.getByLabel('Crossfade').selectOption('30 s');
    await desk.button('Go').click();
    await desk.button('Lock').click();
    await expect(outcome(desk)).toContainText('Locked: Kick.');
    await page.reload();
    await expect(page.locator('aux-fader[data-aux-locked]')).toHaveCount(18);
    for (const name of ['Recall A', 'Save A', 'Default mix', 'Go'])
      await expect(desk.button(name)).toBeDisabled();
    const fingerOn = async (name: string) => {
      const { x, y } = (await desk.handle(name).boundingBox())!;
      await page.mouse.move(x + 8, y + 8);
      await page.mouse.down();
      await page.mouse.move(x + 8, y + 48, { steps: 5 });
      await page.mouse.up();
    };
    for (const name of ['Snare', 'Group']) await fingerOn(name);
    expect(await gains(desk, 'Snare', 'Group')).toEqual([-6, -8]);
    await desk.button('Lock').click();
    await expect(page.locator('[data-aux-locked]')).toHaveCount(0);
    await fingerOn('Group');
    expect(await desk.gain('Keys')).toBeLessThan(-12);
  });

  test.describe('on a phone', () => {
    test.use({ hasTouch: true, viewport: { width: 390, height: 780 } });

    test('a finger works the group, the safes and the cues', async ({ desk, page }) => {
      await desk.button('Save A').tap();
      await desk.button('Group').tap();
      await desk.handle('Group').hover();
      const finger = await touch(desk.handle('Group'));
      await finger.move(60);
      await finger.release();
      const lowered = await desk.gain('Pad');
      expect(lowered).toBeLessThan(-25);

      await desk.button('Safes').tap();
      await expect(page.getByRole('dialog', { name: 'Safes' })).toBeInViewport({ ratio: 1 });
      await page.getByRole('checkbox', { name: 'Pad' }).tap();
      await desk.button('Close').tap();
      await page.getByLabel('Crossfade').selectOption('1 s');
      await desk.button('Go').tap();
      await expect(outcome(desk)).toHaveText('Recalled A. Safe: Master, Pad.');
      expect(await gains(desk, 'Keys', 'Pad', 'Strings')).toEqual([-8, lowered, -17]);
    });
  });
});
