import { Page } from '@playwright/test';
import { mountDesk, report, setFlag } from '../support/desk';
import { expect, test } from '../support/stage';

/** What the browser tells a screen reader of each slider and meter. */
async function told(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const inOrder = (node: (typeof nodes)[0]): typeof nodes => [
    node,
    ...nodes.filter(({ parentId }) => parentId === node.nodeId).flatMap(inOrder),
  ];
  return inOrder(nodes[0])
    .filter(({ role, ignored }) => !ignored && /^(slider|meter)$/.test(role?.value))
    .map(({ name, value, properties }) => {
      const get = (wanted: string) => properties?.find((it) => it.name === wanted)?.value.value;
      const range = [get('valuemin'), value?.value, get('valuemax')];
      return { name: name?.value, range, isFocusable: Boolean(get('focusable')) };
    });
}

const LIMITS = { static: 'min="-60" max="12"', bound: '[max]="12" [min]="flag() ? -60 : -40"' };

for (const [kind, limits] of Object.entries(LIMITS)) {
  test(`a screen reader is told each value and its ${kind} range @once`, async ({
    stage,
    page,
  }) => {
    const tags = ['fader', 'knob', 'valueknob', 'valuebutton', 'slider', 'levelmeter'];
    await mountDesk(
      stage,
      tags.map((tag) => `<aux-${tag} ${limits} [auxConnect]="{ value: a }" />`).join('') +
        `<aux-spread ${limits} upper="6" [auxConnect]="{ lower: a }" />`,
    );
    await setFlag(page);
    await report(page, -12.5);
    const slider = { range: [-60, -12.5, 12], isFocusable: true };
    await expect
      .poll(() => told(page))
      .toMatchObject([
        ...Array(5).fill(slider),
        { ...slider, isFocusable: false },
        slider,
        { ...slider, range: [-60, 6, 12] },
      ]);
  });
}

test("a fader's name goes with its value @once", async ({ stage, page }) => {
  await mountDesk(
    stage,
    `<aux-fader aria-label="Kick" /><aux-fader label="Snare" /><aux-fader aria-labelledby="name" />
     <aux-fader [attr.aria-label]="flag() ? 'Keys' : 'Bass'" /><b id="name">Toms</b>`,
  );
  const names = async () => (await told(page)).map(({ name }) => name).sort();
  await expect.poll(names).toEqual(['Bass', 'Kick', 'Snare', 'Toms']);
  await setFlag(page);
  await expect.poll(names).toEqual(['Keys', 'Kick', 'Snare', 'Toms']);
});

test('every kind of control keeps the name and the description that it is given @once', async ({
  stage,
  page,
}) => {
  const tags = [
    'toggle',
    'button',
    'fader',
    'knob',
    'valueknob',
    'valuebutton',
    'levelmeter',
    'value',
  ];
  const ways = {
    static: 'aria-label="Mute" aria-describedby="help"',
    attribute: `[attr.aria-label]="flag() ? 'Solo' : 'Mute'"`,
    property: `[aria_label]="flag() ? 'Solo' : 'Mute'"`,
    directive: `[auxAssign]="{ aria_label: flag() ? 'Solo' : 'Mute' }"`,
  };
  const label = (tag: string) =>
    /^(knob|value)$/.test(tag) ? '' : `[label]="flag() ? 'M' : false"`;
  const controls = Object.entries(ways).flatMap(([way, name]) =>
    tags.map((tag) => `<p class="${way}"><aux-${tag} ${name} ${label(tag)} /></p>`),
  );
  await mountDesk(stage, `${controls.join('')}<b id="help">Help</b>`);
  for (const flag of [false, true]) {
    await setFlag(page, flag);
    for (const place of await page.locator('p').all()) {
      const control = place.locator('[tabindex="0"], [role=meter], input').first();
      const isStatic = (await place.getAttribute('class')) === 'static';
      await expect(control).toHaveAccessibleName(flag && !isStatic ? 'Solo' : 'Mute');
    }
  }
  await expect(page.locator('.static > [aria-describedby=help]')).toHaveCount(tags.length);
});
