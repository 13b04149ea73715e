// Each scenario gets a fresh tab, and gives tables: a title, a unit, figures by peer, and the
// peer that the others are compared with.
import { crowd } from './crowd.mjs';
import { startFloodServer } from './flood-server.mjs';
import { medians } from './medians.mjs';
import { mixing } from './mixing.mjs';
import { osc } from './osc.mjs';

const METERS = 512;
const TEMPLATE_PEERS = ['async pipe', 'signal', 'push', 'push, native'];

async function mountAll(tab, peers, paints) {
  for (const peer of peers) {
    await tab.call('walls.show');
    await tab.call('walls.mount', peer, Number(peer.split('#')[1] ?? METERS), paints);
  }
  await tab.call('walls.show');
}

/** A peer that is fast because it drops values would prove nothing. */
async function checkArrival(tab, peer, expected = METERS) {
  const arrived = await tab.call('walls.arrived', peer);
  if (arrived < expected)
    throw new Error(`With ${peer}, ${arrived} of ${expected} meters are current.`);
}

async function timeUpdates(tab, peer) {
  const count = Number(peer.split('#')[1] ?? METERS);
  const updates = peer.startsWith('push') ? 5120 : 10_240;
  const rounds = updates / count;
  const ticks = TEMPLATE_PEERS.includes(peer);
  return (1e6 * (await tab.time(() => tab.call('walls.update', peer, rounds, ticks)))) / updates;
}

/** One update in this build and in another. */
async function updateAgainst(tab, other) {
  const peers = ['auxConnect', 'auxBind', 'widget.set'];
  const tabs = { 'other build': other, 'this build': tab };
  const tables = [];
  for (const it of [other, tab]) await mountAll(it, peers, false);
  for (const peer of peers) {
    const figures = await medians(Object.keys(tabs), 151, (it) => timeUpdates(tabs[it], peer));
    for (const it of [other, tab]) await checkArrival(it, peer);
    tables.push({ title: `One update through ${peer}`, unit: 'ns', base: 'other build', figures });
  }
  return tables;
}

async function update(tab, other) {
  if (other) return updateAgainst(tab, other);
  const peers = [
    'widget.set',
    'subscribe',
    'async pipe',
    'signal',
    'push, native',
    'AWML',
    'auxBind',
    'auxConnect',
  ];
  await mountAll(tab, peers, false);
  await tab.collectGarbage();
  const figures = await medians(peers, 151, (peer) => timeUpdates(tab, peer));
  for (const peer of peers) await checkArrival(tab, peer);
  return [{ title: 'One update, painting off', unit: 'ns', base: 'widget.set', figures }];
}

async function described(tab) {
  const peers = ['auxConnect', 'auxParameter'];
  await mountAll(tab, peers, false);
  await tab.collectGarbage();
  const figures = await medians(peers, 301, (peer) => timeUpdates(tab, peer));
  for (const peer of peers) await checkArrival(tab, peer);
  return [
    { title: 'An update through a law, painting off', unit: 'ns', base: 'auxConnect', figures },
  ];
}

async function timeFrames(tab, more, paints, valuesPerFrame) {
  const peers = ['AWML', 'widget.set', 'async pipe', 'signal', 'push', 'auxBind', ...more];
  await mountAll(tab, peers, paints);
  return medians(peers, 9, (peer) => timeFrame(tab, peer, paints, valuesPerFrame));
}

async function timeFrame(tab, peer, paints, valuesPerFrame) {
  if (paints) await tab.call('walls.show', peer);
  if (paints) await tab.page.waitForTimeout(600);
  // The row below the view must be current too.
  const current = peer === 'auxPauseOffscreen' ? 64 : Number(peer.split('#')[1] ?? METERS);
  await checkArrival(tab, peer, current);
  return (await tab.time(() => tab.call('walls.animate', peer, 30, valuesPerFrame))) / 30;
}

async function bursts(tab) {
  const figures = await timeFrames(tab, ['perFrame'], false, 16);
  return [
    { title: '16 values per meter per frame, painting off', unit: 'ms', base: 'AWML', figures },
  ];
}

