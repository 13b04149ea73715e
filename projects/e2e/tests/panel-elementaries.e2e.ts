import { Page } from '@playwright/test';
import { compound, expect, grab, test } from '../support/panel-store';

const RUNTIME = { webpackageId: 'cubx.core.rte@3.0.0', artifactId: 'cubxcomponent' };
const LEVEL = 'x-level cubx-webpackage-id="old@1"';

/** An elementary in the manner of the published ones, which logs what is called on it. */
const script = `CubxComponent({
  is: 'x-level',
  listener: { 'slider.input': 'slid', 'name.change': 'named', dblclick: 'fail' },
  note(what) { (this.log ??= []).push(what); },
  created() { this.note('created ' + this.getLevel() + ' ' + this.$$('input')); },
  ready() { this.note('ready ' + this.model.level + ' ' + this.$.slider.type); },
  connected() { this.note('connected'); },
  disconnected() { this.note('disconnected'); },
  contextReady() {
    this.note('contextReady ' + this.getLevel());
    this.$$('button').addEventListener('click', () => this.setClicked(true));
    if (this.getHidden()) this.setLevel(1);
  },
  slid(event) { this.setLevel(event.target.valueAsNumber); },
  named(event) { this.model.id = event.target.value; },
  fail() { throw new Error('Broken.'); },
  modelIdChanged(id) { this.$.name.value = id; },
  modelLevelChanged(level) {
    this.note('level ' + level);
    if (level > 90) return this.setLevel(90);
    this.$.slider.value = level;
    this.setDoubled(level * 2);
  },
});`;
const elementary = {
  artifactId: 'x-level',
  resources: ['x-level.html'],
  dependencies: [RUNTIME],
  slots: [
    { slotId: 'level', type: 'number', value: 5 },
    { slotId: 'doubled', type: 'number', direction: ['output'] },
    { slotId: 'clicked', type: 'boolean', direction: ['output'] },
    { slotId: 'id', type: 'string' },
    { slotId: 'hidden', type: 'boolean', direction: ['input'] },
    { slotId: 'bands', type: 'array', value: [1] },
  ],
};
const files = {
  'x-level/x-level.html': `<template id="x-level">
      <input id="slider" type="range"><input id="name"><button>Go</button>
    </template><script src="x-level.js"></script>`,
  'x-level/x-level.js': script,
};
const pair = compound('x-pair', {
  slots: ['level'],
  members: { a: 'x-level', b: 'x-level' },
  connections: ['level > a:level', 'a:level > level', 'a:doubled > b:level'],
  inits: { level: 7 },
});
const init = (slot: string, json: string) =>
  `<cubx-core-init><cubx-core-slot-init slot="${slot}">${json}</cubx-core-slot-init></cubx-core-init>`;
const logs = (page: Page) =>
  page.locator('x-level').evaluateAll((all) => all.map((it: any) => it.log));
const started = (page: Page, count = 1) =>
  expect.poll(async () => (await logs(page)).join().split('contextReady').length - 1).toBe(count);

test.beforeEach(({ store }) =>
  store.add('old@1', { elementaryComponents: [elementary], compoundComponents: [pair] }, files),
);

test('an elementary lives as in Cubbles, alone and as a member @once', async ({
  mount,
  page,
  stage,
}) => {
  await mount(
    `<${LEVEL} id="alone">${init('level', '3')}</x-level><x-pair cubx-webpackage-id="old@1" />
     @if (more()) { <x-level id="bare">${init('id', '"late"')}</x-level> }`,
    { fields: ({ signal }) => ({ more: signal(false) }) },
  );
  await started(page, 3);
  const start = ['created undefined null', 'ready 5 range', 'connected'];
  expect(await logs(page)).toEqual(
    [3, 7, 14].map((it) => [...start, `level ${it}`, `contextReady ${it}`]),
  );

  const seen = await page.locator('#alone').evaluate((it: any) => {
    const [events, other] = [[] as unknown[], document.querySelector('x-pair x-level') as any];
    for (const name of ['Level', 'Hidden'])
      document.addEventListener(`slot${name}Changed`, (event: any) => events.push(event.detail));
    const defaults = [it.getClicked(), it.getId(), it.getBands() === other.getBands()];
    defaults.push(new Set([it, it, other].map((one) => one.getRuntimeId())).size);
    it.log.length = 0;
    it.setLevel(3);
    it.setHidden(true);
    it.repropagateLevel();
    it.parentNode.append(it);
    // The correction is what the connections end at.
    other.setLevel(100);
    return { defaults, events, log: it.log, dom: [it.id, it.hidden], slot: it.slots()[0] };
  });
  expect(seen).toEqual({
    defaults: [false, undefined, false, 2],
    events: [3, 3, 90, 180, 90, 100],
    log: ['level 3', 'disconnected', 'connected'],
    dom: ['alone', false],
    slot: { slotId: 'level', type: 'number', direction: ['input', 'output'] },
  });

  await page.evaluate(() => host.more.set(true));
  await started(page, 3);
  await expect(page.locator('#bare #name')).toHaveValue('late');
  await page.locator('#bare button').dblclick();
  expect(await stage.takeErrors()).toEqual(['fail of <x-level id="bare">: Broken.']);
});

