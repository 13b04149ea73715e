// Values from a UDP socket, through each peer's bridge and client, to subscribers in the page.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toBuffer } from 'osc-min';
import { obtainBrowser } from '../tools/browser.mjs';
import { root } from '../tools/run.mjs';
import { medians } from './medians.mjs';

const METERS = 512;
/** The page sends a receipt for this many values, and this many receipts may be due. So none is lost. */
const [BLOCK, WINDOW] = [64, 3];
const BLOCKS = 160;

const BRIDGES = {
  'osc-js': (port, udpPort, device) => ['projects/bench/osc-js-bridge.mjs', port, udpPort, device],
  'ngx-aux': (port, udpPort, device) => [
    'dist/ngx-aux/bridge/main.mjs',
    `--port=${port}`,
    `--udp-port=${udpPort}`,
    `--to=127.0.0.1:${device}`,
  ],
};

export async function osc(tab) {
  const peers = Object.keys(BRIDGES);
  const device = await udpSocket();
  const [ports, udpPorts, bridges, tables] = [{}, {}, [], []];
  let closeBrowser;
  try {
    for (const peer of peers) {
      [ports[peer], udpPorts[peer]] = [await freePort(), await freePort()];
      const [script, ...args] = BRIDGES[peer](ports[peer], udpPorts[peer], device.address().port);
      bridges.push(
        spawn(process.execPath, [join(root, script), ...args], {
          stdio: ['ignore', 'pipe', 'inherit'],
        }),
      );
      await once(bridges.at(-1).stdout, 'data');
    }
    const query = new URLSearchParams({
      osc: JSON.stringify({ ports, meters: METERS, every: BLOCK }),
    });
    closeBrowser = await openUnwatched(`${tab.page.url()}?${query}`);
    await once(device, 'message');
    for (const [kind, perPacket] of [
      ['one message a packet', 1],
      ['bundles of 16', 16],
    ]) {
      const blocks = blocksOf(perPacket);
      const figures = await medians(peers, 15, (peer) => flood(device, udpPorts[peer], blocks));
      tables.push({
        title: `OSC through a bridge, ${kind}`,
        unit: 'thousand values/s',
        base: 'osc-js',
        figures,
      });
    }
    return tables;
  } finally {
    await closeBrowser?.();
    for (const bridge of bridges) bridge.kill();
    device.close();
  }
}

/** Playwright is sent a copy of each frame, which would take most of the time. */
async function openUnwatched(url) {
  const profile = mkdtempSync(join(tmpdir(), 'bench-'));
  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-background-networking',
    '--remote-debugging-port=0',
  ];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const browser = spawn(await obtainBrowser(), [...flags, `--user-data-dir=${profile}`, url], {
    stdio: 'ignore',
    // Debian's command is a script around the browser, so the whole group has to be ended.
    detached: true,
  });
  return async () => {
    process.kill(-browser.pid);
    await once(browser, 'exit');
    rmSync(profile, { recursive: true, force: true, maxRetries: 5, retryDelay: 500 });
  };
}

/** By the clock on the wall, since the bridge and the browser's network process count too. */
async function flood(device, port, blocks) {
  const start = performance.now();
  let [sent, heard] = [0, 0];
  const sendBlock = () => {
    if (sent < BLOCKS)
      for (const packet of blocks[sent++ % blocks.length]) device.send(packet, port, '127.0.0.1');
  };
  await new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('Values were lost.')), 30_000).unref();
    device.on('message', () => (++heard === BLOCKS ? resolve() : sendBlock()));
    for (let count = 0; count < WINDOW; count++) sendBlock();
  }).finally(() => device.removeAllListeners('message'));
  return (BLOCKS * BLOCK) / (performance.now() - start);
}

/** Two different values for each meter, as blocks of packets. */
function blocksOf(perPacket) {
  const messages = [-12.5, -31.25].flatMap((value) =>
    Array.from({ length: METERS }, (_, index) => ({
      address: `/strip/meter/${index}`,
      args: [value],
    })),
  );
  const pack = (elements) =>
    toBuffer(perPacket === 1 ? elements[0] : { timetag: [0, 1], elements });
  return chunks(chunks(messages, perPacket).map(pack), BLOCK / perPacket);
}

function chunks(items, size) {
  return Array.from({ length: items.length / size }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

async function udpSocket() {
  const socket = createSocket('udp4');
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return socket;
}

async function freePort() {
  const socket = await udpSocket();
  const { port } = socket.address();
  await once(socket.close(), 'close');
  return port;
}
