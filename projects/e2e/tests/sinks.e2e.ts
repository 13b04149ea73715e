import { drag, expect, frames, test } from '../support/stage';

test('what a function sets shows under OnPush', async ({ stage, page }) => {
  await stage.mount(
    `<output>{{ observed }} {{ all }} {{ event }}</output>
     <aux-fader max="10" snap="1" value="3" [auxObserve]="{ value: observe.bind(this) }"
       [auxObserveAll]="{ value: observeAll.bind(this) }" [auxSubscribe]="{ useraction: subscribe }" />`,
    (_, self) => ({
      observed: '-',
      event: '-',
      observe: (value: number) => (self.observed = value),
      observeAll: (value: number) => (self.all = value),
      subscribe: (option: string, value: number) => (self.event = `${option}=${value}`),
    }),
  );
  await expect(page.locator('output')).toHaveText('- 3 -');
  await page.locator('.aux-handle').press('ArrowUp');
  await expect(page.locator('output')).toHaveText('4 4 value=4');
});

test("a user's change reaches subjects inside the zone", async ({ stage, page, zone }) => {
  await stage.mount(
    `<aux-fader max="10" snap="1" [auxObserve]="{ value: heard }" [auxObserveAll]="{ value: heard }" [auxSubscribe]="{ useraction: heard }" />`,
    ({ Subject }) => ({ heard: new Subject(), log: [] }),
  );
  await page.evaluate(() =>
    // From AUX 1.3 on, `useraction` has a third argument.
    host.heard.subscribe((it: any) =>
      host.log.push([it.slice?.(0, 2) ?? it, kit.NgZone.isInAngularZone()]),
    ),
  );
  await page.locator('.aux-handle').press('ArrowUp');
  expect(await page.evaluate(() => host.log)).toEqual([
    [1, zone],
    [1, zone],
    [['value', 1], zone],
  ]);
});

test('auxIntercept reports a drag and prevents it', async ({ stage, page }) => {
  await stage.mount('<aux-fader max="10" [auxIntercept]="{ value: wanted }" />', ({ signal }) => ({
    wanted: signal(0),
  }));
  await drag(page.locator('.aux-handle'), 0, -100);
  expect(await page.evaluate(() => host.wanted())).toBeGreaterThan(2);
  expect(await stage.option('aux-fader')).toBe(0);
});

test("a select's value is observed, and intercepted before it changes", async ({ stage, page }) => {
  await stage.mount(
    `<aux-select id="free" value="a" [entries]="['a', 'b']" [auxObserve]="{ value: chosen }" />
     <aux-select id="guarded" value="x" [entries]="['x', 'y']" [auxIntercept]="{ value: wanted }" />`,
    ({ signal }) => ({ chosen: signal(''), wanted: signal('') }),
  );
  for (const [id, name] of [
    ['#free', 'b'],
    ['#guarded', 'y'],
  ]) {
    await page.locator(id).click();
    await page.getByRole('option', { name }).click();
    await expect(page.locator('.aux-selectlist')).toHaveCount(0);
  }
  expect(await page.evaluate(() => [host.chosen(), host.wanted()])).toEqual(['b', 'y']);
  expect(await stage.option('#guarded')).toBe('x');
});

test('auxResize follows an observable, or the box of its element', async ({ stage, page }) => {
  await stage.mount(
    `<aux-fader id="told" [auxResize]="resized" /><aux-fader id="bare" auxResize />
     <div auxResize><aux-fader id="inside" /></div>`,
    ({ Subject }) => ({ resized: new Subject() }),
  );
  const before = await stage.option('#told', 'basis');
  await page.evaluate(() =>
    document.querySelectorAll('aux-fader').forEach((it) => (it.style.height = '300px')),
  );
  await expect.poll(() => stage.option('#bare', 'basis')).toBe(before - 100);
  await expect.poll(() => stage.option('#inside', 'basis')).toBe(before - 100);
  await expect.poll(() => stage.option('#told', 'basis')).toBe(before - 100);

  // A size that is wrong while the widget's box stays as it is.
  await page.evaluate(() => ['#told', '#inside'].forEach((it) => kit.widget(it).set('basis', 4)));
  await frames(page);
  expect(await stage.option('#told', 'basis')).toBe(4);
  await page.evaluate(() => host.resized.next());
  await expect.poll(() => stage.option('#told', 'basis')).toBe(before - 100);
  expect(await stage.option('#inside', 'basis')).toBe(4);
  await page.locator('div[auxResize]').evaluate((it) => (it.style.paddingRight = '10px'));
  await expect.poll(() => stage.option('#inside', 'basis')).toBe(before - 100);
});

test('auxResize takes false for off @once', async ({ stage, page }) => {
  await stage.mount('<aux-fader [auxResize]="isOn() && resized" />', ({ Subject, signal }) => ({
    resized: new Subject(),
    isOn: signal(false),
  }));
  for (const isOn of [true, false]) {
    await page.evaluate((it) => (host.isOn.set(it), app.whenStable()), isOn);
    expect(await page.evaluate(() => host.resized.observed)).toBe(isOn);
  }
});