test("a slot that is set during a user's event is the user's change", async ({
  mount,
  page,
  stage,
}) => {
  await mount(
    `<${LEVEL} [auxConnect]="{ level: level.to, id: name.to }" [auxObserve]="{ clicked: clicks, doubled }">
       ${init('level', '3')} ${init('hidden', 'true')}
     </x-level>`,
    {
      fields: ({ BehaviorSubject, DynamicValue }) => {
        const device = (first: unknown) => {
          const [reports, writes] = [new BehaviorSubject(first), [] as unknown[]];
          const write = (value: unknown) => void (writes.push(value), reports.next(value));
          return { reports, writes, to: DynamicValue.from(reports, write) };
        };
        const sink = (all: unknown[] = []) => ({ all, next: (it: unknown) => all.push(it) });
        return { level: device(20), name: device('Kick'), clicks: sink(), doubled: sink() };
      },
    },
  );
  const [slider, name] = [page.locator('#slider'), page.locator('#name')];
  const sent = () => page.evaluate(() => [host.level.writes, host.name.writes, host.doubled.all]);
  await started(page);
  // Neither the init nor its own contextReady has the last word.
  await expect(slider).toHaveValue('20');
  await page.locator('x-level').evaluate((it: any) => (it.$$('button').click(), it.setLevel(30)));
  await page.evaluate(() => host.level.reports.next(40));
  expect(await sent()).toEqual([[], [], []]);

  await page.locator('button').click();
  await page.locator('button').press('Enter');
  await slider.press('ArrowRight');
  expect(await page.evaluate(() => host.clicks.all)).toEqual([true, true]);
  expect(await sent()).toEqual([[41], [], [82]]);

  await name.fill('Sna');
  await page.evaluate(() => host.name.reports.next('Tom'));
  await name.pressSequentially('re');
  await name.press('Enter');
  expect((await sent())[1]).toEqual(['Snare']);

  const hand = await grab(slider);
  await hand.move(20, 0, 4);
  const held = await slider.inputValue();
  expect(await stage.checksDuring(() => page.evaluate(() => host.level.reports.next(10)))).toBe(0);
  await expect(slider).toHaveValue(held);
  await hand.release();
  await expect(slider).toHaveValue('10');
});

test('auxIntercept draws the slot again, and a member counts as the user @once', async ({
  mount,
  page,
}) => {
  await mount(
    `<${LEVEL} id="alone" [auxBind]="{ level: 20 }" [auxIntercept]="{ level: tried }" />
     <x-pair cubx-webpackage-id="old@1" [auxConnect]="{ level }" />`,
    { fields: ({ signal }) => ({ tried: signal(null), level: signal(10) }) },
  );
  await started(page, 3);
  await page.locator('#alone #slider').press('ArrowRight');
  await page.locator('[member-id-ref=a] #slider').press('ArrowRight');
  await expect(page.locator('#alone #slider')).toHaveValue('20');
  await expect(page.locator('[member-id-ref=b] #slider')).toHaveValue('22');
  expect(await page.evaluate(() => [host.tried(), host.level()])).toEqual([21, 11]);
});

