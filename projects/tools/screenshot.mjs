// Takes pictures of the built showcase: `node screenshot.mjs [folder width page…]`.
// With no arguments, it renews the README's.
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
await browser.close();
site.close();
