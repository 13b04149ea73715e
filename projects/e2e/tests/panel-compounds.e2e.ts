import { compound, drag, expect, grab, manifest, test } from '../support/panel-store';

const strip = compound('channel-strip', {
  slots: ['gain', 'mute', { slotId: 'name', direction: ['input'] }],
  members: { fader: 'aux-fader', mute: 'aux-toggle', name: 'aux-label' },
  connections: [
    ...['gain > fader:value', 'fader:value > gain', 'mute > mute:state', 'mute:state > mute'],
    'name > name:label',
  ],
  inits: { gain: -6, 'fader:min': -60, 'fader:max': 12, 'mute:label': 'Mute', mute: false },
});
const stereo = compound('stereo-strip', {
  slots: ['gain'],
  members: { left: 'channel-strip', right: 'channel-strip' },
  connections: ['gain > left:gain', 'gain > right:gain', 'left:gain > gain', 'right:gain > gain'],
});
const STRIP = 'channel-strip cubx-webpackage-id="mixer@1.0"';

test.beforeEach(({ store }) => store.add('mixer@1.0', { compoundComponents: [strip, stereo] }));

test('a compound is laid out by its template @once', async ({ mount, page, store, stage }) => {
  const laidOut = { ...strip, resources: ['strip.html', 'strip.css'] };
  const html = `<template id="channel-strip">
    <h2>Größe</h2><svg><circle r="4" /></svg>
    <aux-container><aux-fader member-id-ref="fader" layout="right"></aux-fader></aux-container>
    <aux-knob value="3" max="6"></aux-knob>
  </template>`;
  store.add(
    'mixer@1.0',
    { compoundComponents: [laidOut] },
    { 'channel-strip/strip.css': 'h2 { color: rgb(1, 2, 3) }' },
  );
  store.files.set('mixer@1.0/channel-strip/strip.html', Buffer.from(`\uFEFF${html}`, 'utf16le'));
  const path = 'mixer@1.0/manifest.webpackage';
  store.files.set(path, Buffer.from(`\uFEFF${store.files.get(path)}`, 'utf16le'));
  await mount(`<${STRIP} />`);

  await expect(page.locator('h2')).toHaveText('Größe');
  await expect(page.locator('h2')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.locator('aux-container > aux-fader .aux-handle')).toBeVisible();
  await expect(page.locator('channel-strip > svg > circle')).toBeVisible();
  await expect(page.locator('channel-strip > aux-toggle')).toHaveText('Mute');
  expect(await stage.option('aux-fader', 'layout')).toBe('right');
  expect([await stage.option('aux-fader'), await stage.option('aux-knob')]).toEqual([-6, 3]);
});

test('the page wins over the outer compound, the inner one and the default @once', async ({
  mount,
  page,
  store,
}) => {
  const slots = ['message', 'count', 'on', 'config'];
  const from = (who: string, count: number, member = '') =>
    Object.fromEntries(slots.slice(0, count).map((slot) => [member + slot, who]));
  const through = (member: string) => slots.map((slot) => `${slot} > ${member}:${slot}`);
  store.add('layers@1', {
    elementaryComponents: [
      { artifactId: 'demo-box', slots: slots.map((slotId) => ({ slotId, value: 'default' })) },
    ],
    compoundComponents: [
      compound('outer-box', {
        slots,
        members: { inner: 'inner-box' },
        connections: through('inner'),
        inits: { ...from('outer', 1), ...from('outer on inner', 2, 'inner:') },
      }),
      compound('inner-box', {
        slots,
        members: { box: 'demo-box' },
        connections: through('box'),
        inits: { ...from('inner', 2), ...from('inner on box', 3, 'box:') },
      }),
    ],
  });
  await mount(`<outer-box cubx-webpackage-id="layers@1">
    <cubx-core-init><cubx-core-slot-init slot="message">"page"</cubx-core-slot-init></cubx-core-init>
  </outer-box>`);
  const box = page.locator('demo-box');
  await expect(box).toHaveJSProperty('message', 'page');
  expect(await box.evaluate((it: any) => [it.count, it.on, it.config])).toEqual([
    'outer on inner',
    'inner on box',
    'default',
  ]);
  const messages = await box.evaluate((it: any) =>
    it.log.filter(([slot]: any) => slot === 'message').map(([, it]: any) => it),
  );
  expect(messages).toEqual(['default', 'inner on box', 'inner', 'outer on inner', 'outer', 'page']);
});

