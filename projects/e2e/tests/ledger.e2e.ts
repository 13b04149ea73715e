// Real input on real widgets, in front of simulated devices of each manner.
import { Page } from '@playwright/test';
import { Stage, drag, expect, frames, grab, test } from '../support/stage';

const FADER = 'aux-fader min="-60" max="12" step="1"';

async function mount(stage: Stage, template: string, manners: object, values: object) {
  const setUp = `async (kit) => {
    await kit.load('simulated');
    kit.it = kit.simulatedBackend(${JSON.stringify(manners)}, ${JSON.stringify(values)});
    return { providers: [kit.provideAuxBackends({ it: kit.it })] };
  }`;
  const fields = ({ signal, inject, AuxStore }: any) => ({
    path: signal('a'),
    store: inject(AuxStore),
  });
  await stage.mount(template, fields, { setUp: setUp as any });
  await gone(stage.page, 'waiting');
  await frames(stage.page);
}

const gone = (page: Page, mark: string) =>
  expect(page.locator(`[data-aux-${mark}]`)).toHaveCount(0);
const written = (page: Page, path = 'a') =>
  page.evaluate((path) => kit.it.devices[path].written, path);
const watch = (page: Page, selector: string, option = 'value') =>
  page.evaluate(
    ([selector, option]) => void (host.seen = kit.watch(kit.widget(selector), option)),
    [selector, option],
  );
const seen = (page: Page) => page.evaluate(() => host.seen);

test('a fader stays on a device that tells only other clients, and follows those', async ({
  stage,
  page,
}) => {
  await mount(
    stage,
    `<${FADER} [auxConnect]="{ value: 'it:a' }" />`,
    { manner: 'none', roundTrip: 300 },
    { a: -40 },
  );
  await watch(page, 'aux-fader');
  await drag(page.locator('.aux-handle'), 0, -50);
  await page.waitForTimeout(3500);
  const { values, jumps } = await seen(page);
  expect([values.at(-1) > -35, jumps]).toEqual([true, []]);
  expect(await page.evaluate(() => [kit.it.devices.a.value, host.store.get('it:a')])).toEqual(
    Array(2).fill(values.at(-1)),
  );
  await gone(page, 'failed');
  await page.evaluate(() => kit.it.devices.a.change(-40));
  await expect.poll(() => stage.option('aux-fader')).toBe(-40);
});

test.describe('a switch that acknowledges at once, and reports 2 s later', () => {
  async function click(stage: Stage, confirm: string) {
    const { page } = stage;
    const toggle = `<aux-toggle label="On" [auxConnect]="{ state: { to: 'it:a', confirm: ${confirm} } }" />`;
    await mount(stage, toggle, { manner: 'report', roundTrip: 20, lag: 2000 }, { a: false });
    await watch(page, 'aux-toggle', 'state');
    await page.locator('aux-toggle').click();
    await page.waitForFunction(() => host.store.get('it:a'));
    await gone(page, 'pending');
    return (await seen(page)).values;
  }

  test('changes once', async ({ stage }) => {
    expect(await click(stage, 'undefined')).toEqual([true]);
  });

  test('flickers under the wrong setting, which is named @once', async ({ stage, complaints }) => {
    expect(await click(stage, "'reply'")).toEqual([true, false, true]);
    expect(complaints.splice(0)).toEqual([expect.stringMatching(/"it:a".*set confirm: 'report'/)]);
  });
});

test('a second fader follows a drag, and steps on from it', async ({ stage, page }) => {
  const faders = ['a', 'b'].map((id) => `<${FADER} id="${id}" [auxConnect]="{ value: 'it:a' }" />`);
  await mount(stage, faders.join(''), { manner: 'reply', roundTrip: 1500 }, { a: -50 });
  await watch(page, '#b');
  const checks = await stage.checksDuring(async () => {
    await drag(page.locator('#a .aux-handle'), 0, -110, 20);
    await page.locator('#b .aux-handle').press('ArrowUp');
    await gone(page, 'pending');
  });
  const all = await written(page);
  expect([all.at(-2) > -30, all.at(-1), checks]).toEqual([true, all.at(-2) + 1, 0]);
  expect([(await seen(page)).values, await stage.option('#a')]).toEqual([all, all.at(-1)]);
});

test.describe('a fader that is switched to a slow channel', () => {
  async function switched(stage: Stage) {
    const { page } = stage;
    const template = `<div [auxPrefix]="'it:' + path()">
      <${FADER} value="-12" #c="auxConnect" [auxConnect]="{ value: '/gain' }" /></div><p>{{ c.waiting() }}</p>`;
    await mount(
      stage,
      template,
      { manner: 'reply', roundTrip: 2000 },
      { 'a/gain': 6, 'b/gain': -50 },
    );
    await expect(page.locator('p')).toHaveText('false');
    await page.evaluate(() => host.path.set('b'));
    await expect(page.locator('aux-fader')).toHaveAttribute('data-aux-waiting');
    await expect(page.locator('p')).toHaveText('true');
    return page.locator('.aux-handle');
  }

  test('takes no key until the value is there', async ({ stage, page }) => {
    const handle = await switched(stage);
    await handle.press('ArrowDown');
    expect(await stage.option('aux-fader')).toBe(-12);
    await gone(page, 'waiting');
    await handle.press('ArrowDown');
    expect([await written(page, 'a/gain'), await written(page, 'b/gain')]).toEqual([[], [-51]]);
  });

  test('takes nothing of a drag that began too early @once', async ({ stage, page }) => {
    const hand = await grab(await switched(stage));
    await hand.move(0, -20, 2);
    await gone(page, 'waiting');
    await hand.move(0, -20);
    expect(await stage.option('aux-fader')).toBe(-12);
    await hand.release();
    await expect.poll(() => stage.option('aux-fader')).toBe(-50);
    expect(await written(page, 'b/gain')).toEqual([]);
  });
});

