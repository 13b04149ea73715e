import { NEED_A_MODEL, everyWidget, widgetNames } from '../support/every-widget';
import { drag, expect, frames, test } from '../support/stage';

test('every AUX element is created and drawn, with no directive on it', async ({ stage, page }) => {
  await stage.mount(`<app-frame>${everyWidget}</app-frame>`, undefined, {
    setUp: ({ component }) => ({ imports: [component('app-frame', '<p><ng-content /></p>')] }),
  });
  const undrawn = (names: string[]) =>
    names.filter((name) => !kit.widget(`aux-${name}`).element.classList.contains('aux-widget'));
  await expect.poll(() => page.evaluate(undrawn, widgetNames)).toEqual([]);
});

test('the matrix widgets are created @once @chromium', async ({ stage, page, complaints }) => {
  await stage.mount(NEED_A_MODEL.map((name) => `<aux-${name} />`).join(''));
  for (const name of NEED_A_MODEL)
    await expect(page.locator(`aux-${name}`)).toHaveClass(/aux-widget/);
  expect(complaints.splice(0).filter((text) => !text.includes('startIndex'))).toEqual([]);
});

test('widgets work deep in components, in a shadow root and in an overlay', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<app-outer /><app-shadow />
     <i cdkOverlayOrigin #origin="cdkOverlayOrigin"></i>
     <ng-template cdkConnectedOverlay [cdkConnectedOverlayOrigin]="origin" [cdkConnectedOverlayOpen]="open()">
       <aux-knob id="over" />
     </ng-template>`,
    ({ signal }) => ({ open: signal(false) }),
    {
      setUp: ({ component, ViewEncapsulation }) => {
        const inner = component('app-inner', '@if (true) { <aux-fader /> }', undefined, {
          styles: 'aux-fader { opacity: 0.5 }',
        });
        const encapsulation = ViewEncapsulation.ShadowDom;
        return {
          imports: [
            component('app-outer', '@for (n of [1]; track n) { <app-inner /> }', undefined, {
              imports: [inner],
            }),
            component('app-shadow', '<aux-knob id="shadowed" />', undefined, { encapsulation }),
          ],
        };
      },
    },
  );
  await drag(page.locator('aux-fader .aux-handle'), 0, -100);
  expect(await stage.option('aux-fader')).toBeGreaterThan(0.2);
  await expect(page.locator('aux-fader')).toHaveCSS('opacity', '0.5');
  await expect(page.locator('#shadowed')).toHaveClass(/aux-knob/);
  for (const open of [true, false, true]) {
    await page.evaluate((open) => host.open.set(open), open);
    await expect(page.locator('#over.aux-knob')).toHaveCount(open ? 1 : 0);
  }
});

test('a scroller scrolls what Angular puts in it @once', async ({ stage, page }) => {
  await stage.mount('<aux-scroller>@for (n of [1, 2]; track n) { <aux-knob /> }</aux-scroller>');
  await expect(page.locator('.aux-scrollhide > .aux-knob')).toHaveCount(2);
});

test("class bindings leave AUX's classes alone", async ({ stage, page }) => {
  await stage.mount(
    `<aux-fader [class]="name()" /><aux-fader [className]="name()" /><aux-fader [attr.class]="name()" />
     <aux-fader class="{{ name() }}" /><aux-fader [ngClass]="name()" />`,
    ({ signal }) => ({ name: signal('first') }),
  );
  await page.evaluate(() => host.name.set('second'));
  await expect(page.locator('.aux-fader.aux-widget.aux-vertical.second:not(.first)')).toHaveCount(
    5,
  );
  await page.evaluate(() => host.name.set(null));
  await expect(page.locator('.aux-fader.aux-widget:not(.second)')).toHaveCount(5);
});

test('top widgets follow the size of the window @once', async ({ stage, page }) => {
  await stage.mount('<aux-fader style="height: 50vh" />');
  const before = await stage.option('aux-fader', 'basis');
  await page.setViewportSize({ width: 800, height: 400 });
  await expect.poll(() => stage.option('aux-fader', 'basis')).toBe(before - 200);
});

test('text stays text @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-label id="bound" [attr.label]="code" />
     <aux-label id="static" label="js:'a' + 'b'" />
     <aux-fader [attr.levels]="list" />
     <aux-container [content]="markup" /><aux-container [auxBind]="{ content: markup }" />
     <aux-container [attr.content]="markup" />
     <app-closed><aux-label [attr.label]="code" /></app-closed>`,
    () => ({ code: 'js:window.ran = true', list: '[window.ran = true]', markup: '<b>loud</b>' }),
    {
      setUp: ({ component }) => ({
        imports: [component('app-closed', '@if (false) { <ng-content /> }')],
      }),
    },
  );
  await expect(page.locator('#bound')).toHaveText('js:window.ran = true');
  await expect(page.locator('#static')).toHaveText('ab');
  await expect(page.locator('aux-container')).toHaveText(Array(3).fill('<b>loud</b>'));
  expect(await page.evaluate('window.ran')).toBeUndefined();
  expect(await stage.takeErrors()).toEqual([
    expect.stringContaining('[attr.levels] on <aux-fader>'),
  ]);
});

