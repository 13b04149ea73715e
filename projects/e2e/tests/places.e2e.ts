// Widgets where applications put them: in Angular Material, modal dialogs, animations and shadow roots.
import { Page } from '@playwright/test';
import { FADER, setFlag } from '../support/desk';
import { Stage, drag, expect, test } from '../support/stage';

const STRIP = `
  <${FADER} style="height: 240px" [auxConnect]="{ value: gain }" />
  <aux-select [entries]="['a', 'b', 'c']" [auxConnect]="{ value: choice }" />`;

const fields = ({ signal, inject, MatDialog }: any) => ({
  gain: signal(-30),
  choice: signal('a'),
  flag: signal(false),
  items: signal([2]),
  dialogs: inject(MatDialog),
});

/** `animations` names Angular's provider of them. */
function mount(stage: Stage, template: string, animations?: string) {
  const setUp = `async (kit) => {
    await kit.load('angular-material');
    const { MatMenuModule, MatSidenavModule, MatTabsModule, animate, style, transition, trigger } = kit;
    const grow = trigger('grow', [
      transition(':enter', [style({ transform: 'scale(.3)' }), animate(300)]),
      transition(':leave', [animate(100, style({ opacity: 0 }))]),
    ]);
    const providers = ${animations ? `[kit.${animations}()]` : '[]'};
    return { imports: [MatMenuModule, MatSidenavModule, MatTabsModule], providers, animations: [grow] };
  }`;
  return stage.mount(template, fields, { setUp: setUp as any });
}

const travel = (page: Page) =>
  page.locator('aux-fader').evaluate((it: any) => Math.round(it.auxWidget.get('basis')));

