import { expect, frames, test } from '../support/stage';

/** As Chrome does it: each text node gives way to elements that hold the translation. */
function translate() {
  const walker = document.createTreeWalker(
    document.querySelector('app-stage')!,
    NodeFilter.SHOW_TEXT,
  );
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    const font = document.createElement('font');
    font.append(Object.assign(document.createElement('font'), { textContent: `«${text.data}»` }));
    text.replaceWith(font);
  }
}

test('names and readings go on changing on a translated page @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-label [label]="name()" /><aux-button [auxBind]="{ label: name }" />
     <aux-fader [label]="name()" /><aux-valueknob [label]="name()" />
     <aux-select [entries]="['Kick', 'Snare']" [auxBind]="{ value: name }" />
     <aux-multimeter [labels]="[name(), 'R']" /><aux-container [content]="name()" />
     <aux-equalizer style="width: 400px; height: 200px"><aux-equalizer-band [label]="name()" /></aux-equalizer>
     <aux-levelmeter show_value="true" min="-60" [auxBind]="{ value: level }" />`,
    ({ signal }) => ({ name: signal('Kick'), level: signal(-20) }),
  );
  await frames(page, 5);
  await page.evaluate(translate);
  await page.evaluate(() => (host.name.set('Snare'), host.level.set(-7)));
  const named = page.locator('app-stage > :not(aux-levelmeter)');
  await expect(named).toHaveText(Array(8).fill(/^(?!.*Kick).*Snare/s));
  await expect(page.locator('aux-levelmeter > .aux-value')).toHaveText('-7.00');
});

test('a handle with no label shows no word for it @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-equalizer [bands]="[{ freq: 200 }]"><aux-equalizer-band freq="1000" /><aux-equalizer-band [label]="null" /></aux-equalizer>
     <aux-chart><aux-chart-handle /></aux-chart>`,
  );
  await expect(page.locator('.aux-charthandle .aux-label')).toHaveText(
    Array(4).fill(/^(?!.*(undefined|null)).*Hz/s),
  );
});

test("each of a multimeter's labels tells of infinity, from the start @once", async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<aux-multimeter min="-60" show_value="true" [format_value]="format" [auxBind]="{ value: levels }" />`,
    ({ signal }) => ({
      levels: signal([-6, -Infinity]),
      format: (it: number) => (it === -Infinity ? 'silent' : String(it)),
    }),
  );
  const labels = page.locator('.aux-levelmeter > .aux-value');
  await expect(labels).toHaveText(['-6', 'silent']);
  await page.evaluate(() => host.levels.set([-Infinity, -60]));
  await expect(labels).toHaveText(['silent', '-60']);
});

test("a select shows its entry's bound icon, where entries have one @once", async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<aux-select value="a"><aux-select-entry value="a" label="A" [auxAssign]="icons()" /></aux-select>`,
    ({ signal }) => ({ icons: signal({}) }),
  );
  const hasIcons = await page.evaluate(
    () => !!kit.widget('aux-select-entry').getOptionType('icon'),
  );
  test.skip(!hasIcons, 'This version of AUX has none.');
  for (const icon of ['speaker', 'mute']) {
    await page.evaluate((icon) => host.icons.set({ icon }), icon);
    await expect(page.locator(`aux-select > .aux-icon.${icon}`)).toBeVisible();
  }
});
