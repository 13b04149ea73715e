import { nudge, test } from '../support/devices';
import { Stage, drag, expect } from '../support/stage';

const mount = (stage: Stage) =>
  stage.mount(
    `<aux-fader id="local" min="-60" max="12" [auxConnect]="{ value: 'localStorage:gain' }" />
     <aux-fader id="session" min="-60" max="12" [auxConnect]="{ value: 'sessionStorage:gain' }" />
     <output>{{ gain() }}</output>`,
    ({ inject, injectValue, AuxStore }) => {
      const heard: unknown[] = [];
      addEventListener('storage', ({ newValue }) => heard.push(newValue));
      return { heard, store: inject(AuxStore), gain: injectValue('localStorage:gain') };
    },
    {
      setUp: async (kit) => {
        await kit.load('devices');
        const backends = {
          localStorage: kit.localStorageBackend(),
          sessionStorage: kit.sessionStorageBackend(),
        };
        return { providers: [kit.provideAuxBackends(backends)] };
      },
    },
  );

test('two tabs follow each other with no echo, and keep their own session', async ({
  stage,
  newStage,
  page,
}) => {
  const other = await newStage();
  await mount(other);
  await mount(stage);
  await nudge(page, '#session', -3);
  await drag(page.locator('#local .aux-handle'), 0, 60);
  const dragged = await stage.option('#local');
  expect(dragged).toBeLessThan(-5);
  await expect.poll(() => other.option('#local')).toBe(dragged);
  await expect(other.page.locator('output')).toHaveText(String(dragged));
  expect(await other.option('#session')).toBe(0);

  await other.page.evaluate(() => host.store.set('localStorage:gain', -Infinity));
  await expect.poll(() => stage.option('#local')).toBe(-60);
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => [host.heard, localStorage['gain']])).toEqual([
    ['-1e999'],
    '-1e999',
  ]);

  await mount(stage);
  await expect(page.locator('output')).toHaveText('-Infinity');
  expect(await stage.option('#session')).toBe(-3);
  await other.page.evaluate(() => localStorage.clear());
  await expect(page.locator('output')).toHaveText('');
});

test('damaged and full storage leave the fader usable @once', async ({ stage, page, sites }) => {
  await page.goto(sites.stage);
  await page.evaluate(() => {
    localStorage['gain'] = '{';
    for (let size = 2 ** 23, key = 0; size >= 1;) {
      try {
        localStorage.setItem(`${key++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await mount(stage);
  expect(await stage.takeErrors()).toEqual(['"localStorage:gain": It holds damaged JSON.']);

  await nudge(page, '#local', -12.3456789);
  await expect(page.locator('output')).toHaveText('-12.3456789');
  expect(await stage.takeErrors()).toEqual([expect.stringContaining('"gain" is not saved')]);
  await page.evaluate(() =>
    localStorage.removeItem(
      Object.keys(localStorage).find((key) => localStorage[key].length > 99)!,
    ),
  );
  await expect.poll(() => page.evaluate(() => localStorage['gain'])).toBe('-12.3456789');
  expect(await stage.option('#local')).toBe(-12.3456789);
});
