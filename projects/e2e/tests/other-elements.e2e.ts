import { Page } from '@playwright/test';
import { settled } from '../support/desk';
import { expect, grab, test } from '../support/stage';

const setUp = async (kit: any) => {
  await Promise.all([kit.load('slow-device'), kit.load('other-elements')]);
  return { providers: [kit.provideAux({ changeEvents: { 'sl-*': ['sl-input', 'sl-change'] } })] };
};
const written = (page: Page, name = 'device') => page.evaluate((it) => host[it].written, name);

const SLIDERS = {
  'a native range': '<input type="range"',
  "Web Awesome's slider": '<wa-slider',
  "Shoelace's range": '<sl-range',
};

for (const [name, tag] of Object.entries(SLIDERS)) {
  test(`${name} is held, and sends numbers`, async ({ stage, page }) => {
    await stage.mount(
      `${tag} id="it" style="width: 400px; --track-size: 20px" [auxConnect]="{ value: device }" />`,
      ({ slowDevice }) => ({ device: slowDevice(50, 800) }),
      { setUp },
    );
    const slider = page.locator('#it');
    const shown = () => slider.evaluate((it: any) => Number(it.value));
    await expect.poll(shown).toBe(50);

    const checks = await stage.checksDuring(async () => {
      const hand = await grab(slider);
      await hand.move(120, 0, 20);
      await hand.release();
    });
    const last = await shown();
    const strays = await slider.evaluate(async (it: any, last) => {
      let strays = 0;
      while (it.hasAttribute('data-aux-pending')) {
        await new Promise(requestAnimationFrame);
        if (Number(it.value) !== last) strays++;
      }
      return strays;
    }, last);
    expect([last > 70, strays, (await written(page)).at(-1)]).toEqual([true, 0, last]);
    // Their own listeners are theirs: they run in the zone in which Angular made the element.
    if (tag.startsWith('<input')) expect(checks).toBe(0);

    const before = await written(page);
    await page.evaluate(() => [12.37, 20].forEach((value) => host.device.reports.next(value)));
    await expect.poll(shown).toBe(20);
    expect(await written(page)).toEqual(before);
  });
}

for (const tag of ['<input type="checkbox"', '<wa-switch']) {
  test(`${tag}> sends booleans, and comes back when refused @once`, async ({ stage, page }) => {
    await stage.mount(
      `${tag} id="it" style="min-width: 20px; min-height: 20px" [auxConnect]="{ checked: { to: device, settle: 600 } }" />`,
      ({ slowDevice }) => ({ device: slowDevice(true, 100, () => true) }),
      { setUp },
    );
    await expect(page.locator('#it')).toHaveJSProperty('checked', true);
    await page.locator('#it').click();
    await expect.poll(() => written(page)).toEqual([false]);
    await settled(page);
    await expect(page.locator('#it')).toHaveJSProperty('checked', true);
    expect(await written(page)).toEqual([false]);
  });
}

test('typing is not disturbed, and a number field sends numbers @once', async ({ stage, page }) => {
  await stage.mount(
    '<input type="number" [auxConnect]="{ value: device }" />',
    ({ slowDevice }) => ({ device: slowDevice(5, 50) }),
    { setUp },
  );
  const input = page.locator('input');
  await input.selectText();
  await page.keyboard.type('1.0');
  await page.evaluate(() => setTimeout(() => host.device.reports.next(7), 100));
  await page.waitForTimeout(600);
  await page.keyboard.type('5');
  await page.keyboard.press('Enter');
  await settled(page);
  await expect(input).toHaveValue('1.05');
  expect(await written(page)).toEqual([1, 1.05]);
});

test('a select waits for its options @once', async ({ stage, page }) => {
  await stage.mount(
    `<select [auxConnect]="{ value: device }">
       @for (name of names(); track name) { <option>{{ name }}</option> }
     </select>`,
    ({ slowDevice, signal }) => ({ device: slowDevice('line', 50), names: signal([]) }),
    { setUp },
  );
  await page.evaluate(() => host.names.set(['mic', 'line', 'usb']));
  await expect(page.locator('select')).toHaveValue('line');
  await page.locator('select').press('ArrowDown');
  await expect.poll(() => page.evaluate(() => host.device.value)).toBe('usb');
});

test('the other directives work on a native input', async ({ stage, page }) => {
  await stage.mount(
    `<input id="free" type="range" [auxBind]="{ value: 500, max: 1000 }" [auxObserve]="{ value: user }"
       [auxObserveAll]="{ value: all }" [auxSubscribe]="{ keyup }" [auxAssign]="{ title: 'Gain' }" />
     <input id="locked" type="range" value="10" [auxIntercept]="{ value: tried }" />
     <p>{{ user() }} {{ all() }} {{ tried() }} {{ key }}</p>`,
    ({ signal }, self) => ({
      ...{ user: signal('-'), all: signal('-'), tried: signal('-'), key: '-' },
      keyup: (event: KeyboardEvent) => (self.key = event.key),
    }),
  );
  await expect(page.locator('p')).toHaveText('- 500 - -');
  await page.getByTitle('Gain').press('ArrowUp');
  await page.locator('#locked').press('ArrowUp');
  await expect(page.locator('p')).toHaveText('501 501 11 ArrowUp');
  await expect(page.locator('#locked')).toHaveValue('10');
});

test('text never becomes markup or code @once', async ({ stage, page }) => {
  await stage.mount(
    `<a [auxBind]="{ innerHTML: text, href: ' javascript:alert(1)', textContent: text }"></a>`,
    () => ({ text: '<b>Kick</b>' }),
  );
  await expect(page.locator('a:not([href])')).toHaveText('<b>Kick</b>');
  expect(await stage.takeErrors()).toEqual([
    expect.stringContaining('would run text as HTML or code'),
    expect.stringContaining('would run text as code'),
  ]);
});