async function offscreen(tab) {
  const figures = await timeFrames(tab, ['auxPauseOffscreen'], true, 1);
  // The floor is a page that has only the 32, so here each wall has a page of its own.
  const tabs = {};
  try {
    for (const peer of ['widget.set#32', 'auxBind#32', 'auxPauseOffscreen']) {
      await mountAll((tabs[peer] = await tab.openAnother()), [peer], true);
    }
    const floors = await medians(Object.keys(tabs), 15, (peer) =>
      timeFrame(tabs[peer], peer, true, 1),
    );
    return [
      { title: 'A frame with 32 of 512 meters on screen', unit: 'ms', base: 'AWML', figures },
      {
        title: 'The same, and pages of only 32',
        unit: 'ms',
        base: 'widget.set#32',
        figures: floors,
      },
    ];
  } finally {
    for (const other of Object.values(tabs)) await other.close();
  }
}

/** What the inspector adds to an update, and what reading 5,120 bindings takes. */
async function inspector(tab) {
  const peer = 'auxConnect#5120';
  await mountAll(tab, [peer], false);
  const measures = {
    'no inspector': () => timeUpdates(tab, peer),
    recording: () => whileInspecting(tab, () => timeUpdates(tab, peer)),
  };
  const updates = await medians(Object.keys(measures), 31, (name) => measures[name]());
  const readings = await whileInspecting(tab, () => {
    const works = {
      'an update of each': () => tab.call('walls.update', peer, 1, false),
      'opening the list': () => tab.call('inspection.press', 'ngx-aux inspector'),
      'a key in the filter': () => tab.call('inspection.filter', 'feed 12'),
      'the backends': () => tab.call('inspection.press', 'Backends'),
    };
    return medians(Object.keys(works), 15, async (name) => {
      await tab.call('inspection.reset', name === 'a key in the filter' || name === 'the backends');
      return tab.time(works[name]);
    });
  });
  return [
    { title: 'One update among 5,120', unit: 'ns', base: 'no inspector', figures: updates },
    {
      title: 'The inspector with 5,120 bindings',
      unit: 'ms',
      base: 'an update of each',
      figures: readings,
    },
  ];
}

async function whileInspecting(tab, work) {
  await tab.call('inspection.start');
  // Its first round makes a record for each target.
  await tab.call('walls.update', 'auxConnect#5120', 1, false);
  return work().finally(() => tab.call('inspection.stop'));
}

/** With another build's tab, this build's strips are compared with that one's. */
async function mounting(tab, other) {
  const contests = other
    ? ['unbound', 'bound'].map((strip) => ({
        'other build': [other, strip],
        [strip]: [tab, strip],
      }))
    : [{ unbound: [tab, 'unbound'], bound: [tab, 'bound'] }];
  const measure = async ([{ collectGarbage, time, call, page }, strip], paints) => {
    await collectGarbage();
    return time(async () => {
      if (paints) await call('walls.mount', strip, METERS, true);
      if (paints) await call('walls.remove', strip);
      else await page.evaluate(`walls.mount('${strip}', ${METERS}), walls.remove('${strip}')`);
    });
  };
  const tables = [];
  for (const [title, paints, rounds] of [
    ['Mounting, drawing and removing 512 strips', true, 11],
    ['The same, removed before they are drawn', false, 9],
  ]) {
    for (const contest of contests) {
      const peers = Object.keys(contest);
      const figures = await medians(peers, rounds, (peer) => measure(contest[peer], paints));
      tables.push({ title, unit: 'ms', base: peers[0], figures });
    }
  }
  return tables;
}

async function addresses(tab) {
  const figures = await medians(['10000', '100000'], 9, async (count) => {
    let heard;
    const time = await tab.time(
      async () => (heard = await tab.call('addresses.cycle', +count, 1e5 / count)),
    );
    if (heard !== 2e5) throw new Error(`Subscribers heard ${heard} values, not 200,000.`);
    return 10 * time;
  });
  return [
    { title: 'An address, from subscribing to unsubscribing', unit: 'ns', base: '10000', figures },
  ];
}

async function dotted(tab) {
  const figures = await medians(['1000', '10000'], 9, async (count) => {
    let keys;
    const time = await tab.time(
      async () => (keys = await tab.call('addresses.fill', +count, 2e4 / count)),
    );
    if (keys !== 2e4) throw new Error(`The objects have ${keys} keys, not 20,000.`);
    return 50 * time;
  });
  return [
    { title: 'A key of a dotted object that is being filled', unit: 'ns', base: '1000', figures },
  ];
}