test('inits keep their order though one panel loads late @once', async ({ mount, page, store }) => {
  store.add('slow@1', { compoundComponents: [{ ...strip, artifactId: 'slow-strip' }] });
  const release = store.holdBack('slow@1/manifest.webpackage');
  await mount(`<slow-strip cubx-webpackage-id="slow@1">
      <cubx-core-connections>
        <cubx-core-connection connection-id="a" source="gain" destination="own:gain" />
        <cubx-core-connection connection-id="b" source="gain" destination="plain:value" />
      </cubx-core-connections>
    </slow-strip>
    <${STRIP} id="own">
      <cubx-core-init><cubx-core-slot-init slot="gain">3</cubx-core-slot-init></cubx-core-init>
    </channel-strip>
    <aux-knob id="plain" min="-60" /><${STRIP} id="apart" />`);
  await expect(page.locator('#apart aux-fader')).toHaveJSProperty('value', -6);
  await expect(page.locator('slow-strip')).toHaveAttribute('aria-busy', 'true');
  release();
  await expect(page.locator('#plain')).toHaveJSProperty('value', -6);
  await expect(page.locator('#own aux-fader')).toHaveJSProperty('value', 3);
});

test('auxBind and auxObserve work on slots, and hold during a drag', async ({
  mount,
  page,
  stage,
}) => {
  await mount(
    `<stereo-strip cubx-webpackage-id="mixer@1.0" [auxBind]="{ gain }" [auxObserve]="{ gain: heard }" />`,
    {
      fields: ({ BehaviorSubject }, self) => ({
        gain: new BehaviorSubject(-20),
        all: [],
        heard: { next: (value: number) => self.all.push(value) },
      }),
    },
  );
  const [left, right] = ['left', 'right'].map((id) => `[member-id-ref=${id}] aux-fader`);
  await expect(page.locator(right)).toHaveJSProperty('value', -20);
  expect(await page.evaluate(() => host.all)).toEqual([]);

  const hand = await grab(page.locator(`${left} .aux-handle`));
  await hand.move(0, -80, 8);
  await page.evaluate(() => host.gain.next(-20));
  await page.waitForTimeout(400);
  const dragged = await stage.option(left);
  const heard = await page.evaluate(() => host.all);
  expect(dragged).toBeGreaterThan(-10);
  expect([await stage.option(right), heard.at(-1)]).toEqual([dragged, dragged]);
  expect(new Set(heard).size).toBe(heard.length);

  await hand.release();
  await expect(page.locator(left)).toHaveJSProperty('value', -20);
  await expect(page.locator(right)).toHaveJSProperty('value', -20);
  expect(await page.evaluate(() => host.all)).toEqual(heard);
});

test('auxConnect ends at what a slow device makes of a slot', async ({ mount, page, stage }) => {
  await mount(`<${STRIP} [auxConnect]="{ gain }" />`, {
    fields: ({ BehaviorSubject, DynamicValue }) => {
      const reports = new BehaviorSubject(-30);
      const writes: number[] = [];
      const gain = DynamicValue.from(reports, (value: number) => {
        writes.push(value);
        return new Promise((resolve) =>
          setTimeout(() => resolve(reports.next(Math.min(value, -10))), 300),
        );
      });
      return { gain, writes };
    },
  });
  const [fader, handle] = [page.locator('aux-fader'), page.locator('aux-fader .aux-handle')];
  await expect(fader).toHaveJSProperty('value', -30);
  expect(await page.evaluate(() => host.writes)).toEqual([]);
  await page.evaluate(() => {
    host.shown = [];
    kit.widget('aux-fader').on('set_value', (value: number) => void host.shown.push(value));
  });

  for (let step = 0; step < 3; step++) await handle.press('ArrowUp');
  await expect.poll(() => page.evaluate(() => host.writes)).toEqual([-29, -28, -27]);
  const hand = await grab(handle);
  expect(await stage.checksDuring(() => hand.move(0, -150, 20))).toBe(0);
  const shown: number[] = await page.evaluate(() => host.shown);
  expect(shown).toEqual([...shown].sort((a, b) => a - b));
  expect(shown.at(-1)).toBeGreaterThan(-5);
  await hand.release();
  await expect(fader).toHaveJSProperty('value', -10);
});

