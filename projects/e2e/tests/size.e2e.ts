import { FADER, mountDesk, report, rest, setFlag, written } from '../support/desk';
import { everyWidget } from '../support/every-widget';
import { Stage, drag, expect, frames, grab, test } from '../support/stage';

const BOUND = '[auxConnect]="{ value: a }"';
const SHORT = 'style="height: 240px"';
/** To a hundredth of a pixel, since the browser gives sizes as 32-bit floats. */
const travel = async (stage: Stage, selector = '#it') =>
  Number(((await stage.option(selector, 'basis')) as number).toFixed(2));

const HIDDEN = {
  'a hidden element': (it: string) => `<div [hidden]="!flag()">${it}</div>`,
  'a closed side panel': (it: string) =>
    `<div [style.display]="flag() ? 'block' : 'none'">${it}</div>`,
  'closed details': (it: string) => `<details [open]="flag()">${it}</details>`,
  'a closed dialog': (it: string) => `<dialog [open]="flag()">${it}</dialog>`,
  'a hidden widget': (it: string) =>
    `<div [hidden]="!flag()"><aux-container>${it}</aux-container></div>`,
};

for (const [name, around] of Object.entries(HIDDEN)) {
  test(`a fader that was built in ${name} has its travel once shown @once`, async ({
    stage,
    page,
  }) => {
    await mountDesk(stage, around(`<${FADER} id="it" ${SHORT} ${BOUND} />`));
    await setFlag(page);
    await expect.poll(() => travel(stage)).toBe(176);
    await drag(page.locator('.aux-handle'), 0, -8, 1);
    expect(await written(page)).toEqual([expect.closeTo(-30 + (8 * 72) / 176)]);
  });
}

test('a fader follows its box, with no change detection', async ({ stage, page }) => {
  await mountDesk(stage, `<${FADER} id="it" [style.height.px]="flag() ? 600 : 240" />`);
  expect(await travel(stage)).toBe(176);
  await setFlag(page);
  await expect.poll(() => travel(stage)).toBe(536);
  const resize = () => page.locator('#it').evaluate((it) => (it.style.height = '300px'));
  expect([await stage.checksDuring(resize), await travel(stage)]).toEqual([0, 236]);
});

test('all widgets come out the same if they were built hidden, and then rest @once', async ({
  stage,
  page,
}) => {
  const sizes = () =>
    page.evaluate(() =>
      [...document.querySelectorAll<any>('main .aux-widget')]
        .map(({ localName, auxWidget: it }) => [
          localName,
          ...['basis', 'size', '_width', '_height']
            .map((name) => it?.options?.[name])
            .map((size) => size && Math.round(size)),
        ])
        .filter(([, ...sizes]) => sizes.some((size) => size !== undefined)),
    );
  await mountDesk(stage, `<main>${everyWidget}</main>`);
  await frames(page, 20);
  const inSight = await sizes();
  await mountDesk(stage, `<main [hidden]="!flag()">${everyWidget}</main>`);
  await setFlag(page);
  await expect.poll(sizes).toEqual(inSight);

  await frames(page, 20);
  await page.evaluate(() => {
    for (const it of document.querySelectorAll<any>('main .aux-widget')) {
      if (it.auxWidget?.element) it.auxWidget.on('resize', () => void host.log.push(it.localName));
    }
  });
  await frames(page, 20);
  expect(await page.evaluate(() => host.log)).toEqual([]);
});

const ENTRANCES = {
  'a CSS animation': (it: HTMLElement) => (it.style.animation = 'grow 500ms'),
  'a CSS transition': (it: HTMLElement) => {
    it.style.scale = '0.3';
    setTimeout(() => Object.assign(it.style, { transition: 'scale 300ms', scale: '1' }), 200);
  },
  'a Web Animation': (it: HTMLElement) =>
    void it.animate({ transform: ['scale(.3)', 'none'] }, 500),
  'a scale of less than a pixel': (it: HTMLElement) =>
    void it.animate({ scale: [0.998, 0.998] }, 500),
  'a late Web Animation': (it: HTMLElement) =>
    void it.animate({ scale: [0, 1] }, { duration: 200, delay: 900, fill: 'backwards' }),
};

