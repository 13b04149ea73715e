import { Browser, BrowserContext, BrowserContextOptions, Page } from '@playwright/test';

const KEEPER = '/blank.html';

/** The tabs that the running test has opened. */
export function tabsOf(context: BrowserContext): Page[] {
  return context.pages().filter((page) => !page.url().endsWith(KEEPER));
}

/**
 * Much of a short test's time goes to compiling Angular and AUX in a new process. So each test gets new
 * tabs and empty storage, in a context whose first tab keeps one process and its compiled code alive.
 */
export class WarmContexts {
  private readonly contexts = new Map<string, BrowserContext>();

  constructor(
    private readonly browser: Browser,
    private readonly origins: string[],
  ) {}

  async lend(options: BrowserContextOptions, use: (context: BrowserContext) => Promise<void>) {
    const key = JSON.stringify(options);
    const context = this.contexts.get(key) ?? (await this.open(options));
    this.contexts.set(key, context);
    await use(context);

    await Promise.all(tabsOf(context).map((tab) => tab.close()));
    const devtools = await context.newCDPSession(context.pages()[0]);
    for (const origin of this.origins) {
      await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage' });
    }
    await devtools.detach();
  }

  private async open(options: BrowserContextOptions) {
    const context = await this.browser.newContext(options);
    const keeper = await context.newPage();
    await keeper.goto(this.origins[0] + KEEPER);
    return context;
  }
}