test('bindings are safe from the habits of scripts @once', async ({
  mount,
  page,
  store,
  stage,
}) => {
  const slots = [
    ['text', 'string'],
    ['name', 'string'],
    ['list', 'array'],
    ['on', 'boolean'],
    ['level', 'number'],
  ];
  const form = {
    artifactId: 'x-form',
    resources: ['main.html'],
    dependencies: [RUNTIME, { artifactId: 'x-level' }],
    slots: slots.map(([slotId, type]) => ({ slotId, type })),
  };
  const html = `<template id="x-form"><textarea></textarea><input id="own"><b>Add</b><x-level></x-level></template>
    <script>CubxComponent({
      is: 'x-form',
      ready() {
        const inner = this.$$('x-level');
        this.$$('textarea').onchange = (event) => this.setText(event.target.value);
        this.$.own.onchange = (event) => this.setName(event.target.value);
        this.$.own.onkeypress = (event) => event.key !== 'Enter' || (this.setName(event.target.value), false);
        this.$$('b').onclick = () => (this.getList().push(2), this.setList(this.getList()));
        inner.onwheel = () => inner.setLevel(50);
        inner.addEventListener('slotLevelChanged', (event) => this.setLevel(event.detail));
      },
      modelTextChanged(text) { this.$$('textarea').value = text; },
      modelNameChanged(name) { if (name !== undefined) this.$.own.value = name; },
    });</script>`;
  store.add(
    'old@1',
    { elementaryComponents: [elementary, form] },
    { ...files, 'x-form/main.html': html },
  );
  await mount(
    `<x-form cubx-webpackage-id="old@1" [auxConnect]="{ text, name: name(), list: { to: list, readonly: true }, on, level }"
       [auxObserve]="{ name: names }" />`,
    {
      fields: ({ BehaviorSubject: It, signal }, self) => ({
        ...{
          text: new It('a'),
          name: signal(new It('a')),
          list: new It([1]),
          on: new It('0'),
          level: new It(0),
        },
        ...{ all: [], names: (name: string) => self.all.push(name) },
      }),
    },
  );
  const [text, name] = [page.locator('textarea'), page.locator('#own')];
  const slot = (id: string) => page.locator('x-form').evaluate((it: any, id) => it.model[id], id);
  await expect(text).toHaveValue('a');

  await text.fill('b');
  await text.press('Enter', { delay: 20 });
  await page.waitForTimeout(50);
  await page.evaluate(() => host.text.next('a'));
  await name.fill('b');
  await name.press('Enter');
  await page.evaluate(() => host.name().next('other'));
  await expect(name).toHaveValue('other');
  await page.getByText('Add').click();
  await expect.poll(() => slot('list')).toEqual([1]);
  expect(await page.evaluate(() => [host.text.value, host.all, host.list.value])).toEqual([
    'b\n',
    ['b'],
    [1],
  ]);

  await page.locator('x-level button').hover();
  await page.mouse.wheel(0, 10);
  await expect.poll(() => page.evaluate(() => host.level.value)).toBe(50);
  await page.evaluate(() => (host.on.next('OFF'), host.name.set(new kit.Subject())));
  await expect(name).toHaveValue('');
  await expect(page.locator('x-form')).toHaveAttribute('data-aux-invalid');
  expect([await slot('on'), await stage.takeErrors()]).toEqual([
    false,
    [expect.stringMatching(/"on".*Expected true, false/)],
  ]);
});

