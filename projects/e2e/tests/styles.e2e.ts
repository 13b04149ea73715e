import { AUX_WIDGET_NAMES } from '../../ngx-aux/src/widgets/aux-tags';
import { NEED_A_MODEL } from '../support/every-widget';
import { Colour, coloursAt, sheet, sizesOf, useSheets } from '../support/sheets';
import { drag, expect, frames, test } from '../support/stage';

/** These tags only describe what their parent draws. */
const PARTS = /^(chart-.*|.*-band|notification|scrollhide|select-entry)$/;
const FLOATING = /dialog|notifications/;

const tags = AUX_WIDGET_NAMES.filter((name) => !PARTS.test(name)).map((name) => `aux-${name}`);

/** The least width and height with which a tag is of use. Any other needs 16 px each way. */
const LEAST: [RegExp, number, number][] = [
  [/fader|-(level|multi)?meter|scale/, 40, 200],
  [/phasemeter|progressbar|spread/, 200, 16],
  [/chart|compressor|crossover|dynamics|equalizer|expander|response|gate|limiter/, 200, 200],
  [/pager|pages|panorama|reverb|scroll|matrix|tree$/, 200, 200],
  [/drag3d|gauge|knob|slider/, 90, 90],
  [/button|toggle|select|combobox/, 40, 40],
  [/state/, 12, 6],
  // As large as the text beside it.
  [/icon/, 14, 14],
];

const tooSmall = (sizes: Record<string, number[]>) =>
  Object.entries(sizes).filter(([tag, [width, height]]) => {
    const [, leastWidth, leastHeight] = LEAST.find(([pattern]) => pattern.test(tag)) ?? [0, 16, 16];
    return width < leastWidth || height < leastHeight;
  });

const GREEN: Colour = [0x22, 0xc0, 0x69];

