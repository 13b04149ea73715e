// The user's write and first value behind 2,000 other requests, on a simulated X32 that is 100 ms away.
import { once } from 'node:events';
import { fromBuffer, toBuffer } from 'osc-min';
import { WebSocketServer } from 'ws';
import { medians } from './medians.mjs';

const ROUND_TRIP = 100;
const BASE = 'one round trip';

export async function crowd({ page, call }) {
  const desk = await startDesk();
  const behind = async (load) => {
    await call('crowd.connect', desk.url);
    await page.locator('input:not([data-aux-waiting], [data-aux-stale])').waitFor();
    await call('crowd.load', load);
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  };
  const timeWrite = async (load, path, write) => {
    await behind(load);
    const [arrivedAt] = await Promise.all([desk.writeTo(path), write()]);
    return arrivedAt - (await page.evaluate('crowd.pressedAt'));
  };
  const press = (load) => timeWrite(load, '/ch/01/mix/on', () => page.locator('input').click());
  const read = (load, how) => behind(load).then(() => call(how, 'desk:/ch/03/mix/fader'));
  const table = async (title, ways) => {
    const all = { [BASE]: () => ROUND_TRIP, ...ways };
    const figures = await medians(Object.keys(all), 5, (way) => all[way]());
    return { title, unit: 'ms', base: BASE, figures };
  };
  try {
    await page.evaluate('void (window.crowd = showCrowd())');
    return [
      await table('From a press until the desk has it, behind 2,000', {
        nothing: () => press('nothing'),
        writes: () => press('writes'),
        reads: () => press('reads'),
        'writes, by code': () =>
          timeWrite('writes', '/ch/02/mix/on', () => call('crowd.write', 'desk:/ch/02/mix/on')),
      }),
      await table('From binding a fader until it has its value, behind 2,000', {
        nothing: () => read('nothing', 'crowd.bind'),
        reads: () => read('reads', 'crowd.bind'),
        'unseen controls': () => read('controls', 'crowd.bind'),
        'reads, by code': () => read('reads', 'crowd.read'),
      }),
    ];
  } finally {
    await page.goto('about:blank');
    desk.close();
  }
}

/** It has every address, and answers a read with what was last written. */
async function startDesk() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  const later = (work) => setTimeout(work, ROUND_TRIP / 2);
  server.on('connection', (socket) => {
    const values = new Map();
    const take = ({ address, args }) => {
      if (args.length > 0) return server.emit(address, values.set(address, args));
      const usual = address.endsWith('/on') ? [{ type: 'integer', value: 1 }] : [0.75];
      const answer = toBuffer({ address, args: values.get(address) ?? usual });
      return later(() => socket.send(answer));
    };
    socket.on('message', (frame) => later(() => take(fromBuffer(frame))));
  });
  await once(server, 'listening');
  return {
    url: `ws://127.0.0.1:${server.address().port}`,
    writeTo: (path) => once(server, path).then(() => Date.now()),
    close() {
      for (const socket of server.clients) socket.terminate();
      server.close();
    },
  };
}
