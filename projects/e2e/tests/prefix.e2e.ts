import { Page } from '@playwright/test';
import { expect, grab, test } from '../support/stage';

const setUp = async (kit: any) => {
  await kit.load('echoing-backend');
  kit.desk = kit.echoingBackend({ '1/gain': 10, '2/gain': 20, '1/2/gain': 12 });
  const Strip = kit.component(
    'app-strip',
    `<aux-fader max="100" [auxConnect]="{ value: 'gain' }" />`,
  );
  const Frame = kit.component('app-frame', `<div auxPrefix="2/"><ng-content /></div>`);
  return { imports: [Strip, Frame], providers: [kit.provideAuxBackends({ desk: kit.desk })] };
};
const observed = (page: Page) => page.evaluate(() => [...kit.desk.observers.keys()].sort());

test('nested prefixes join, rebind when they change, and can be cut off', async ({
  stage,
  page,
}) => {
  await stage.mount(
    '<div auxPrefix="desk:"><p [auxPrefix]="middle()"><app-strip auxPrefix="2/" /></p></div>',
    ({ signal }) => ({ middle: signal('1/') }),
    { setUp },
  );
  const after = async (middle: string | null) => {
    await page.evaluate((middle) => (host.middle.set(middle), app.whenStable()), middle);
    return [await stage.option('aux-fader'), await observed(page)];
  };
  expect(await after('1/')).toEqual([12, ['1/2/gain']]);
  expect(await after(null)).toEqual([20, ['2/gain']]);
  expect(await after(':noprefix:')).toEqual([20, []]);
  expect(await after('desk:1/')).toEqual([12, ['1/2/gain']]);
});

test('prefixes reach views that come later, or are projected', async ({ stage, page }) => {
  await stage.mount(
    `<ng-template #strip><app-strip /></ng-template>
     <div auxPrefix="desk:1/">
       @if (step() === 1) { <ng-container *ngTemplateOutlet="strip" /> }
       <app-frame>@if (step() === 2) { <app-strip /> }</app-frame>
     </div>`,
    ({ signal }) => ({ step: signal(0) }),
    { setUp },
  );
  for (const [step, path] of ['1/gain', '1/2/gain'].entries()) {
    await page.evaluate((step) => host.step.set(step), step + 1);
    await expect.poll(() => observed(page)).toEqual([path]);
  }
});

test('handles and the functions work with the directive @once', async ({ stage, page }) => {
  await stage.mount(
    `<div [auxPrefix]="{ default: 'desk:1/', meters: 'desk:2/' }">
       <p><aux-fader max="100" [auxConnect]="{ value: 'gain', base: { to: 'gain', handle: 'meters' } }" /></p>
     </div>`,
    undefined,
    { setUp },
  );
  expect(await observed(page)).toEqual(['1/gain', '2/gain']);
  await page.evaluate(() => kit.setPrefix(document.querySelector('p'), '2/'));
  expect(await observed(page)).toEqual(['1/2/gain', '2/gain']);
  await page.evaluate(() => kit.removePrefix(document.querySelector('p')));
  expect([await stage.option('aux-fader'), await stage.option('aux-fader', 'base')]).toEqual([
    10, 20,
  ]);
});

test('a value held or throttled for the old address never lands on the new', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<aux-fader max="100" [auxPrefix]="prefix()" [auxConnect]="{ value: { to: 'gain', throttle: 60000 } }" />`,
    ({ signal }) => ({ prefix: signal('desk:1/') }),
    { setUp },
  );
  const hand = await grab(page.locator('.aux-handle'));
  await hand.move(0, -80);
  await page.evaluate(
    () => (kit.desk.observers.get('1/gain').next(99), host.prefix.set('desk:2/')),
  );
  await hand.move(0, -20);
  const last = await stage.option('aux-fader');
  await hand.release();
  await expect.poll(() => stage.option('aux-fader')).toBe(20);
  expect(await page.evaluate(() => kit.desk.written)).toEqual([
    ['1/gain', expect.any(Number)],
    ['1/gain', last],
  ]);
});

test('an address that cannot be read marks its element @once', async ({ stage, page }) => {
  await stage.mount('<app-strip auxPrefix="desk:typo/" />', undefined, { setUp });
  await page.evaluate(() => kit.desk.observers.get('typo/gain').error('No such path.'));
  await expect(page.locator('aux-fader')).toHaveAttribute('data-aux-stale');
  expect(await stage.takeErrors()).toEqual(['"desk:typo/gain": No such path.']);
});

test('an address with no backend in it is named @once', async ({ stage, page }) => {
  await stage.mount('<app-strip auxPrefix="1/" />', undefined, { setUp });
  await expect.poll(() => page.evaluate(() => kit.errors.length)).toBe(1);
  expect(await stage.takeErrors()).toEqual([expect.stringContaining('"1/gain" names no backend')]);
});
