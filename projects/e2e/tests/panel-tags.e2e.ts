import { Page } from '@playwright/test';
import { drag, expect, grab, test } from '../support/panel-store';

const init = (slot: string, json: string) =>
  `<cubx-core-init><cubx-core-slot-init slot="${slot}">${json}</cubx-core-slot-init></cubx-core-init>`;
const connection = (source: string, destination: string, more = '') =>
  `<cubx-core-connections>
     <cubx-core-connection connection-id="to-${destination}" source="${source}" destination="${destination}" ${more} />
   </cubx-core-connections>`;
const logOf = (page: Page, id: string) => page.evaluate((id) => kit.byId(id).log, id);

test('inits are applied in order, propagate, and take no space @once', async ({ mount, page }) => {
  await mount(
    `<demo-box id="first">
       <cubx-core-init>
         <cubx-core-slot-init slot="message">"Hello World!"</cubx-core-slot-init>
         <cubx-core-slot-init slot="count">5</cubx-core-slot-init>
         <cubx-core-slot-init slot="on">true</cubx-core-slot-init>
         <cubx-core-slot-init slot="config">{{ '{' }}"label": "Name"{{ '}' }}</cubx-core-slot-init>
         <cubx-core-slot-init slot="config" [value]="{ label: label() }" />
       </cubx-core-init>
       ${connection('message', 'second:textInput')} ${connection('doubled', 'second:count')}
     </demo-box>
     <demo-box id="second" />`,
    { fields: ({ signal }) => ({ label: signal('Bound') }) },
  );
  await page.evaluate(() => host.label.set('Changed'));
  await expect
    .poll(() => logOf(page, 'first'))
    .toEqual([
      ['message', 'Hello World!'],
      ['count', 5],
      ['on', true],
      ...['Name', 'Bound', 'Changed'].map((label) => ['config', { label }]),
    ]);
  expect(await logOf(page, 'second')).toEqual([
    ['textInput', 'Hello World!'],
    ['count', 10],
  ]);
  expect((await page.locator('#first').boundingBox())?.width ?? 0).toBe(0);
});

test('tags work inside AUX widgets, at no cost to Angular', async ({ mount, page, stage }) => {
  await mount(
    `<aux-fader id="fader" min="-60" max="0">
       ${init('value', '0')} ${connection('value', 'knob:value')}
       ${connection('value', 'label:label', 'hook-function="decibels"')}
       ${connection('value', 'fader:label', 'hook-function="decibels"')}
     </aux-fader>
     <aux-knob member-id="knob" id="other" min="-60" max="0" value="-30" />
     <aux-label id="label" label="Gain">${connection('label', 'box:message')}</aux-label>
     <demo-box id="box" />`,
    {
      config: () => ({
        hooks: { decibels: (value: number, next: any) => next(`${Math.round(value)} dB`) },
      }),
    },
  );
  // The init propagates although the fader had that value already.
  expect(await stage.option('aux-knob')).toBe(0);
  const hand = await grab(page.locator('#fader .aux-handle'));
  expect(await stage.checksDuring(() => hand.move(0, 150, 30))).toBe(0);
  const value = await stage.option('#fader');
  expect(value).toBeLessThan(-10);
  expect(await stage.option('aux-knob')).toBe(value);
  await expect(page.locator('#label')).toHaveText(`${Math.round(value)} dB`);
  await expect(page.locator('#box')).toHaveJSProperty('message', `${Math.round(value)} dB`);
  expect(await stage.option('#fader', 'label')).toBe(`${Math.round(value)} dB`);
});

test('values repeat and are shared only where that is asked for @once', async ({ mount, page }) => {
  await mount(
    `<demo-box id="source">
       ${connection('config', 'plain:config')}
       ${connection('config', 'repeating:config', 'repeated-values="true"')}
       ${connection('config', 'sharing:config', 'copy-value="false" repeated-values="false"')}
     </demo-box>
     <demo-box id="plain" /><demo-box id="repeating" /><demo-box id="sharing" />`,
  );
  const seen = await page.evaluate(() => {
    const config = { bands: [1] };
    for (const value of [null, config, config, { bands: [1] }])
      kit.byId('source').give('config', value);
    return ['plain', 'repeating', 'sharing'].map((id) => {
      const box = kit.byId(id);
      return [box.log.length, box.config.bands === config.bands, box.config];
    });
  });
  expect(seen).toEqual([
    [2, false, { bands: [1] }],
    [4, false, { bands: [1] }],
    [2, true, { bands: [1] }],
  ]);
});

