import { Page } from '@playwright/test';
import { everyWidget, widgetNames } from '../support/every-widget';
import { expect, frames, grab, test } from '../support/stage';
import { asAttribute, markupOf, samplesOf } from '../support/widget-samples';

async function survivors(page: Page) {
  await page.requestGC();
  return page.evaluate(() =>
    kit.watched.flatMap((ref: WeakRef<Element>) => ref.deref()?.localName ?? []),
  );
}

test('every kind of widget can be collected once it is removed', async ({ stage, page }) => {
  await stage.mount(`@if (shown()) { <main>${everyWidget}</main> }`, ({ signal }) => ({
    shown: signal(true),
  }));
  const watched = await page.evaluate(() => {
    kit.watched = [...document.querySelectorAll('main > *, body > .aux-dialog')].map(
      (element) => new WeakRef(element),
    );
    host.shown.set(false);
    return kit.watched.length;
  });
  expect(watched).toBe(widgetNames.length);
  await expect.poll(() => survivors(page), { timeout: 30_000 }).toEqual([]);
});

test('fifty faders come and go a hundred times and leave nothing behind', async ({
  stage,
  page,
}) => {
  test.slow();
  await page.addInitScript(() => {
    const timers = ((window as any).timers = new Set());
    const { setTimeout: start, clearTimeout: stop } = window;
    window.setTimeout = ((work: () => void, delay: number) => {
      const id = start(() => (timers.delete(id), work()), delay);
      timers.add(id);
      return id;
    }) as any;
    window.clearTimeout = (id) => (timers.delete(id), stop(id));
  });
  await stage.mount(
    `@for (n of faders(); track n) {
       @if (n >= 0) {
         <aux-fader show_scale="false" style="width: 20px" auxResize [auxBind]="{ value: values }" [auxObserve]="{ value: values }" />
       }
     }`,
    ({ signal, Subject }) => ({ faders: signal([]), values: new Subject() }),
  );
  const browser = await page.context().newCDPSession(page);
  const globalListeners = async () => {
    const types = [];
    for (const expression of ['window', 'document']) {
      const { result } = await browser.send('Runtime.evaluate', { expression });
      const { listeners } = await browser.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId!,
      });
      types.push(...listeners.map(({ type }) => type));
    }
    return types.sort();
  };
  const show = (count: number) => {
    host.faders.set([...Array(count).keys()]);
    app.tick();
  };
  // Playwright adds listeners of its own when it first points at something.
  await page.locator('html').hover();
  await page.locator('html').evaluate(() => undefined);
  const before = await globalListeners();

  await page.evaluate(`(async () => {
    for (let round = 0; round < 99; round++) {
      [50, 0].forEach(${show});
      await new Promise((resolve) => setTimeout(resolve));
    }
  })()`);
  await page.evaluate(show, 50);
  await frames(page);
  const hand = await grab(page.locator('.aux-handle').first());
  await hand.move(0, -40);
  expect(await page.evaluate(() => host.values.observed)).toBe(true);
  await page.evaluate(show, 0);
  await hand.release();

  expect(await page.evaluate(() => host.values.observed)).toBe(false);
  expect(await globalListeners()).toEqual(before);
  await expect.poll(() => page.evaluate('timers.size')).toBe(0);
});

test('bound widgets leave nothing behind while AUX is not loaded @once', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `@if (shown()) { <main>${everyWidget.replace(/<aux-[\w-]+/g, '$& [auxBind]="{ disabled: off }" [auxConnect]="{ active: off }"')}</main> }`,
    ({ signal, BehaviorSubject }) => ({ shown: signal(true), off: new BehaviorSubject(false) }),
    { aux: false },
  );
  const watched = await page.evaluate(() => {
    kit.watched = [...document.querySelectorAll('main *')].map((it) => new WeakRef(it));
    host.shown.set(false);
    return kit.watched.length;
  });
  expect(watched).toBeGreaterThan(widgetNames.length);
  await expect.poll(() => survivors(page)).toEqual([]);
  await stage.loadAux();
});

test('no kind of widget, with its options set and its parts open, stays in memory or in the page @once', async ({
  stage,
  page,
}) => {
  const open = `
    <aux-select [entries]="['a']" [show_list]="true" /><aux-combobox [entries]="['a']" [select.show_list]="true" />
    <aux-dialog [visible]="true" [modal]="true" /><aux-colorpickerdialog [visible]="true" />
    <aux-clock [timeout]="50" /><aux-levelmeter falling="20" min="-60" [value]="-6" />`;
  const samples = samplesOf(() => 0).map((it) => markupOf(it, asAttribute));
  await stage.mount(
    `@if (shown()) { <main>${samples.join('')}${open.replace(/\[(\w+\.\w+)]="true"/, '$1="true"')}</main> }`,
    ({ signal }) => ({ shown: signal(false) }),
  );
  const everything = () => document.querySelectorAll('body *').length;
  const before = await page.evaluate(everything);
  await page.evaluate(() => host.shown.set(true));
  await frames(page, 10);
  await page.evaluate(() => {
    kit.watched = [...document.querySelectorAll('body :not(app-stage, script)')].map(
      (element) => new WeakRef(element),
    );
    host.shown.set(false);
  });
  await expect.poll(() => page.evaluate(everything)).toBe(before);
  await expect.poll(() => survivors(page), { timeout: 30_000 }).toEqual([]);
});