test.describe('@once', () => {
  test('every bare tag has a size in any parent, and hides', async ({ stage, page }) => {
    const drawn = tags.filter((tag) => !NEED_A_MODEL.includes(tag.slice(4)));
    await stage.mount(drawn.map((tag) => `<div><${tag} class="bare" /></div>`).join(''));
    const widgets = page.locator('.bare');
    await useSheets(page);
    expect(tooSmall(await sizesOf(widgets)).length).toBeGreaterThan(30);

    await useSheets(page, sheet('base'));
    for (const parent of [
      'block',
      'flex',
      'flex; flex-direction: column',
      'grid',
      'inline-block',
    ]) {
      await page.addStyleTag({
        content: `app-stage > div { flex-direction: row; display: ${parent} }`,
      });
      await frames(page);
      const sizes = await sizesOf(widgets);
      expect([Object.keys(sizes).length, tooSmall(sizes)], parent).toEqual([drawn.length, []]);
    }

    await widgets.evaluateAll((all: HTMLElement[]) => all.forEach((it) => (it.hidden = true)));
    await expect(page.locator('.bare:visible')).toHaveCount(0);
  });

  test('what a parent draws for a tag hides with it, and goes with it', async ({ stage, page }) => {
    await stage.mount(
      `@if (isThere()) { <aux-equalizer><aux-equalizer-band freq="500" [hidden]="isHidden()" /></aux-equalizer> }
       <aux-notifications>@if (isThere()) { <aux-notification timeout="0" content="Saved" [hidden]="isHidden()" /> }</aux-notifications>`,
      ({ signal }) => ({ isThere: signal(true), isHidden: signal(true) }),
    );
    const drawn = page.locator('.aux-eqband, .aux-notification');
    await useSheets(page);
    await expect(drawn.filter({ visible: true })).toHaveCount(2);
    await useSheets(page, sheet('base'));
    await expect(drawn.filter({ visible: true })).toHaveCount(0);
    await page.evaluate(() => host.isHidden.set(false));
    await expect(drawn.filter({ visible: true })).toHaveCount(2);
    await page.evaluate(() => host.isThere.set(false));
    await expect(drawn).toHaveCount(0);
  });

  test('tags have their size before AUX has loaded', async ({ stage, page }) => {
    const sized = tags.filter((tag) => !FLOATING.test(tag) && !/expand$|fileselect/.test(tag));
    const template = sized.map((tag) => `<div><${tag} class="bare" /></div>`).join('');
    await stage.mount(
      `${template}<aux-fader id="lying" class="bare" layout="top" /><aux-fader id="hidden" class="bare" hidden />
       <aux-knob id="tiny" class="bare" preset="tiny" /><aux-valueknob id="named" class="bare" label="Pan" />`,
      undefined,
      { aux: false },
    );
    await useSheets(page, sheet('base'));
    const before = await sizesOf(page.locator('.bare'));
    const { hidden, lying, tiny, ...others } = before;
    expect([hidden, lying[0], tiny, tooSmall(others)]).toEqual([[0, 0], 240, [40, 40], []]);

    // Without a model these two cannot be drawn.
    await page
      .locator('aux-matrix, aux-virtualtree')
      .evaluateAll((all) => all.forEach((it) => it.remove()));
    await stage.loadAux();
    await expect(page.locator('#named.aux-widget')).toBeVisible();
    await frames(page);
    const jumped = Object.entries(await sizesOf(page.locator('.bare'))).filter(([name, size]) =>
      size.some((side, index) => Math.abs(side - before[name][index]) > 3),
    );
    expect(jumped).toEqual([]);
  });

  test("the application's sizes win, and parts keep the theme's", async ({ stage, page }) => {
    await stage.mount(
      `<aux-fader min="-60" max="12" value="0" /><aux-equalizer /><aux-select /><aux-valueknob /><aux-valuebutton />
       <aux-multimeter /><aux-levelmeter id="short" style="--ngx-aux-length: 150px" />`,
    );
    const parts = page.locator('aux-valueknob > .aux-knob, aux-valueknob > .aux-value');
    const sizeOfParts = () =>
      parts.evaluateAll((all: HTMLElement[]) => all.map((it) => [it.offsetWidth, it.offsetHeight]));
    await useSheets(page);
    const themed = await sizeOfParts();
    // The application's sheet comes first, so it cannot win by its place.
    const own =
      'aux-fader { height: 300px } aux-equalizer, aux-select { width: 60px } aux-multimeter { height: 180px }';
    await useSheets(page, own, sheet('base'));
    expect(await sizesOf(page.locator('app-stage > *'))).toMatchObject({
      'aux-fader': [82, 300],
      'aux-equalizer': [60, 200],
      'aux-select': [60, 40],
      short: [58, 150],
    });
    expect([themed.length, await sizeOfParts()]).toEqual([2, themed]);
    await expect(page.locator('aux-multimeter > .aux-meter').first()).toHaveCSS('height', '180px');
    await drag(page.locator('aux-fader .aux-handle'), 0, 80);
    expect(await stage.option('aux-fader')).toBeCloseTo(-24, 0);
  });

  test('a bare meter shows its level in colour, and given colours win', async ({ stage, page }) => {
    await stage.mount(
      `<aux-levelmeter id="level" value="0.5" /><aux-meter id="lying" layout="top" value="0.5" />
       <aux-levelmeter id="reversed" reverse="true" value="0.5" /><aux-levelmeter id="full" value="1" />
       <aux-multimeter [value]="[0.5, 0.5]" /><aux-phasemeter value="0.9" /><aux-progressbar value="50" />
       <aux-levelmeter id="bound" value="0.5" [background]="colour()" [foreground]="'white'" />
       <aux-levelmeter id="gradient" value="0.5" [gradient]="{ '0': '#f0f', '1': '#f0f' }" />
       <aux-levelmeter id="black" value="0.5" background="black" />`,
      (kit) => ({ colour: kit.signal('#000080') }),
    );
    const read = (...points: [string, number, number][]) =>
      coloursAt(
        page,
        points.map(([meter, x, y]) => [`${meter} .aux-bar`, x, y]),
      );
    await useSheets(page);
    // Black in AUX 1.2, and invisible after it.
    const [bare] = await read(['#level', 0.5, 0.75]);
    expect(String(bare)).toMatch(/^(0,0,0|255,255,255)$/);

    await useSheets(page, sheet('base'));
    await page.evaluate(() => dispatchEvent(new Event('resize')));
    await expect
      .poll(() =>
        read(
          ['#level', 0.5, 0.75],
          ['#lying', 0.25, 0.5],
          ['#reversed', 0.5, 0.25],
          ['aux-multimeter', 0.5, 0.75],
          ['aux-phasemeter', 0.85, 0.5],
          ['#full', 0.5, 0.02],
          ['aux-progressbar', 0.25, 0.5],
          ['#bound', 0.5, 0.75],
          ['#gradient', 0.5, 0.75],
          ['#black', 0.5, 0.75],
        ),
      )
      .toEqual([
        GREEN,
        GREEN,
        GREEN,
        GREEN,
        GREEN,
        [0xff, 0x5c, 0x5c],
        [0x25, 0x77, 0xa1],
        [0, 0, 128],
        [255, 0, 255],
        [0, 0, 0],
      ]);
    const [foreground, ...above] = await read(
      ['#bound', 0.5, 0.25],
      ['#level', 0.5, 0.25],
      ['#gradient', 0.5, 0.25],
      ['aux-multimeter', 0.5, 0.25],
      ['aux-progressbar', 0.75, 0.5],
    );
    expect(Math.max(...above.flat())).toBeLessThan(50);
    expect(Math.min(...foreground)).toBeGreaterThan(200);

    await page.evaluate(() => host.colour.set(false));
    await expect.poll(() => read(['#bound', 0.5, 0.75])).toEqual([GREEN]);
  });

  test('each state has a line of its own, and moves nothing', async ({ stage, page }) => {
    await stage.mount(
      `<aux-fader class="bound" /><aux-toggle class="bound" label="Mute" /><input class="bound" type="range" />
       <input class="bound" type="checkbox" /><aux-equalizer><aux-equalizer-band class="bound" /></aux-equalizer>`,
    );
    await useSheets(page, sheet('base'));
    const shown = page.locator('app-stage > *');
    const boxes = () =>
      shown.evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
    const before = await boxes();
    // The theme has an outline of its own for this.
    await page.locator('aux-toggle').focus();
    const lines = {
      waiting: '1px dotted',
      stale: '2px dashed',
      invalid: '3px dotted',
      failed: '4px double',
    };
    // The states add up, so this also shows which of them wins.
    for (const [state, line] of Object.entries(lines)) {
      await page
        .locator('app-stage > .bound, aux-equalizer-band')
        .evaluateAll(
          (all, state) => all.forEach((it) => it.setAttribute(`data-aux-${state}`, '')),
          state,
        );
      const drawn = await shown.evaluateAll((all) =>
        all.map((it) => getComputedStyle(it)).map((it) => `${it.outlineWidth} ${it.outlineStyle}`),
      );
      expect([drawn, await boxes()], state).toEqual([Array(5).fill(line), before]);
    }
  });

  test('both sheets work in a shadow root, with the variables of the page', async ({
    stage,
    page,
  }) => {
    await page.addInitScript(
      (sheets) => Object.assign(window, { sheets }),
      [sheet('base'), sheet('console')],
    );
    await stage.mount(
      '<aux-levelmeter value="0.5" /><aux-toggle state="true" /><aux-fader hidden />',
      undefined,
      {
        setUp: (kit) => {
          const theme = [...document.styleSheets[0].cssRules].map((rule) => rule.cssText);
          const styles = [theme.join(''), ...(window as any).sheets];
          return { encapsulation: kit.ViewEncapsulation.ShadowDom, styles };
        },
      },
    );
    await useSheets(page, ':root { --ngx-aux-accent: rgb(255, 128, 0) }');
    await expect(page.locator('aux-levelmeter')).toHaveCSS('height', '240px');
    await expect(page.locator('aux-toggle')).toHaveCSS('background-color', 'rgb(255, 128, 0)');
    await expect(page.locator('aux-fader')).toBeHidden();
    await expect.poll(() => coloursAt(page, [['.aux-bar', 0.5, 0.75]])).toEqual([GREEN]);
  });
});