test("a drag leaves the strip's meter and mute free @once", async ({
  mount,
  page,
  stage,
  store,
}) => {
  const metered = compound('metered-strip', {
    slots: ['gain', 'mute', 'level'],
    members: { fader: 'aux-fader', mute: 'aux-toggle', meter: 'aux-levelmeter' },
    connections: [
      'gain > fader:value',
      'fader:value > gain',
      'mute > mute:state',
      'mute:state > mute',
      'level > meter:value',
    ],
  });
  store.add('metered@1', { compoundComponents: [metered] });
  await mount(
    `<metered-strip cubx-webpackage-id="metered@1" [auxConnect]="{ gain, mute, level: { to: level, readonly: true } }" />`,
    {
      fields: ({ BehaviorSubject: It }) => ({
        gain: new It(0),
        mute: new It(false),
        level: new It(0),
      }),
    },
  );
  const hand = await grab(page.locator('aux-fader .aux-handle'));
  await hand.move(0, -80, 4);
  const dragged = await stage.option('aux-fader');
  await page.evaluate(() => (host.gain.next(0), host.mute.next(true), host.level.next(0.5)));
  expect(await stage.option('aux-levelmeter')).toBe(0.5);
  expect(await stage.option('aux-toggle', 'state')).toBe(true);
  expect([dragged > 0, await stage.option('aux-fader')]).toEqual([true, dragged]);
  await hand.release();
  await expect(page.locator('aux-fader')).toHaveJSProperty('value', 0);
});

test('a button is released when its panel shows another choice @once', async ({
  mount,
  page,
  store,
}) => {
  const talk = compound('talk-strip', {
    slots: ['on'],
    members: { talk: 'aux-toggle' },
    connections: ['on > talk:state', 'talk:state > on'],
    inits: { 'talk:press': 1, 'talk:label': 'Talk' },
  });
  store.add('talk@1', { compoundComponents: [talk] });
  await mount('<aux-panel [webpackageId]="id()" [auxConnect]="{ on }" />', {
    fields: ({ signal }) => ({ id: signal('talk@1'), on: signal(false) }),
  });
  await grab(page.locator('aux-toggle'));
  await expect.poll(() => page.evaluate(() => host.on())).toBe(true);
  await page.evaluate(() => host.id.set(null));
  await expect.poll(() => page.evaluate(() => host.on())).toBe(false);
});

test('markup from an init or a device does not run @once', async ({
  mount,
  page,
  store,
  complaints,
}) => {
  const html = '<b>Kick</b><img src="data:," onerror="window.hasRun = true">';
  const paged = compound('paged-strip', {
    slots: ['pages'],
    members: { a: 'aux-pages', b: 'aux-pages' },
    connections: ['pages > b:pages'],
    inits: { 'a:pages': [html] },
  });
  store.add('paged@1', { compoundComponents: [paged] });
  await mount(
    `<paged-strip cubx-webpackage-id="paged@1" [auxBind]="{ pages }" />
     <aux-pages><cubx-core-init><cubx-core-slot-init slot="pages" [value]="pages" /></cubx-core-init></aux-pages>`,
    { fields: `() => (${JSON.stringify({ pages: [html] })})` as never },
  );
  await expect(page.locator('aux-pages b')).toHaveCount(3);
  await expect(page.locator('[onerror]')).toHaveCount(0);
  expect(await page.evaluate('window.hasRun')).toBeUndefined();
  expect(complaints.splice(0).filter((it) => !/sanitizing/.test(it))).toEqual([]);
});

test('auxIntercept puts the member back @once', async ({ mount, page }) => {
  await mount(`<${STRIP} [auxIntercept]="{ mute: tried }" />`, {
    fields: ({ signal }) => ({ tried: signal(null) }),
  });
  await page.locator('aux-toggle').click();
  await expect.poll(() => page.evaluate(() => host.tried())).toBe(true);
  await expect(page.locator('aux-toggle')).toHaveJSProperty('state', false);
});

