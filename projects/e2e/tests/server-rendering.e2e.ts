import { Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { A, BROKERS, DEVICES, faultyProxy, mqttDevice, test as base } from '../support/devices';
import { drag, expect, frames } from '../support/stage';

const BUILD = join(__dirname, '../../../dist/ssr');

const test = base.extend<object, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern.
    async ({}, use) => {
      // Playwright forces colours, and Node warns if the caller has asked for none.
      const env = { ...process.env, FORCE_COLOR: undefined };
      const server = spawn(process.execPath, [join(BUILD, 'server/server.mjs')], { env });
      let logged = '';
      server.stderr.on('data', (text) => (logged += text));
      const [url] = await once(server.stdout, 'data');
      await use(String(url).trim());
      server.stdin.end();
      expect(logged).toBe('');
    },
    { scope: 'worker' },
  ],
});

const optionOf = (page: Page, selector: string, name = 'value') =>
  page.locator(selector).evaluate((element: any, name) => element.auxWidget?.get(name), name);

test.describe('a production build with server rendering @once', () => {
  test('prerenders a bound fader, which hydrates into one working widget', async ({
    page,
    site,
  }) => {
    const html = readFileSync(join(BUILD, 'browser/index.html'), 'utf8');
    expect(html).toMatch(/<aux-fader [^>]*><\/aux-fader>.*<output>-10<\/output>/s);
    await page.addInitScript(() =>
      document.addEventListener('readystatechange', () => {
        (window as any).served ??= document.querySelector('aux-fader');
      }),
    );
    await page.goto(site);
    await expect.poll(() => optionOf(page, 'aux-fader')).toBe(-10);
    expect(await page.locator('aux-fader').evaluate((it) => it === (window as any).served)).toBe(
      true,
    );
    await expect(page.locator('aux-fader .aux-handle')).toHaveCount(1);
    expect(await optionOf(page, 'aux-equalizer-band', 'freq')).toBe(450);
    await expect(page.locator('aux-equalizer .aux-charthandle')).toHaveCount(1);

    await frames(page);
    await drag(page.locator('aux-fader .aux-handle'), 0, 40);
    const dragged = await optionOf(page, 'aux-fader');
    expect(dragged).toBeLessThan(-11);
    expect(dragged).toBeGreaterThan(-30);
    await expect(page.locator('output')).toHaveText(String(dragged));

    expect(html).not.toContain('>ngx-aux inspector');
    await page.getByRole('button', { name: 'ngx-aux inspector' }).click();
    await expect(page.getByRole('row', { name: 'fast:ch/1/gain' })).toContainText(
      new RegExp(`live.*gain${dragged}`),
    );
  });

  for (const [when, query] of [
    ['by provideAux', ''],
    ['before the application starts', '?aux=first'],
  ]) {
    test(`hydrates widgets with children, with AUX loaded ${when}`, async ({ page, site }) => {
      await page.addInitScript(() =>
        document.addEventListener('readystatechange', () => {
          (window as any).served ??= [...document.querySelectorAll('app-composed *')];
        }),
      );
      await page.goto(`${site}/composed${query}`);
      await expect(page.locator('body')).toHaveClass(/stable/);
      await expect(page.locator('aux-select')).toHaveText(['Rate 2', 'B']);
      const lost = () => (window as any).served.filter((it: Node) => !it.isConnected).length;
      expect(await page.evaluate(lost)).toBe(0);
      expect(await optionOf(page, 'aux-fader')).toBe(3);

      await page.getByText('More').click();
      await expect(page.locator('.aux-scrollhide > p')).toHaveText(['Row 1', 'Row 2', 'Row 3']);
      await expect(page.locator('body > .aux-dialog')).toHaveCount(3);
      await expect(page.locator('aux-container > b')).toHaveText('3');
      expect(await optionOf(page, 'aux-equalizer-band', 'freq')).toBe(300);
      await expect(page.locator('aux-equalizer .aux-charthandle')).toHaveCount(1);
      await page.locator('#rate').click();
      const entries = page.locator('.aux-selectentry');
      await expect(entries).toHaveText(['Low', 'Rate 1', 'Rate 2', 'Rate 3']);
      await entries.first().click();
      await expect(page.locator('output')).toHaveText('low');
    });
  }

  test('builds a widget that AUX has failed on before hydration', async ({
    page,
    site,
    complaints,
  }) => {
    await page.goto(`${site}/composed?aux=first&broken`);
    await expect(page.locator('body')).toHaveClass(/stable/);
    expect(await optionOf(page, 'aux-knob')).toBe(4);
    expect(complaints.splice(0)).toEqual([
      expect.stringContaining('Invalid number'),
      expect.stringContaining('AUX cannot read min="quiet"'),
    ]);
  });

  test('names the import that defines the tags, if none has', async ({
    page,
    site,
    complaints,
  }) => {
    await page.goto(`${site}/fetched?aux=never`);
    await expect.poll(() => complaints.length).toBe(1);
    expect(complaints.pop()).toMatch(/<aux-fader>.*aux-widgets\/src\/index.sideeffects.js/);
  });

  test('gives each request a store of its own, and keeps storage out', async ({
    site,
    request,
  }) => {
    const visitors = ['ada', 'grace', 'joan'];
    const render = async (name: string) =>
      (await request.get(`${site}/fetched?visitor=${name}`)).text();
    for (const [index, html] of (await Promise.all(visitors.map(render))).entries()) {
      expect(html).toContain(`<output>${visitors[index]} 1 -Infinity</output>`);
      expect([...visitors, 'secret'].filter((word) => html.includes(`"${word}"`))).toEqual([
        visitors[index],
      ]);
    }
  });

  test('hands fetched values over with no second fetch, and becomes stable', async ({
    page,
    site,
  }) => {
    const fetched: string[] = [];
    page.on('request', (request) => request.url().includes('/api/') && fetched.push(request.url()));
    await page.goto(`${site}/fetched?visitor=ada`);
    await expect(page.locator('body')).toHaveClass(/stable/);
    await expect.poll(() => optionOf(page, 'aux-fader')).toBe(-20);
    await expect(page.locator('output')).toHaveText('ada 1 -Infinity');
    expect(fetched).toEqual([]);
  });

  test('opens sockets in the browser only, MQTT included', async ({
    page,
    site,
    request,
    closing,
  }) => {
    const mixer = closing(await DEVICES[0].start({ [A]: -3 }));
    const broker = closing(await mqttDevice(await BROKERS[0][1](), { [A]: -4 }));
    const proxies = [
      closing(await faultyProxy(mixer.port)),
      closing(await faultyProxy(broker.port)),
    ];
    const url = `${site}/devices?mixer=${proxies[0].url}&broker=${proxies[1].url}`;
    expect(await (await request.get(url)).text()).toContain('connecting connecting');

    await page.goto(url);
    await expect(page.locator('body')).toHaveClass(/stable/);
    await expect(page.locator('output')).toHaveText('online online');
    await expect.poll(() => optionOf(page, '#mixer')).toBe(-3);
    await expect.poll(() => optionOf(page, '#broker')).toBe(-4);
    await frames(page);
    await drag(page.locator('#broker .aux-handle'), 0, 40);
    await expect.poll(() => broker.read(A)).toBeLessThan(-5);
    expect(proxies.map(({ attempts }) => attempts.length)).toEqual([1, 1]);
  });
});