/** The fader has its whole travel, and the select's list opens at it, on top, and takes mouse and keys. */
async function operateStrip(page: Page) {
  const [select, list] = [page.locator('aux-select'), page.locator('.aux-selectlist')];
  await expect.poll(() => travel(page)).toBe(176);
  await drag(page.locator('.aux-handle'), 0, -8, 1);
  expect(await page.evaluate(() => host.gain())).toBeCloseTo(-30 + (8 * 72) / 176, 1);

  await select.click();
  await expect(list).toHaveCSS('opacity', '1');
  const [above, below] = [(await select.boundingBox())!, (await list.boundingBox())!];
  expect(Math.hypot(below.x - above.x, below.y - above.y - above.height)).toBeLessThan(12);
  await page.getByRole('option', { name: 'c' }).click({ delay: 400 });
  await expect(list).toHaveCount(0);
  expect(await page.evaluate(() => host.choice())).toBe('c');

  await select.click();
  await expect(page.getByRole('option', { name: 'c' })).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('option', { name: 'b' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(list).toHaveCount(0);
  // The place around it is still open.
  await select.click();
  await expect(list).toHaveCSS('opacity', '1');
  await select.click();
  await expect(list).toHaveCount(0);
}

const OPEN = (action: string) => `<button (click)="${action}">Open</button>`;
const MAT_DIALOG = (content: string) =>
  `${OPEN('dialogs.open(it)')}<ng-template #it><div style="height: 400px">${content}</div></ng-template>`;
const MODAL = (content: string) =>
  `${OPEN('it.showModal()')}<dialog #it style="translate: 9px 9px">${content}</dialog>`;
const SCROLLED = '<p style="height: 1500px"></p>';

const PLACES: Record<string, [template: string, animations?: string]> = {
  'a Material dialog': [SCROLLED + MAT_DIALOG(STRIP)],
  'a Material sidenav @once': [
    `${OPEN('it.open()')}<mat-sidenav-container style="height: 500px">
       <mat-sidenav #it>${STRIP}</mat-sidenav></mat-sidenav-container>`,
  ],
  'a Material menu @once': [
    `<button [matMenuTriggerFor]="it">Open</button>
     <mat-menu #it><div (click)="$event.stopPropagation()">${STRIP}</div></mat-menu>`,
  ],
  'a Material tab @once': [
    `<mat-tab-group><mat-tab label="Other" /><mat-tab label="Open">${STRIP}</mat-tab></mat-tab-group>`,
  ],
  'a modal <dialog> @once': [SCROLLED + MODAL(STRIP)],
  'a modal aux-dialog @once': [
    `${OPEN('flag.set(true)')}<aux-dialog modal="true" x="200px" y="50px" [visible]="flag()">${STRIP}</aux-dialog>`,
  ],
  'a section with animate.enter @once': [
    `${OPEN('flag.set(true)')}@if (flag()) { <section animate.enter="grow">${STRIP}</section> }`,
  ],
  'a section under provideAnimations()': [
    `${OPEN('flag.set(true)')}@if (flag()) { <section @grow>${STRIP}</section> }`,
    'provideAnimations',
  ],
  'a Material dialog under provideAnimationsAsync() @once': [
    MAT_DIALOG(STRIP),
    'provideAnimationsAsync',
  ],
};

for (const [place, [template, animations]] of Object.entries(PLACES)) {
  test(`a strip works in ${place}`, async ({ stage, page }) => {
    await mount(stage, template, animations);
    await page.addStyleTag({
      content: '.grow { animation: grow 300ms } @keyframes grow { from { transform: scale(.3) } }',
    });
    await page.getByText('Open').click();
    await operateStrip(page);
  });
}

for (const [place, template] of Object.entries({ '': STRIP, 'a modal dialog in ': MODAL(STRIP) })) {
  test(`a strip works in ${place}a shadow root @once`, async ({ stage, page }) => {
    const setUp = `async (kit) => {
      await kit.load('angular-material');
      const styles = await (await fetch('styles.css')).text();
      return { encapsulation: kit.ViewEncapsulation.ShadowDom, styles };
    }`;
    await stage.mount(template, fields, { setUp: setUp as any });
    if (place) await page.getByText('Open').click();
    await operateStrip(page);
  });
}

const DIALOGS = `@for (item of items(); track item) {
  <aux-dialog modal="true" x="300px" [y]="item * 90 + 'px'"><button (click)="choice.set(item)">{{ item }}</button></aux-dialog>
}`;

for (const animations of [undefined, 'provideAnimations']) {
  test(`dialogs keep their place in @for, and leave with their view: ${animations ?? 'plainly'} @once`, async ({
    stage,
    page,
  }) => {
    const trigger = animations ? '@grow' : '';
    await mount(stage, `@if (!flag()) { <section ${trigger}>${DIALOGS}</section> }`, animations);
    const shown = async () => (await page.locator('body > .aux-dialog').allTextContents()).sort();
    for (const items of [[2], [1, 2], [3, 2, 1], [1, 3], [4, 3]]) {
      await page.evaluate((items) => host.items.set(items), items);
      await expect.poll(shown).toEqual(items.map(String).sort());
      await expect(page.locator('body > .aux-dialog-modal')).toHaveCount(items.length);
    }
    await page.getByText('3').click();
    expect(await page.evaluate(() => host.choice())).toBe(3);
    await setFlag(page);
    await expect(page.locator('aux-dialog, .aux-dialog-modal')).toHaveCount(0);
  });
}

test('a dialog leaves with its tab, and returns with it @once', async ({ stage, page }) => {
  await mount(
    stage,
    `<mat-tab-group [selectedIndex]="+flag()"><mat-tab><p>${DIALOGS}</p></mat-tab><mat-tab /></mat-tab-group>`,
  );
  for (const isAway of [false, true, false]) {
    await setFlag(page, isAway);
    await expect(page.locator('body > :is(.aux-dialog, .aux-dialog-modal)')).toHaveCount(
      isAway ? 0 : 2,
    );
  }
});

for (const [place, around] of Object.entries({ Material: MAT_DIALOG, native: MODAL })) {
  test(`a dialog that stands in a ${place} dialog shows above it @once`, async ({
    stage,
    page,
  }) => {
    await mount(stage, around(`<p>Outer</p>@if (!flag()) { ${DIALOGS} }`));
    await page.getByText('Open').press('Enter');
    await page.getByText('2').click();
    expect(await page.evaluate(() => host.choice())).toBe(2);
    await setFlag(page);
    await expect(page.locator('aux-dialog, .aux-dialog-modal')).toHaveCount(0);
    await page.getByText('Outer').click();
  });
}

for (const isLate of [false, true]) {
  test(`two applications keep their own widgets, with AUX ${isLate ? 'late' : 'first'} @once`, async ({
    stage,
    page,
  }) => {
    await stage.mount(
      `@if (!flag()) { <aux-fader [max]="9" [value]="5" /> <aux-toggle press="1" [auxObserve]="{ state: hear }" /> }`,
      ({ signal }, self) => ({
        flag: signal(false),
        log: [],
        hear: (it: unknown) => self.log.push(it),
      }),
      { aux: !isLate },
    );
    await page.evaluate(async () => {
      const { createApplication } = await kit.load('angular-material');
      const second = kit.component('app-second', '<aux-knob [max]="7" [value]="6" />');
      const place = document.body.appendChild(document.createElement('app-second'));
      const providers = [
        { provide: kit.ErrorHandler, useValue: app.injector.get(kit.ErrorHandler) },
      ];
      (await createApplication({ providers })).bootstrap(second, place);
    });
    await stage.loadAux();
    await expect.poll(() => stage.option('aux-fader')).toBe(5);
    expect(await stage.option('aux-knob')).toBe(6);
    await page.locator('aux-toggle').click();
    expect(await page.evaluate(() => host.log)).toEqual([true, false]);

    await page.evaluate(() => void (kit.gone = new WeakRef(document.querySelector('aux-fader')!)));
    await setFlag(page);
    const isKept = () =>
      page.requestGC().then(() => page.evaluate(() => Boolean(kit.gone.deref())));
    await expect.poll(isKept).toBe(false);
    // A slow machine may take long enough for the hint that AUX is missing.
    expect((await stage.takeErrors()).filter((text) => !text.includes('imported'))).toEqual([]);
  });
}

test("an application leaves another's server-rendered elements alone @once", async ({
  stage,
  page,
}) => {
  const setUp = () => {
    const served = '<app-other ng-server-context="ssr"><aux-knob></aux-knob></app-other>';
    document.querySelector('app-stage')!.setAttribute('ng-server-context', 'ssr');
    document.body.insertAdjacentHTML('beforeend', served);
  };
  await stage.mount('<aux-fader />', undefined, { setUp });
  await expect(page.locator('aux-fader')).toHaveClass(/aux-fader/);
  // Until its own application starts.
  await expect(page.locator('aux-knob')).not.toHaveClass(/aux-knob/);
});

test('a select that appears takes the focus from nobody @once', async ({ stage, page }) => {
  await stage.mount(
    `<input id="name" />@if (isShown()) { <aux-select [entries]="['Mic', 'Line']" /><aux-combobox [entries]="['A']" /> }`,
    ({ signal }) => ({ isShown: signal(false) }),
  );
  await page.locator('#name').focus();
  await page.evaluate(() => host.isShown.set(true));
  await expect(page.locator('aux-select')).toHaveClass(/aux-widget/);
  await page.waitForTimeout(300);
  await expect(page.locator('#name')).toBeFocused();
  // It still takes the focus back from its own list.
  await page.locator('aux-select').click();
  await page.getByRole('option', { name: 'Line' }).click();
  await expect(page.locator('aux-select')).toBeFocused();
});