test('a value from another control is no change by the user @once', async ({ mount, page }) => {
  await mount(
    `<aux-fader id="master" min="-60" max="12">
       <cubx-core-connections>
         <cubx-core-connection connection-id="link" source="value" destination="strip:gain" />
       </cubx-core-connections>
     </aux-fader>
     <${STRIP} id="strip" [auxObserve]="{ gain: heard }" [auxObserveAll]="{ gain: seen }" />`,
    { fields: ({ signal }) => ({ heard: signal(null), seen: signal(null) }) },
  );
  await expect.poll(() => page.evaluate(() => host.seen())).toBe(-6);
  await drag(page.locator('#master .aux-handle'), 0, 400);
  await expect(page.locator('#strip aux-fader')).toHaveJSProperty('value', -60);
  expect(await page.evaluate(() => [host.heard(), host.seen()])).toEqual([null, -60]);
});

test('an elementary from the store is its own element @once', async ({ mount, page, store }) => {
  const slots = [
    { slotId: 'message', value: 'default' },
    { slotId: 'count', value: 1 },
  ];
  store.add(
    'demo@0.2',
    { elementaryComponents: [{ artifactId: 'first-demo', resources: ['element.mjs'], slots }] },
    { 'first-demo/element.mjs': `kit.defineBox('first-demo');` },
  );
  await mount(`<first-demo cubx-webpackage-id="demo@0.2" [auxBind]="{ on: true }">
      <cubx-core-init><cubx-core-slot-init slot="count">5</cubx-core-slot-init></cubx-core-init>
      <cubx-core-connections>
        <cubx-core-connection connection-id="a" source="message" destination="second:message" />
        <cubx-core-connection connection-id="b" source="count" destination="second:count" />
      </cubx-core-connections>
    </first-demo><demo-box id="second" />`);
  await expect(page.locator('first-demo')).toHaveJSProperty('log', [
    ['message', 'default'],
    ['count', 1],
    ['count', 5],
    ['on', true],
  ]);
  await expect(page.locator('#second')).toHaveJSProperty('log', [['count', 5]]);
});

test('aux-panel shows what is chosen, and its bindings outlast each choice', async ({
  mount,
  page,
  store,
  stage,
}) => {
  const release = store.holdBack('mixer@1.0/manifest.webpackage');
  await mount(
    `<aux-panel #panel [webpackageId]="id()" [artifactId]="artifact()" [manifest]="given()" [auxConnect]="{ gain }">
       <p slot="loading">One moment</p>
     </aux-panel><output>{{ panel.status() }}</output>`,
    {
      fields: ({ signal }) => ({
        id: signal(null),
        artifact: signal(null),
        given: signal(null),
        gain: signal(-12),
      }),
    },
  );
  const status = page.locator('output');
  await expect(status).toHaveText('idle');
  await page.evaluate(() => host.id.set('mixer@1.0'));
  await expect(page.locator('aux-panel')).toHaveText('One moment');
  release();
  await expect(page.locator('aux-fader')).toHaveCount(2);
  await page.evaluate(() => host.artifact.set('channel-strip'));
  await expect(page.locator('aux-fader')).toHaveCount(1);
  await expect(status).toHaveText('ready');
  await page.locator('aux-fader .aux-handle').press('ArrowUp');

  await page.evaluate(() => host.given.set('{ "name": 1 }'));
  await expect(page.getByRole('alert')).toHaveText(/^name: Expected a name/);
  await expect(page.locator('aux-fader')).toHaveCount(0);
  expect(await stage.takeErrors()).toEqual([expect.stringMatching(/^<aux-panel>: name: /)]);

  const members = strip.members.map((it) =>
    it.memberId === 'fader' ? { ...it, artifactId: 'aux-knob' } : it,
  );
  await page.evaluate(
    (it) => host.given.set(it),
    manifest('own@1', { compoundComponents: [{ ...strip, members }] }),
  );
  await expect(page.locator('aux-knob')).toHaveJSProperty('value', -11);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await page.evaluate(() => host.gain())).toBe(-11);
  expect(store.requests).toEqual(['mixer@1.0/manifest.webpackage']);
});