test('an element that is defined late gets the latest values', async ({ stage, page }) => {
  await stage.mount(
    `<aux-fader id="kept" [max]="9" [auxBind]="{ value: values }" (useraction)="heard = true" />
     @if (shown()) { <aux-fader id="gone" max="9" [auxBind]="{ value: values }" /> }
     <aux-pages show="1"><aux-page /><aux-page id="second" /></aux-pages>
     <aux-equalizer><aux-equalizer-band [freq]="500" /></aux-equalizer>`,
    ({ Subject, signal }) => ({ values: new Subject(), shown: signal(true) }),
    { aux: false },
  );
  const gone = await page.locator('#gone').elementHandle();
  await page.evaluate(() => [1, 2, 3].forEach((value) => host.values.next(value)));
  await page.evaluate(() => host.shown.set(false));
  await page.waitForTimeout(500);
  await stage.loadAux();
  await frames(page);

  expect(await stage.option('#kept')).toBe(3);
  expect(
    await gone!.evaluate((element: any) => element.auxWidget ?? element.value),
  ).toBeUndefined();
  expect(await stage.option('#second', 'active')).toBe(true);
  await expect(page.locator('aux-equalizer .aux-eqband')).toHaveCount(1);
  await drag(page.locator('#kept .aux-handle'), 0, -50);
  expect(await page.evaluate(() => host.heard)).toBe(true);
});

test('one message says that AUX was never imported', async ({ stage, page }) => {
  await stage.mount('<aux-fader [auxBind]="{ value: 1 }" /><aux-knob /><aux-fader />', undefined, {
    aux: false,
  });
  await page.waitForFunction(() => kit.errors.length);
  expect(await stage.takeErrors()).toEqual([
    expect.stringMatching(
      /AUX was never imported.*import '@deutschesoft\/aux-widgets\/src\/index.sideeffects.js'/,
    ),
  ]);
});

test('a misspelt tag is reported, and a component named aux-… is not @once', async ({
  stage,
  page,
}) => {
  await stage.mount('<aux-fadder /><aux-my-strip />', undefined, {
    setUp: ({ component }) => ({
      imports: [
        component('aux-my-strip', '<aux-knob />', () => ({}), { host: { '[attr.level]': '3' } }),
      ],
    }),
  });
  await page.waitForFunction(() => kit.errors.length);
  expect(await stage.takeErrors()).toEqual([
    'AUX has no element <aux-fadder>. Did you mean "aux-fader"?',
  ]);
  await expect(page.locator('aux-my-strip[level="3"] .aux-knob')).toBeVisible();
});

test('an attribute that AUX cannot read is named @once', async ({ stage }) => {
  await stage.mount('<aux-fader id="gain" max="6" min="quiet" /><aux-knob [vlaue]="1" />');
  expect(await stage.takeErrors()).toEqual([
    expect.stringContaining('<aux-fader id="gain">: AUX cannot read min="quiet" as number'),
    expect.stringContaining('has no option "vlaue". Did you mean "value"?'),
  ]);
  expect(await stage.option('#gain', 'max')).toBe(6);
});
