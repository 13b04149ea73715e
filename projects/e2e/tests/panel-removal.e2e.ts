import { compound, expect, frames, grab, test } from '../support/panel-store';

const RUNTIME = { webpackageId: 'cubx.core.rte@3.0.0', artifactId: 'cubxcomponent' };
const old = {
  artifactId: 'x-old',
  resources: ['main.html'],
  dependencies: [RUNTIME],
  slots: [{ slotId: 'level', type: 'number' }],
};
const inner = compound('x-inner', {
  slots: ['gain'],
  members: { fader: 'aux-fader', box: 'demo-box', old: 'x-old' },
  connections: [
    ...['gain > fader:value', 'fader:value > gain', 'gain > box:count', 'box:count > old:level'],
    'old:level > box:count',
  ],
  inits: { 'fader:max': 100 },
  dependencies: [{ artifactId: 'x-old' }],
});
const outer = compound('x-outer', {
  slots: ['gain'],
  members: { inner: 'x-inner' },
  connections: ['gain > inner:gain', 'inner:gain > gain'],
  dependencies: [{ artifactId: 'x-inner' }],
});
const connection = (source: string, destination: string) =>
  `<cubx-core-connections>
     <cubx-core-connection connection-id="c" source="${source}" destination="${destination}" />
   </cubx-core-connections>`;

for (const [what, template] of [
  [
    'a panel that is removed',
    `@if (shown()) {
       <x-outer id="goes" cubx-webpackage-id="p@1" [auxConnect]="{ gain }">${connection('gain', 'near:count')}</x-outer>
     }`,
  ],
  [
    'a compound that is no longer chosen',
    `<aux-panel id="goes" [webpackageId]="shown() ? 'p@1' : null" [auxConnect]="{ gain }">${connection('gain', 'near:count')}</aux-panel>`,
  ],
]) {
  test(`${what} leaves nothing in memory or in the document @once`, async ({
    mount,
    page,
    store,
  }) => {
    store.add(
      'p@1',
      { elementaryComponents: [old], compoundComponents: [outer, inner] },
      {
        'x-old/main.html': `<template id="x-old"><style>b { color: red }</style><input></template>
          <script>CubxComponent({ is: 'x-old' });</script>`,
      },
    );
    await mount(
      `<demo-box id="stays">${connection('count', 'goes:gain')}</demo-box> ${template}
       <demo-box id="near">${connection('count', 'stays:count')}</demo-box>`,
      {
        fields: ({ signal }) => ({ shown: signal(true), gain: signal(10), seen: [] }),
      },
    );
    const counts = [];
    for (let round = 0; round < 3; round++) {
      await page.evaluate(() => host.shown.set(true));
      await page.waitForFunction(() => document.querySelector('x-old input') !== null);
      await frames(page);
      const hand = await grab(page.locator('.aux-handle'));
      await hand.move(0, -20);
      await hand.release();
      // In development, Angular keeps the last element that each directive was made for.
      const selector = `#goes [member-id-ref]${round < 2 ? ', x-outer' : ''}`;
      await page.evaluate((selector) => {
        const parts = document.querySelectorAll(selector);
        host.seen.push(...[...parts].map((it) => new WeakRef(it)));
        host.shown.set(false);
      }, selector);
      await frames(page);
      counts.push(await page.evaluate(() => document.querySelectorAll('*').length));
    }
    expect(counts).toEqual([counts[0], counts[0], counts[0]]);
    expect(await page.evaluate(() => document.querySelectorAll('[runtime-id]').length)).toBe(0);
    // The browser itself keeps what was last under the pointer.
    await page.mouse.click(900, 700);
    const kept = async () => {
      await page.requestGC();
      return page.evaluate(() => host.seen.flatMap((it: any) => it.deref()?.localName ?? []));
    };
    await expect.poll(kept).toEqual([]);
  });
}