test('a choice that is overtaken, or removed, builds nothing @once', async ({
  mount,
  page,
  store,
}) => {
  store.add('slow@1', {
    compoundComponents: [compound('slow-box', { members: { a: 'demo-box' } })],
  });
  const release = store.holdBack('slow@1/manifest.webpackage');
  await mount(
    `<aux-panel [webpackageId]="id()" />
     @if (id() === 'slow@1') { <slow-box cubx-webpackage-id="slow@1" /> }`,
    { fields: ({ signal }) => ({ id: signal('slow@1') }) },
  );
  const removed = await page.locator('slow-box').elementHandle();
  await page.evaluate(() => host.id.set('mixer@1.0'));
  await expect(page.locator('aux-fader')).toHaveCount(2);
  const answered = page.waitForEvent('requestfinished');
  release();
  await answered;
  await page.evaluate(() => app.whenStable());
  await expect(page.locator('demo-box')).toHaveCount(0);
  expect(await removed!.evaluate((it) => it.childElementCount)).toBe(0);
});

test('mistakes in a compound are named, and the rest of it works @once', async ({
  mount,
  page,
  store,
  stage,
}) => {
  const faulty = compound('faulty-strip', {
    slots: [
      { slotId: 'out', direction: ['output'] },
      { slotId: 'in', direction: ['input'] },
    ],
    members: { fader: 'aux-fader' },
    connections: [
      'in > fadr:value',
      'fader:value > in',
      'inn > fader:value',
      ['in > fader:max', { hookFunction: 'function (v) {}' }],
    ],
    inits: { out: 1, 'fader:mx': 1, 'fader:value': 0.5, 'fader:min': '-6' },
  });
  store.add('faulty@1', { compoundComponents: [faulty] });
  await mount(`<faulty-strip cubx-webpackage-id="faulty@1" [auxBind]="{ gain: 1 }" />`);
  await expect(page.locator('aux-fader')).toHaveJSProperty('value', 0.5);
  expect(await stage.takeErrors()).toEqual(
    [
      /^<faulty-strip>: connection "in > fadr:value": There is no member "fadr". Did you mean "fader"/,
      /connection "fader:value > in": The slot "in" of <faulty-strip> is no output/,
      /has no slot "inn". Did you mean "in"/,
      /connection "in > fader:max": Its hook is source text/,
      /inits\[1]: <aux-fader> has no option "mx"/,
      /inits\[3]: "min" takes a number, not "-6"/,
      /inits\[0]: The slot "out" of <faulty-strip> is no input/,
      /has no slot "gain"/,
    ].map((it) => expect.stringMatching(it)),
  );
});

