// Takes a picture of the built showcase: `node screenshot.mjs [file] [page] [width]`.
import { chromium } from '@playwright/test';
import { join } from 'node:path';
import { serve } from '../e2e/support/serve.mjs';
import { obtainBrowser } from './browser.mjs';
import { root } from './run.mjs';

const [path = join(root, 'docs/mixer.png'), route = '', width = 1280] = process.argv.slice(2);
const site = await serve(join(root, 'dist/showcase/browser'));
const browser = await chromium.launch({ executablePath: await obtainBrowser() });
const page = await browser.newPage({ viewport: { width: Number(width), height: 720 } });
page.on('console', (message) => console.log(message.text()));
await page.goto(`${site.url}/#/${route}`);
await page.waitForTimeout(2000);
await page.screenshot({ path, fullPage: true });
await browser.close();
site.close();
