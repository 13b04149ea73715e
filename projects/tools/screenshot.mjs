// Takes pictures of the built showcase: `node screenshot.mjs [folder width page…]`.
// With no arguments, it renews those of the README and the manual.
import { chromium } from '@playwright/test';
import { join } from 'node:path';
import { serve } from '../e2e/support/serve.mjs';
import { obtainBrowser } from './browser.mjs';
import { root } from './run.mjs';

const [folder = join(root, 'docs'), width = 1280, ...routes] = process.argv.slice(2);
const site = await serve(join(root, 'dist/showcase/browser'));
const browser = await chromium.launch({ executablePath: await obtainBrowser() });
const page = await browser.newPage({
  viewport: { width: Number(width), height: width < 1000 ? 1180 : 760 },
});
page.on('console', (message) => console.log(message.text()));
await page.goto(site.url);
await page.getByRole('button', { name: 'Play' }).click();
for (const route of routes.length > 0 ? routes : ['console']) {
  await page.goto(`${site.url}/#/${route}`);
  await page.waitForTimeout(2500);
  await page.screenshot({ path: join(folder, `${route.replace('/', '-')}.png`), fullPage: true });
}
if (routes.length === 0) {
  await page.goto(`${site.url}/#/examples/inspector`);
  await page.getByLabel('Delay').selectOption({ index: 2 });
  await page.getByRole('button', { name: 'ngx-aux inspector' }).click();
  await page.waitForTimeout(1000);
  await page.locator('.example .aux-handle').press('ArrowUp');
  await page.getByRole('button', { name: 'aux-fader' }).hover();
  await page.waitForTimeout(2000);
  await page.screenshot({ path: join(folder, 'inspector.png') });
}
await browser.close();
site.close();