test('a member that is not defined is reported, and still waited for @once', async ({
  mount,
  page,
  store,
  stage,
}) => {
  store.add('lazy@1', {
    compoundComponents: [compound('lazy-strip', { members: { a: 'lazy-box' } })],
  });
  await mount('<aux-panel webpackageId="lazy@1" />');
  await expect(page.getByRole('alert')).toHaveText(/<lazy-box> is not a defined custom element/);
  expect(await stage.takeErrors()).toHaveLength(1);
  await page.evaluate(() => kit.defineBox('lazy-box'));
  await expect(page.locator('lazy-box')).toHaveCount(1);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('compounds past the limits are refused @once', async ({ mount, page, store, stage }) => {
  const tower = (name: string, height: number, ids: string[]) =>
    Array.from({ length: height }, (_, level) => {
      const below = level < height - 1 ? `${name}-${level + 1}` : 'demo-box';
      return compound(`${name}-${level}`, {
        members: Object.fromEntries(ids.map((id) => [id, below])),
      });
    });
  store.add('deep@1', { compoundComponents: tower('deep', 40, ['a']) });
  store.add('wide@1', { compoundComponents: tower('wide', 30, ['a', 'b']) });
  await mount('<aux-panel webpackageId="deep@1" /><aux-panel webpackageId="wide@1" />');
  await expect(page.getByRole('alert')).toHaveText([
    /deeper than the limit of 32/,
    /limit of 10000 members/,
  ]);
  expect(await stage.takeErrors()).toHaveLength(2);
});

test('an element of another library is a member, inside an AUX widget @once', async ({
  mount,
  page,
  store,
}) => {
  const slider = compound('other-strip', {
    slots: ['gain'],
    members: { slider: 'wa-slider' },
    connections: ['gain > slider:value', 'slider:value > gain'],
    inits: { 'slider:min': -60 },
  });
  store.add('other@1', { compoundComponents: [slider] });
  await mount(
    `<aux-container><other-strip cubx-webpackage-id="other@1" [auxConnect]="{ gain }" /></aux-container>`,
    {
      fields: ({ signal }) => ({ gain: signal(-20) }),
      config: (kit) => kit.load('other-elements').then(() => ({})),
    },
  );
  await expect(page.locator('wa-slider')).toHaveJSProperty('value', -20);
  await page.getByRole('slider').press('ArrowRight');
  await expect.poll(() => page.evaluate(() => host.gain())).toBe(-19);
  await page.evaluate(() => host.gain.set(-40));
  await expect(page.locator('wa-slider')).toHaveJSProperty('value', -40);
});

test('a removed panel leaves nothing behind @once @chromium', async ({ mount, page }) => {
  await mount(
    `@if (shown()) {
       <stereo-strip id="strip" cubx-webpackage-id="mixer@1.0" [auxBind]="{ gain }" />
     }
     <aux-fader id="master">
       <cubx-core-connections>
         <cubx-core-connection connection-id="link" source="value" destination="strip:gain" />
       </cubx-core-connections>
     </aux-fader>`,
    { fields: ({ signal, Subject }) => ({ shown: signal(true), gain: new Subject() }) },
  );
  await page.waitForFunction(() => document.querySelectorAll('#strip .aux-handle').length === 2);
  await page.evaluate(() => {
    host.gone = [...document.querySelectorAll('#strip, #strip aux-fader')].map(
      (it) => new WeakRef(it),
    );
    host.shown.set(false);
  });
  const left = async () => {
    await page.requestGC();
    return page.evaluate(() => [host.gain.observed, ...host.gone.map((it: any) => !!it.deref())]);
  };
  await expect.poll(left).toEqual([false, false, false, false]);
});

test.describe('a compound whose new target has no value @once', () => {
  const bare = compound('bare-strip', {
    slots: ['gain'],
    members: { fader: 'aux-fader' },
    connections: ['gain > fader:value', 'fader:value > gain'],
    inits: { 'fader:min': -60, 'fader:max': 12, 'fader:value': -20 },
  });

  for (const [whose, tag, initial] of [
    ["its slot's init", STRIP, -6],
    ["its member's own value", 'bare-strip cubx-webpackage-id="bare@1"', -20],
    ["its inner compound's init", 'stereo-strip cubx-webpackage-id="mixer@1.0"', -6],
    ['its init, in a panel', 'aux-panel webpackageId="mixer@1.0" artifactId="channel-strip"', -6],
  ] as const) {
    test(`shows ${whose}`, async ({ mount, page, stage, store }) => {
      store.add('bare@1', { compoundComponents: [bare] });
      await mount(`<${tag} id="it" [auxConnect]="{ gain: target() }" />`, {
        fields: ({ signal, Subject }) => ({ target: signal(signal(9)), silent: new Subject() }),
      });
      await expect(page.locator('aux-fader').first()).toBeVisible();
      await expect.poll(() => stage.option('aux-fader')).toBe(9);
      await page.evaluate(() => {
        host.heard = [];
        host.silent.subscribe((value: number) => host.heard.push(value));
        host.target.set(host.silent);
      });
      await expect(page.locator('#it')).toHaveAttribute('data-aux-waiting');
      expect(await stage.option('aux-fader')).toBe(initial);
      await page.evaluate(() => host.silent.next(9));
      await expect(page.locator('#it')).not.toHaveAttribute('data-aux-waiting');
      expect([await stage.option('aux-fader'), await page.evaluate(() => host.heard)]).toEqual([
        9,
        [9],
      ]);
    });
  }
});
