import { Page, test as base, expect } from '@playwright/test';
import { join } from 'node:path';
import { frames } from './gestures';
import { WarmContexts } from './warm-contexts';

declare global {
  /** In the page: the stage's tools, the mounted component, and its application. */
  const kit: any, host: any, app: any;
}

interface MountOptions {
  /** False leaves AUX unimported. */
  aux?: boolean;
  /** Runs in the page first. Gives `providers`, more `imports` or the `only` ones, and other settings. */
  setUp?: (kit: any) => unknown;
}

export class Stage {
  constructor(
    readonly page: Page,
    private readonly url: string,
    private readonly zone: boolean,
  ) {}

  /** `fields` runs in the page, and gives the fields of the component. */
  async mount(
    template: string,
    fields?: (kit: any, self: any) => object,
    options: MountOptions = {},
  ) {
    await this.page.goto(this.url);
    const settings = `{ zone: ${this.zone}, aux: ${options.aux}, setUp: ${options.setUp} }`;
    await this.page.evaluate(`kit.mount(${JSON.stringify(template)}, ${fields}, ${settings})`);
    await frames(this.page);
  }

  /** Imports AUX after mounting. A slow machine may first give the hint that it is missing. */
  async loadAux() {
    await this.page.evaluate(async () => {
      await kit.loadAux();
      kit.errors = kit.errors.filter(
        (it: string) => !/AUX (was never|that were) imported/.test(it),
      );
    });
  }

  option(selector: string, name = 'value') {
    return this.page.evaluate(
      ([selector, name]) => kit.widget(selector).get(name),
      [selector, name],
    );
  }

  /** Takes the errors reported so far. Any that a test does not take fail it. */
  takeErrors(): Promise<string[]> {
    return this.page.evaluate(() => (globalThis as any).kit?.errors.splice(0) ?? []);
  }

  /** How often Angular looked for changes during `work` and just after it. */
  async checksDuring(work: () => Promise<unknown>) {
    await this.page.waitForTimeout(100);
    const before = await this.page.evaluate(() => kit.checks);
    await work();
    await this.page.waitForTimeout(400);
    return (await this.page.evaluate(() => kit.checks)) - before;
  }
}

interface Fixtures {
  zone: boolean;
  stage: Stage;
  /** What the page logged as errors or warnings. Any that a test leaves there fail it. */
  complaints: string[];
}

type Sites = Record<'stage' | 'fixture' | 'showcase', string>;

export const test = base.extend<Fixtures, { sites: Sites; warm: WarmContexts }>({
  zone: [false, { option: true }],

  sites: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern.
    async ({}, use) => {
      const { serve } = await import('./serve.mjs');
      const [stage, fixture, showcase] = await Promise.all(
        ['stage', 'fixture/browser', 'showcase/browser'].map((folder) =>
          serve(join(__dirname, '../../../dist', folder)),
        ),
      );
      await use({ stage: stage.url, fixture: fixture.url, showcase: showcase.url });
      for (const site of [stage, fixture, showcase]) site.close();
    },
    { scope: 'worker' },
  ],

  warm: [
    ({ browser, sites }, use) => use(new WarmContexts(browser, Object.values(sites))),
    { scope: 'worker' },
  ],

  context: async ({ browser, browserName, warm, hasTouch, viewport }, use) => {
    if (browserName === 'chromium') return warm.lend({ hasTouch, viewport }, use);
    const context = await browser.newContext();
    await use(context);
    await context.close();
  },

  complaints: [
    async ({ page }, use) => {
      const complaints: string[] = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],

  stage: async ({ page, sites, zone }, use) => {
    const stage = new Stage(page, sites.stage, zone);
    await use(stage);
    expect(await stage.takeErrors()).toEqual([]);
  },
});

export { expect };
export * from './gestures';