test('the runtime comes only with an elementary that needs it @once', async ({
  mount,
  page,
  store,
  stage,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  const hasRuntime = async () => [
    scripts.some((it) => it.includes('cubx-component')),
    await page.evaluate(() => 'CubxComponent' in window),
  ];
  const plain = compound('x-plain', { members: { a: 'aux-knob' }, dependencies: [RUNTIME] });
  const texted = { ...elementary, artifactId: 'x-texted', resources: ['hooks.js', 'main.js'] };
  store.add(
    'new@1',
    { compoundComponents: [plain], elementaryComponents: [texted] },
    {
      'x-texted/hooks.js': 'window.cubx.hookFunctions = {};',
      'x-texted/main.js': `CubxComponent({
        is: 'x-texted',
        template: { content: '<a href="help.html">Help</a><aux-fader id="fader" max="9"></aux-fader>' },
        ready() { this.$.fader.auxWidget.on('useraction', (_, it) => this.setLevel(it)); },
      });
      CubxComponent({ is: 'x-texted' });`,
    },
  );
  await mount(
    `<aux-panel webpackageId="new@1" />
     @if (more()) { <x-texted cubx-webpackage-id="new@1" [auxObserve]="{ level }" /> }`,
    { fields: ({ signal }) => ({ more: signal(false), level: signal(0) }) },
  );
  await expect(page.locator('aux-knob')).toHaveCount(1);
  expect(await hasRuntime()).toEqual([false, false]);
  await page.evaluate(() => host.more.set(true));
  await expect(page.getByText('Help')).toHaveAttribute(
    'href',
    `${store.url}/new@1/x-texted/help.html`,
  );
  expect(await hasRuntime()).toEqual([true, true]);

  // AUX follows a drag on the document, far from the element.
  const hand = await grab(page.locator('aux-fader .aux-handle'));
  await hand.move(600, -100, 6);
  await hand.release();
  expect(await stage.option('aux-fader')).toBeGreaterThan(1);
  expect(await page.evaluate(() => host.level())).toBe(await stage.option('aux-fader'));
});

test('components have their runtime-id, and internal tags are skipped @once', async ({
  mount,
  page,
  stage,
}) => {
  const to = (id: string, more = '') =>
    `<cubx-core-connection connection-id="${id}" source="level" destination="${id}:level" ${more} />`;
  await mount(
    `<x-pair id="pair" cubx-webpackage-id="old@1">
       <cubx-core-connections>${to('one', 'hook-function="note"')} ${to('two', 'type="internal"')}</cubx-core-connections>
     </x-pair>
     <${LEVEL} id="one" /><${LEVEL} id="one" />
     <${LEVEL} member-id="two">${init('level', '3').replace('slot=', 'type="internal" slot=')}</x-level>`,
    {
      config: () => ({
        hooks: {
          note(this: any) {
            host.ends = [this.source, this.destination].map((it) => it.getAttribute('runtime-id'));
          },
        },
      }),
    },
  );
  await started(page, 5);
  expect(await page.evaluate(() => host.ends)).toEqual(['old@1/x-pair.pair', 'old@1/x-level.one']);
  const all = page.locator('x-level');
  expect(await all.evaluateAll((all) => all.map((it: any) => it.getRuntimeId()))).toEqual([
    'old@1/x-pair.pair:old@1/x-level.a',
    'old@1/x-pair.pair:old@1/x-level.b',
    'old@1/x-level.one',
    expect.stringMatching(/^old@1\/x-level\.\w{5,}$/),
    'old@1/x-level.two',
  ]);
  expect(await all.last().evaluate((it: any) => it.getLevel())).toBe(5);
  expect((await stage.takeErrors()).sort()).toEqual([
    expect.stringMatching(/^Connection "two" of <x-pair id="pair">: Only a manifest/),
    expect.stringMatching(/^Init "level" of <x-level>: Only a manifest/),
  ]);
});

test('what a script creates works, or is named @once', async ({ mount, page, store, stage }) => {
  const maker = {
    artifactId: 'x-maker',
    resources: ['main.js'],
    dependencies: [RUNTIME, { artifactId: 'x-pair' }, { artifactId: 'x-level' }],
  };
  store.add(
    'old@1',
    { elementaryComponents: [elementary, maker], compoundComponents: [pair] },
    {
      ...files,
      'x-maker/main.js': `CubxComponent({
        is: 'x-maker',
        contextReady() {
          const level = document.createElement('x-level');
          level.append(document.createElement('cubx-core-init'));
          this.appendChild(level).setLevel(9);
          setTimeout(() => document.body.append(document.createElement('x-pair')));
        },
      });`,
    },
  );
  await mount(
    `<x-maker cubx-webpackage-id="old@1" />
     @if (more()) { <x-pair cubx-webpackage-id="old@1"><cubx-core-connections /></x-pair> }`,
    { fields: ({ signal }) => ({ more: signal(false) }) },
  );
  await started(page);
  await expect(page.locator('#slider')).toHaveValue('9');
  await expect(page.locator('body > x-pair')).toHaveCount(1);
  await page.evaluate(() => host.more.set(true));
  await started(page, 3);
  expect(await stage.takeErrors()).toEqual([
    expect.stringMatching(/^<cubx-core-init> does nothing.*setters/),
    expect.stringMatching(/^<x-pair> does nothing.*member in a manifest/),
  ]);
});