for (const [name, enter] of Object.entries(ENTRANCES)) {
  test(`a fader that enters with ${name} ends with its whole travel @once`, async ({
    stage,
    page,
  }) => {
    await mountDesk(
      stage,
      `<section>@if (flag()) { <${FADER} id="it" ${SHORT} /><${FADER} id="old" ${SHORT} auxResize /> }</section>`,
    );
    await page.addStyleTag({ content: '@keyframes grow { from { transform: scale(.3) } }' });
    await page.evaluate(`(${enter})(document.querySelector('section')), host.flag.set(true)`);
    await page.locator('#it .aux-handle').waitFor({ state: 'attached' });
    await expect
      .poll(async () => [await travel(stage), await travel(stage, '#old')])
      .toEqual([176, 176]);
  });
}

test('a gesture measures a fader whose box has not changed @once', async ({ stage, page }) => {
  await mountDesk(stage, `<${FADER} id="it" ${SHORT} ${BOUND} />`);
  await page.evaluate(() => kit.widget('#it').set('basis', 4));
  await drag(page.locator('.aux-handle'), 0, -8, 1);
  expect(await written(page)).toEqual([expect.closeTo(-30 + (8 * 72) / 176)]);
});

test('a drag keeps its scale while the fader is resized or hidden @once', async ({
  stage,
  page,
}) => {
  await mountDesk(
    stage,
    `<div><${FADER} id="it" [style.height.px]="flag() ? 120 : 240" ${BOUND} auxResize /></div>`,
  );
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(0, -8, 1);
  await setFlag(page);
  await frames(page);
  await hand.move(0, -8, 1);
  await page.locator('app-stage > div').evaluate((it: HTMLElement) => (it.hidden = true));
  await page.evaluate(() => window.dispatchEvent(new Event('resize')));
  await frames(page);
  await hand.move(0, -8, 1);
  await hand.release();
  expect(await written(page)).toEqual(
    [8, 16, 24].map((it) => expect.closeTo(-30 + (it * 72) / 176)),
  );
  await page.locator('app-stage > div').evaluate((it: HTMLElement) => (it.hidden = false));
  await expect.poll(() => travel(stage)).toBe(56);
});

test('a fader with no travel writes nothing, and says why once @once', async ({ stage, page }) => {
  await mountDesk(stage, `<${FADER} id="it" [style.height.px]="flag() ? 240 : 60" ${BOUND} />`);
  await drag(page.locator('.aux-handle'), 0, 8);
  await page.mouse.wheel(0, -100);
  await rest(page);
  expect([await written(page), await stage.option('#it')]).toEqual([[], -30]);
  expect(await stage.takeErrors()).toEqual([
    expect.stringMatching(/^<aux-fader id="it">: It has 0 px of travel.*height/),
  ]);
  await report(page, -20);
  await setFlag(page);
  await drag(page.locator('.aux-handle'), 0, -8, 1);
  expect(await written(page)).toEqual([expect.closeTo(-20 + (8 * 72) / 176)]);
});

test('a spread and a band that were built hidden move by the pixel @once', async ({
  stage,
  page,
}) => {
  await mountDesk(
    stage,
    `<div [hidden]="!flag()">
       <aux-spread min="-60" max="12" upper="12" style="width: 400px" [auxConnect]="{ lower: a }" />
       <aux-equalizer><aux-equalizer-band q="1" freq="1000" [auxConnect]="{ gain: b }" /></aux-equalizer>
     </div>`,
    -10,
  );
  await setFlag(page);
  await frames(page, 8);
  await drag(page.locator('.aux-lower'), 8, 0, 1);
  await drag(page.locator('.aux-eqband .aux-handle'), 0, -8, 1);
  for (const name of ['a', 'b']) {
    const [value] = await written(page, name);
    expect([value > -10, value < -7]).toEqual([true, true]);
  }
});

test('no part of a widget that has room is taken for one without travel @once', async ({
  stage,
  page,
}) => {
  const tags = [
    'equalizer',
    'crossover',
    'compressor',
    'gate',
    'reverb',
    'panorama',
    'colorpicker',
    'drag3d',
    'spread',
  ];
  await mountDesk(
    stage,
    tags.map((tag) => `<aux-${tag} style="width: 400px; height: 240px" />`).join(''),
  );
  const pressed = await page.evaluate(() => {
    const parts = [...document.querySelectorAll('app-stage .aux-widget')];
    for (const part of parts) {
      for (const type of ['pointerdown', 'pointerup'])
        part.dispatchEvent(new PointerEvent(type, { bubbles: true }));
    }
    return parts.length;
  });
  expect([pressed > 2 * tags.length, await stage.takeErrors()]).toEqual([true, []]);
});