test('hooks come from the provider, the globals or a binding @once', async ({ mount, page }) => {
  await mount(
    `<demo-box id="source">
       ${init('count', '2')}
       ${connection('count', 'a:count', 'hook-function="later"')}
       ${connection('count', 'b:message', 'hook-function="my.ends"')}
       ${connection('count', 'c:count', '[hook-function]="never"')}
       ${connection('count', 'd:count', 'hook-function="function (value, next) { next(-value); }"')}
     </demo-box>
     <demo-box id="a" /><demo-box id="b" /><demo-box id="c" /><demo-box id="d" />`,
    {
      fields: () => ({ never: () => undefined }),
      config: () => {
        function ends(this: any, value: number, next: any) {
          next(`${this.source.id} ${value} ${this.destination.id}`);
        }
        Object.assign(window, { my: { ends }, later: () => undefined });
        const later = (value: number, next: any) => setTimeout(() => next(value * 10), 50);
        return { hooks: { later }, allowInlineHooks: true };
      },
    },
  );
  await expect
    .poll(() => Promise.all([...'abcd'].map((id) => logOf(page, id))))
    .toEqual([[['count', 20]], [['message', 'source 2 b']], [], [['count', -2]]]);
});

test('each mistake is named, and stops nothing else @once', async ({ mount, page, stage }) => {
  await mount(
    `<demo-box id="a">
       ${init('message', 'Hello')} ${init('mesage', '1')} ${init('message', '"window.ran = true"')}
       ${connection('message', 'b:count', 'hook-function="function (v, next) { window.ran = true }"')}
       ${connection('message', 'b:on', 'hook-function="eval"')}
       ${connection('message', 'b:config', 'hook-function="failz"')}
       ${connection('message', 'b:textInput', 'hook-function="fails"')}
       ${connection('message', 'b')} ${connection('message', 'b:nothing')}
       ${connection('message', 'b:id', 'copy-value="no"')}
       ${connection('message', 'b:message')} ${connection('count', 'b:message')}
     </demo-box>
     <demo-box id="b" /><cubx-core-slot-init slot="lost">1</cubx-core-slot-init>`,
    { config: () => ({ hooks: { fails: () => Promise.reject(new Error('No good.')) } }) },
  );
  const errors = (await stage.takeErrors()).join('\n');
  for (const expected of [
    /Init "message" of <demo-box id="a">: "Hello" is not JSON/,
    /Init "mesage" .*Did you mean "message"/,
    /Init "lost": Put it in a <cubx-core-init>/,
    /Connection "to-b:count" of <demo-box id="a">: Its hook is source text/,
    /"to-b:on" .*"eval" is built into the browser/,
    /"to-b:config" .*no hook "failz". Did you mean "fails"/,
    /"to-b:textInput" .*No good/,
    /"to-b" .*must be "id:slot"/,
    /"to-b:nothing" .*has no option "nothing"/,
    /"to-b:id" .*"copy-value" must be true or false/,
    /"to-b:message" .*Another connection has this id/,
  ]) {
    expect(errors).toMatch(expected);
  }
  expect(errors.split('\n')).toHaveLength(11);
  expect(await logOf(page, 'b')).toEqual([['message', 'window.ran = true']]);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
});