test('a tree follows its model after a move, and is not kept by it @once', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `@for (it of order(); track it) {
       @if (it === 'tree') { <aux-virtualtree style="height: 300px" [auxAssign]="{ virtualtreeview: view }" /> } @else { <hr /> }
     }`,
    ({ signal, MatrixData }) => {
      const model = new MatrixData();
      model.addPort({ label: 'Kick' });
      const view = model.createVirtualTreeDataView(
        0,
        (_: any, show: any) => show(true),
        () => 0,
      );
      return { model, view, order: signal([1, 2, 'tree']) };
    },
    { setUp: (kit) => kit.load('matrix').then(() => ({})) },
  );
  await expect(page.getByText('Kick')).toBeVisible();
  await page.evaluate(() => host.order.set(['tree', 1, 2]));
  await frames(page, 3);
  await page.evaluate(() => void host.model.addPort({ label: 'Snare' }));
  await expect(page.getByText('Snare')).toBeVisible();
  await page.evaluate(() => {
    kit.watched = [new WeakRef(document.querySelector('aux-virtualtree')!)];
    host.order.set([]);
  });
  await expect.poll(() => survivors(page), { timeout: 30_000 }).toEqual([]);
});

test('a matrix follows its model after a move, and is not kept by it @once', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `@for (it of order(); track it) {
       @if (it === 'matrix') { <aux-matrix style="width: 400px; height: 400px" [auxAssign]="{ sources, sinks }" /> } @else { <hr /> }
     }`,
    ({ signal, MatrixData }) => {
      const model = new MatrixData();
      const ports = [
        model.addPort({ type: 'source', label: 'Kick' }),
        model.addPort({ type: 'sink', label: 'Left' }),
      ];
      const [sources, sinks] = ['source', 'sink'].map((type) =>
        model.createVirtualTreeDataView(
          0,
          (port: any, show: any) => show(port.type === type),
          () => 0,
        ),
      );
      return { model, ports, sources, sinks, order: signal([1, 2, 'matrix']) };
    },
    { setUp: (kit) => kit.load('matrix').then(() => ({})) },
  );
  await expect(page.getByText('Kick')).toBeVisible();
  await page.evaluate(() => host.order.set([]));
  await frames(page, 3);
  await page.evaluate(() => host.order.set([1, 2, 'matrix']));
  await expect(page.getByText('Kick')).toBeVisible();
  await page.evaluate(() => host.order.set(['matrix', 1, 2]));
  await frames(page, 3);
  await page.evaluate(() => {
    host.model.addPort({ type: 'source', label: 'Snare' });
    host.model.connect(...host.ports);
  });
  await expect(page.getByText('Snare')).toBeVisible();
  await expect(page.locator('.aux-indicator.aux-connected')).toHaveCount(1);
  await page.evaluate(() => {
    kit.watched = [new WeakRef(document.querySelector('aux-matrix')!)];
    host.order.set([]);
  });
  await expect.poll(() => survivors(page), { timeout: 30_000 }).toEqual([]);
});

test('the parent of an aux-options can be collected once it is removed @once', async ({
  stage,
  page,
}) => {
  await stage.mount(
    `@if (shown()) {
       <main>
         @if (hasOther()) { <aux-options name="other" max="5" /> }
         <aux-options name="wide" max="50" />
         @if (!hasOther()) { <aux-fader options="wide" /> }
       </main>
     }`,
    ({ signal }) => ({ shown: signal(true), hasOther: signal(true) }),
  );
  await page.evaluate(() => {
    kit.mapGet = Map.prototype.get;
    host.hasOther.set(false);
  });
  const max = () => page.locator('aux-fader').evaluate((it: any) => it.auxWidget.get('max'));
  await expect.poll(max).toBe(50);
  await page.evaluate(() => {
    kit.watched = [new WeakRef(document.querySelector('main')!)];
    host.shown.set(false);
  });
  await expect.poll(() => survivors(page), { timeout: 30_000 }).toEqual([]);
  expect(await page.evaluate(() => kit.mapGet === Map.prototype.get)).toBe(true);
});