test("the recycled rows of a virtual scroll never show another row's value", async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<cdk-virtual-scroll-viewport itemSize="100" style="height: 300px" auxPrefix="it:">
       <div *cdkVirtualFor="let row of rows" style="height: 100px" [auxPrefix]="row + '/'">
         <aux-knob min="-60" max="12" value="-12" [auxConnect]="{ value: 'gain' }" />
       </div>
     </cdk-virtual-scroll-viewport>`,
    () => ({ rows: [...Array(100).keys()] }),
    {
      setUp: async (kit) => {
        await Promise.all([kit.load('simulated'), kit.load('scrolling')]);
        const values = Object.fromEntries([0, 1, 2, 3, 4, 5, 6].map((row) => [`${row}/gain`, row]));
        const providers = [kit.provideAuxBackends({ it: kit.memoryBackend(values) })];
        return { imports: [kit.ScrollingModule], providers };
      },
    },
  );
  const rows = () =>
    page
      .locator('aux-knob')
      .evaluateAll((knobs: any[]) =>
        knobs.map((it) => [
          parseInt(it.parentNode.getAttribute('prefix')),
          it.value,
          it.hasAttribute('data-aux-waiting'),
        ]),
      );
  await page.evaluate(() => void (host.first = document.querySelector('aux-knob')));
  for (const top of [50, 0, 4]) {
    await page
      .locator('cdk-virtual-scroll-viewport')
      .evaluate((it, top) => it.scrollTo(0, top * 100), top);
    await expect.poll(async () => (await rows()).map(([row]) => row)).toContain(top + 3);
    const shown = await rows();
    expect(shown).toEqual(shown.map(([row]) => (row < 7 ? [row, row, false] : [row, -12, true])));
    if (top === 50) expect(await page.evaluate(() => host.first.isConnected)).toBe(true);
  }
});

test('a paused fader drops its value when its prefix changes @once', async ({ stage, page }) => {
  await mount(
    stage,
    `<div auxPauseOffscreen [auxPrefix]="'it:' + path()"><${FADER} [auxConnect]="{ value: '/gain' }" /></div>
     <div style="height: 3000px"></div>`,
    { manner: 'reply', roundTrip: 20 },
    { 'a/gain': 6, 'b/gain': -50 },
  );
  await page.evaluate(() => scrollTo(0, 2000));
  await expect(page.locator('[data-aux-paused]')).toHaveCount(1);
  await page.evaluate(() => host.path.set('b'));
  await expect(page.locator('aux-fader')).toHaveAttribute('data-aux-waiting');
  expect(await stage.option('aux-fader')).toBe(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(() => stage.option('aux-fader')).toBe(-50);
});

for (const field of ['input', 'input type="number"', 'aux-value', `${FADER} show_value="true"`]) {
  test(`text that is typed into <${field}> needs no first value @once`, async ({ stage, page }) => {
    await stage.mount(
      `<${field} [auxConnect]="{ value: { to: 'it:x', settle: 60000, send: 'release' } }" />`,
      undefined,
      {
        setUp: async (kit) => {
          const { provideAuxBackends } = await kit.load('devices');
          kit.written = [];
          const set = (_: string, value: unknown) => void kit.written.push(Number(value));
          return { providers: provideAuxBackends({ it: { observe: () => undefined, set } }) };
        },
      },
    );
    await page.locator('input').click();
    // AUX may select the text as it next draws.
    await frames(page);
    await page.keyboard.press('Control+A');
    await page.keyboard.type('-6');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.evaluate(() => kit.written)).toEqual([-6]);
    if (!field.startsWith('aux-fader')) return;
    await drag(page.locator('.aux-handle'), 0, -30);
    expect(await page.evaluate(() => kit.written)).toEqual([-6]);
  });
}

test('the arrows of a number field wait for its first value @once', async ({ stage, page }) => {
  await stage.mount(
    `<input type="number" [auxConnect]="{ value: { to: 'it:x', settle: 60000 } }" />`,
    undefined,
    {
      setUp: async (kit) => {
        const { provideAuxBackends } = await kit.load('devices');
        kit.written = [];
        const set = (_: string, value: unknown) => void kit.written.push(value);
        return { providers: provideAuxBackends({ it: { observe: () => undefined, set } }) };
      },
    },
  );
  await page.locator('input').press('ArrowUp');
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => kit.written)).toEqual([]);
});