test('a destination may come late, go away, and be defined late', async ({ mount, page }) => {
  await mount(
    `<demo-box id="source">
       ${init('count', '1')} ${connection('count', 'undefined:count')}
       @if (connected()) { ${connection('count', 'late:count')} }
     </demo-box>
     @if (shown()) { <demo-box id="late" /> }
     <late-box id="undefined" />`,
    { fields: ({ signal }) => ({ shown: signal(false), connected: signal(true) }) },
  );
  const give = (count: number) =>
    page.evaluate((it) => kit.byId('source').give('count', it), count);
  await page.evaluate(() => (host.shown.set(true), kit.defineBox('late-box')));
  await expect(page.locator('#undefined')).toHaveJSProperty('count', 1);
  await expect(page.locator('#late')).toHaveJSProperty('count', 1);

  const gone = await page.evaluateHandle(() => kit.byId('late'));
  await page.evaluate(() => host.shown.set(false));
  await expect(page.locator('#late')).toHaveCount(0);
  await give(2);
  await page.evaluate(() => host.shown.set(true));
  await expect(page.locator('#late')).toHaveJSProperty('count', 2);
  expect(await gone.evaluate((box) => box.count)).toBe(1);

  await page.evaluate(() => host.connected.set(false));
  await expect(page.locator('cubx-core-connection')).toHaveCount(1);
  await give(3);
  expect(await logOf(page, 'late')).toEqual([['count', 2]]);
});

test('repeated markup connects to the nearest element of the id @once', async ({ mount, page }) => {
  await mount(
    `@for (count of [1, 2]; track count) {
       <div>
         <demo-box>${init('count', '{{ count }}')} ${connection('count', 'twin:count')}</demo-box>
         <demo-box member-id="twin" />
       </div>
     }`,
  );
  const twins = page.locator('[member-id=twin]');
  expect(await twins.evaluateAll((all) => all.map((box: any) => box.count))).toEqual([1, 2]);
});

test('a cycle settles, without moving the fader in hand @once', async ({ mount, page, stage }) => {
  await mount(
    `<aux-fader id="fine" max="100">${connection('value', 'coarse:value')}</aux-fader>
     <aux-fader id="coarse" max="100" snap="25">${connection('value', 'fine:value')}</aux-fader>`,
  );
  const hand = await grab(page.locator('#fine .aux-handle'));
  await hand.move(0, -145);
  expect(await stage.option('#coarse')).toBe(50);
  expect(await stage.option('#fine')).not.toBe(50);
  await hand.release();
  await expect.poll(() => stage.option('#fine')).toBe(50);
  await drag(page.locator('#coarse .aux-handle'), 0, 300);
  expect(await stage.option('#fine')).toBe(0);
});

for (const hook of ['atOnce', 'twice', 'inMicrotask', 'inTimer']) {
  test(`a cycle that grows ${hook} is reported and ends @once`, async ({ mount, page, stage }) => {
    await mount(
      `<demo-box id="a">${init('count', '1')} ${connection('count', 'b:count')}</demo-box>
       <demo-box id="b">${connection('count', 'a:count', `hook-function="${hook}"`)}</demo-box>`,
      {
        config: () => ({
          hooks: {
            atOnce: (value: number, next: any) => next(value + 1),
            twice: (value: number, next: any) => [1, 2].forEach((it) => next(value * 2 + it)),
            inMicrotask: async (value: number, next: any) => next((await value) + 1),
            inTimer: (value: number, next: any) => setTimeout(() => next(value + 1)),
          },
        }),
      },
    );
    await page.waitForFunction(() => kit.errors.length > 0);
    expect(await stage.takeErrors()).toEqual([expect.stringMatching(/^Connection .* in a cycle/)]);
    expect(await logOf(page, 'b')).toHaveLength(50);
  });
}

test('a cycle through an element that answers later ends too @once', async ({
  mount,
  page,
  stage,
}) => {
  await mount(`<demo-box id="a">${connection('count', 'a:message')}</demo-box>`);
  const countAfter = (start: () => void) =>
    page
      .evaluate(start)
      .then(() => page.waitForTimeout(200))
      .then(() => page.evaluate(() => kit.byId('a').message));

  // A burst is no cycle, and ends at its last value.
  const burst = () => {
    for (let count = 1; count <= 12_000; count++) kit.byId('a').give('count', count);
  };
  expect(await countAfter(burst)).toBe(12_000);
  const cycle = () => {
    const box = kit.byId('a');
    box.log.push = ([, count]: number[]) => queueMicrotask(() => box.give('count', count + 1));
    box.give('count', 1);
  };
  const end = await countAfter(cycle);
  expect(await countAfter(() => undefined)).toBe(end);
  expect(await stage.takeErrors()).toEqual(
    Array(2).fill(expect.stringContaining('more than 10000 values without a pause')),
  );
});
