import { everyWidget } from '../support/every-widget';
import { drag, expect, test } from '../support/stage';

const typed = {
  setUp: async (kit: any) => ({ only: [(await kit.load('elements')).AuxElementsModule] }),
};

test('typed tags behave as tags do under the schema', async ({ stage, page }) => {
  const template = `
    <aux-fader value="3" min="-96" [max]="max()" show_value levels="[1, 3]" [label]="label()"
      [scale.show_base]="false" [auxtitle]="'Gain'" [auxObserve]="{ value: heard }" />`;
  const options = [
    'value',
    'min',
    'max',
    'show_value',
    'levels',
    'label',
    'scale.show_base',
    'title',
  ];
  const read = () => Promise.all(options.map((name) => stage.option('aux-fader', name)));
  const results = [];
  for (const setUp of [{}, typed]) {
    await stage.mount(
      template,
      ({ signal }) => ({ max: signal(6), label: signal('A'), heard: signal(0) }),
      setUp,
    );
    const first = await read();
    await page.evaluate(() => (host.max.set(2), host.label.set(undefined), app.whenStable()));
    const second = await read();
    const checks = await stage.checksDuring(() => drag(page.locator('.aux-handle'), 0, 500));
    results.push([first, second, checks, await page.evaluate(() => host.heard())]);
  }
  expect(results[1]).toEqual(results[0]);
  expect(results[1][0]).toEqual([3, -96, 6, true, [1, 3], 'A', false, 'Gain']);
  expect(results[1].slice(2)).toEqual([0, -96]);
});

test('every input of every tag is a property of its element, if this AUX has the option @once', async ({
  stage,
  page,
}) => {
  await stage.mount(everyWidget, undefined, typed);
  const { tags, inputs } = await page.evaluate(() => {
    const definitions = Object.values<any>(kit)
      .map((it) => it?.ɵdir)
      .filter((it) => /^aux-/.test(it?.selectors[0]?.[0]));
    const inputs = definitions.flatMap(({ selectors: [[tag]], inputs }) => {
      const { prototype, observedAttributes } = customElements.get(tag) as any;
      const options = observedAttributes.map((name: string) => name.replace(/^aux/, ''));
      return Object.keys(inputs)
        .filter((name) => options.includes(name.replace(/^aux/, '')))
        .map((name) => ({ name: `${tag} ${name}`, isProperty: Object.hasOwn(prototype, name) }));
    });
    return { tags: definitions.length, inputs };
  });
  expect(inputs.filter((it) => !it.isProperty)).toEqual([]);
  expect(inputs.length).toBeGreaterThan(3000);
  expect(tags).toBe(65);
});

for (const isLate of [false, true])
  test(`a form field's missing limits leave the tag's own${isLate ? ', with AUX late' : ''} @once`, async ({
    stage,
    page,
  }) => {
    await stage.mount(
      '<aux-fader min="-60" max="12" [formField]="field" />',
      ({ signal, signalForms: { form, max } }) => {
        const limit = signal(undefined);
        return { limit, field: form(signal(-20), (path: any) => max(path, () => limit())) };
      },
      {
        aux: !isLate,
        setUp: async (kit) => {
          await Promise.all([kit.load('elements'), kit.load('forms')]);
          return {
            only: [kit.AuxElementsModule, kit.AuxFormsModule, kit.signalForms.FormField],
            providers: [kit.provideAux({ load: kit.loadAux })],
          };
        },
      },
    );
    await page.evaluate(() => app.whenStable());
    const range = () =>
      Promise.all(['min', 'value', 'max'].map((it) => stage.option('aux-fader', it)));
    expect(await range()).toEqual([-60, -20, 12]);
    await page.evaluate(() => host.limit.set(0));
    await expect.poll(range).toEqual([-60, -20, 0]);
    await page.evaluate(() => host.limit.set(undefined));
    await expect.poll(range).toEqual([-60, -20, 12]);
  });

test('a single tag works, and says when a directive is missing @once', async ({ stage }) => {
  await stage.mount('<aux-fader [max]="6" value="3" [auxBind]="{ min: -6 }" />', undefined, {
    setUp: async (kit) => ({
      only: [(await kit.load('elements')).AuxFaderTag],
      providers: [kit.provideAux()],
    }),
  });
  expect(await stage.option('aux-fader')).toBe(3);
  expect(await stage.takeErrors()).toEqual([expect.stringContaining('auxBind is not imported')]);
});
