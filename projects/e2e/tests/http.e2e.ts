import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { test } from '../support/devices';
import { drag, expect } from '../support/stage';

test('a polled fader on a slow server stays under the hand, and the app becomes stable', async ({
  stage,
  page,
  closing,
}) => {
  const api = { gain: '-10', writes: 0 };
  const server = createServer(async (request, response) => {
    const [read, body] = [api.gain, await text(request)];
    if (request.method === 'GET') await setTimeout(100);
    if (request.method === 'PUT') {
      await setTimeout(++api.writes === 1 ? 500 : 20);
      api.gain = body;
    }
    for (const what of ['Origin', 'Methods', 'Headers']) {
      response.setHeader(`Access-Control-Allow-${what}`, '*');
    }
    response.end(read);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  closing({ close: () => server.close().closeAllConnections() });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/gain`;
  await stage.mount(
    `<aux-fader min="-60" max="12" [auxConnect]="{ value: '${url}' }" />`,
    undefined,
    {
      setUp: async (kit) => {
        await kit.load('devices');
        return {
          providers: [kit.provideAuxBackends({ http: kit.httpBackend({ interval: 100 }) })],
        };
      },
    },
  );
  await expect.poll(() => stage.option('aux-fader')).toBe(-10);
  await page.evaluate(() => app.whenStable());

  await page.evaluate(() => {
    host.shown = [];
    kit.widget('aux-fader').on('set_value', (value: number) => void host.shown.push(value));
  });
  expect(await stage.checksDuring(() => drag(page.locator('.aux-handle'), 0, 60, 30))).toBe(0);
  const released = await stage.option('aux-fader');
  await expect.poll(() => Number(api.gain)).toBe(released);
  await expect(page.locator('aux-fader')).not.toHaveAttribute('data-aux-pending');
  const shown: number[] = await page.evaluate(() => host.shown);
  expect(shown).toEqual(shown.toSorted((a, b) => b - a));
  expect(released).toBeLessThan(-15);

  api.gain = '3';
  await expect.poll(() => stage.option('aux-fader')).toBe(3);
});