/** Each size has a page of its own, since a large heap slows all that runs in it. */
async function scale(tab) {
  const tabs = { 512: tab, 5120: await tab.openAnother() };
  const sizes = Object.keys(tabs);
  const compare = async (title, peer, measure) => ({
    title,
    unit: 'ns',
    base: '512',
    figures: await medians(sizes, 21, (size) => measure(tabs[size], `${peer}#${size}`, size)),
  });
  const rebind = async ({ time, call }, wall, size) =>
    (1e6 * (await time(() => call('walls.changePrefix', wall, 10_240 / size)))) / 10_240;

  for (const size of sizes) {
    await mountAll(tabs[size], [`widget.set#${size}`, `auxConnect#${size}`], false);
    await tabs[size].collectGarbage();
  }
  const tables = [
    await compare('A bare update', 'widget.set', timeUpdates),
    await compare('An update through an address', 'auxConnect', timeUpdates),
    await compare('Rebinding after a prefix change', 'auxConnect', rebind),
  ];
  for (const size of sizes) await checkArrival(tabs[size], `auxConnect#${size}`, +size);
  await tabs[5120].close();
  return tables;
}

async function sharing(tab) {
  const figures = await medians(['auxConnect', 'one address'], 5, (peer) =>
    tab.time(async () => {
      await tab.call('walls.mount', peer, 4096, false);
      await tab.call('walls.remove', peer);
    }),
  );
  return [{ title: '4,096 controls come and go', unit: 'ms', base: 'auxConnect', figures }];
}

async function heap(tab) {
  const [bytes, objects] = [{}, {}];
  for (let round = 1; round <= 100; round++) {
    await tab.call('walls.mount', 'bound', 32, true);
    await tab.call('walls.remove', 'bound');
    if (round % 25 !== 0) continue;
    // AUX keeps a widget until its first transitions are over.
    await tab.page.waitForTimeout(1500);
    await tab.collectGarbage();
    await tab.collectGarbage();
    bytes[`round ${round}`] = (await tab.metric('JSHeapUsedSize')) / 1000;
    objects[`round ${round}`] = await tab.countObjects();
  }
  return [
    {
      title: 'Heap after mounting and removing 32 strips',
      unit: 'kB',
      base: 'round 50',
      figures: bytes,
    },
    { title: 'Live objects after the same', unit: 'objects', figures: objects },
  ];
}

async function socket(tab) {
  const [peers, frames] = [['AWML', 'ngx-aux'], 1000];
  const server = await startFloodServer();
  try {
    for (const peer of peers) await tab.call('addresses.listen', peer, server.urlFor(peer), METERS);
    const figures = await medians(peers, 15, async (peer) => {
      await tab.page.evaluate(`void (window.heard = addresses.expect(${METERS * frames}))`);
      const time = await tab.time(() => (server.flood(peer, frames), tab.page.evaluate('heard')));
      return (METERS * frames) / time;
    });
    return [
      {
        title: 'From a WebSocket to subscribers',
        unit: 'thousand values/s',
        base: 'AWML',
        figures,
      },
    ];
  } finally {
    server.close();
  }
}

async function jumps({ page }) {
  await page.evaluate('void (window.faders = showFaders())');
  const tables = [];
  for (const [index, roundTrip] of [150, 400, 800, 1500, 2000].entries()) {
    await page.evaluate(`faders.roundTrip = ${roundTrip}`);
    const figures = {};
    for (const fader of await page.locator('aux-fader').all()) {
      const peer = await fader.getAttribute('data-peer');
      await fader.locator('.aux-handle').hover();
      const { x, y, width, height } = await fader.locator('.aux-handle').boundingBox();
      await page.evaluate(`faders.jumps['${peer}'] = 0`);
      const before = await fader.evaluate((element) => element.value);
      await page.mouse.down();
      for (let step = 1; step <= 60; step++) {
        // The browser takes one move a frame, so a drag lasts a second.
        await page.mouse.move(x + width / 2, y + height / 2 + (index % 2 ? 2 : -2) * step);
      }
      await page.mouse.up();
      await page.waitForTimeout(roundTrip + 700);
      // A drag that missed would count no jumps either.
      if ((await fader.evaluate((element) => element.value)) === before) {
        throw new Error(`The drag did not move the fader of ${peer}.`);
      }
      figures[peer] = await page.evaluate(`faders.jumps['${peer}']`);
    }
    if (!figures['widget.set']) throw new Error('The fader with no hold was not seen to jump.');
    tables.push({ title: `Jumps at ${roundTrip} ms`, unit: 'jumps', figures });
  }
  return tables;
}

export const SCENARIOS = {
  update,
  described,
  bursts,
  offscreen,
  inspector,
  mounting,
  addresses,
  dotted,
  scale,
  sharing,
  heap,
  socket,
  osc,
  crowd,
  mixing,
  jumps,
};
