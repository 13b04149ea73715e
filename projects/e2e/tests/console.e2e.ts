import { startMixerServer } from '../../devices/mixer-server/src/server';
import { Desk, drag, expect, grab, test, touch } from '../support/showcase';

test.describe('@once', () => {
  test('faders, equalizer, compressor and solo change the sound', async ({ desk, page }) => {
    test.slow();
    const set = async (knob: string, text: string) => {
      const input = page.locator('aux-valueknob', { hasText: knob }).locator('input');
      await input.click();
      await input.fill(text);
      await input.press('Enter');
    };
    expect(await desk.peak('Master')).toBe(-60);
    await desk.button('Play').click();
    await desk.strip('Sub').getByRole('button', { name: 'Solo' }).click();
    await desk.button('8 Sub').click();
    await set('Ratio', '1');
    const [start, others] = await Promise.all([desk.peak('Master'), desk.peak('Kick')]);
    expect([start > -35, start < -10, others]).toEqual([true, true, -60]);

    await drag(desk.handle('Sub'), 0, 40);
    const lowered = await desk.peak('Master');
    expect(lowered).toBeLessThan(start - 6);
    await set('Gain', '18');
    const boosted = await desk.peak('Master');
    expect(boosted).toBeGreaterThan(lowered + 3);
    await set('Ratio', '20');
    expect(await desk.peak('Master')).toBeLessThan(boosted - 6);
  });

  test('each knob takes a small step at a key, and a fifth of its travel in 60 px', async ({
    desk,
    page,
  }) => {
    const knobs = [
      desk.strip('Kick').locator('.aux-knob'),
      ...(await page.locator('app-knobs .aux-knob').all()),
    ];
    expect(knobs).toHaveLength(9);
    for (const knob of knobs) {
      const position = () =>
        knob.evaluate(({ auxWidget: it }: any) =>
          it.circular.get('transformation').valueToCoef(it.get('value')),
        );
      const start = await position();
      await knob.locator('svg').press('ArrowUp');
      const stepped = await position();
      expect([stepped > start, stepped - start <= 0.05]).toEqual([true, true]);
      await drag(knob.locator('svg'), 0, -60, 2);
      expect((await position()) - stepped).toBeCloseTo(0.2, 1);
    }
  });

  test('the sound starts at a safe level', async ({ desk }) => {
    await drag(desk.handle('Master'), 0, -200);
    expect(await desk.gain('Master')).toBe(12);
    await desk.button('Play').click();
    await expect.poll(() => desk.gain('Master')).toBe(-10);
  });

  test('each channel keeps its own equalizer, across a reload', async ({ desk, page }) => {
    const gain = () =>
      page
        .locator('aux-equalizer-band')
        .first()
        .evaluate((it: any) => it.gain);
    await desk.button('7 Bass').click();
    await expect.poll(gain).toBe(3);
    await drag(page.locator('.aux-eqband .aux-handle').first(), 0, -40);
    const raised = await gain();
    expect(raised).toBeGreaterThan(8);
    await desk.button('1 Kick').click();
    await expect.poll(gain).toBe(4);
    await desk.button('7 Bass').click();
    await page.waitForFunction(
      (raised) => localStorage['ngx-aux-showcase/mix']?.includes(raised),
      raised,
    );
    await page.reload();
    await expect.poll(gain).toBe(raised);
  });

  test('scenes are saved and recalled, and undo takes whole gestures back', async ({ desk }) => {
    const gains = async () => [await desk.gain('Kick'), await desk.gain('Lead')];
    await desk.handle('Kick').press('ArrowDown');
    await desk.button('Save A').click();
    const hand = await grab(desk.handle('Lead'));
    await hand.move(0, 30);
    await desk.page.waitForTimeout(1200);
    await hand.move(0, 30);
    await hand.release();
    const dragged = await desk.gain('Lead');
    const steps: [string, number[]][] = [
      ['Default mix', [-2, -11]],
      ['Undo', [-3, dragged]],
      ['Undo', [-3, -11]],
      ['Undo', [-2, -11]],
      ['Redo', [-3, -11]],
      ['Redo', [-3, dragged]],
      ['Recall A', [-3, -11]],
    ];
    for (const [button, expected] of steps) {
      await desk.button(button).click();
      await expect.poll(gains, button).toEqual(expected);
    }
    await expect(desk.button('Redo')).toBeDisabled();
  });

  test.describe(() => {
    test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

    test('two fingers move two faders on a tablet, over a slow link', async ({ desk, page }) => {
      await page.getByLabel('Delay').selectOption('800');
      await expect(page.locator('[data-aux-stale]')).toHaveCount(0);
      await desk.handle('Snare').hover();
      const fingers = await touch(desk.handle('Kick'), desk.handle('Snare'));
      await fingers.move(60, -30);
      await fingers.release();
      await expect(page.locator('[data-aux-pending]')).toHaveCount(2);
      await expect(page.locator('[data-aux-pending]')).toHaveCount(0);
      expect([(await desk.gain('Kick')) < -12, (await desk.gain('Snare')) > -1]).toEqual([
        true,
        true,
      ]);
    });
  });

  test('two tabs share the mixer server, and grey while it is away', async ({
    page,
    context,
    sites,
    complaints,
  }) => {
    test.slow();
    let server = await startMixerServer({ port: 0 });
    try {
      const [one, two] = [new Desk(page), new Desk(await context.newPage())];
      for (const { page } of [one, two]) {
        await page.goto(`${sites.showcase}/?port=${server.port}`);
        await page.locator('app-strip .aux-handle').first().press('ArrowUp');
        await page.getByLabel('Mixer server').check();
        await expect(page.getByLabel('Link')).toHaveText('Server online');
        await expect(page.locator('[data-aux-stale]')).toHaveCount(0);
      }
      await expect(one.button('Undo')).toBeDisabled();
      const start = await one.gain('Kick');
      await drag(two.handle('Kick'), 0, 60);
      await expect.poll(() => one.gain('Kick')).toBe(await two.gain('Kick'));
      expect(await one.gain('Kick')).toBeLessThan(start - 10);
      await two.page.close();

      await server.close();
      await expect(page.getByLabel('Link')).toHaveText('Server offline');
      await expect(one.strip('Kick').locator('aux-fader')).toHaveCSS('filter', 'grayscale(1)');
      server = await startMixerServer({ port: server.port });
      await expect(page.locator('[data-aux-stale]')).toHaveCount(0, { timeout: 30_000 });
      expect(await one.gain('Kick')).toBe(start);
      // The browser itself logs each attempt that fails.
      expect(complaints.splice(0).filter((it) => !it.startsWith('WebSocket connection'))).toEqual(
        [],
      );
    } finally {
      await server.close();
    }
  });
});
