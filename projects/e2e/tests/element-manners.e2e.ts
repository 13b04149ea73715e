// Elements of our own making, with the manners that others may have.
import { marksOf, report, rest, settled, written } from '../support/desk';
import { Stage, expect, test } from '../support/stage';

async function mount(stage: Stage, template: string, initial: unknown) {
  const fields = `({ slowDevice, signal }) => ({ a: slowDevice(${JSON.stringify(initial)}, 20), flag: signal(false),
    is: (name) => (it) => it === name, say: (name) => () => name })`;
  const setUp = async (kit: any) => {
    await kit.load('slow-device');
    /** A click adds 1, in the order that its `steps` give. */
    class Stepper extends HTMLElement {
      value = 0;
      max = 12;
      connectedCallback() {
        this.innerHTML = '<button>add</button><button>other</button>';
        const steps: Record<string, () => unknown> = {
          change: () => this.value++,
          clip: () => (this.value = Math.min(this.value, this.max)),
          focus: () => this.querySelector<HTMLElement>('button:not(:focus)')!.focus(),
          announce: () => this.dispatchEvent(new Event('change')),
          microtask: () => Promise.resolve(),
          wait: () => new Promise((resolve) => setTimeout(resolve, 150)),
          report: () => host.a.reports.next(3),
        };
        this.onkeydown = () => this.querySelector('button')!.click();
        this.firstChild!.addEventListener('click', async () => {
          for (const step of this.getAttribute('steps')!.split(' ')) {
            const result = steps[step]();
            if (result instanceof Promise) await result;
          }
        });
      }
    }
    /** It refuses `min >= max`, or with `quietly` ignores it. */
    class Strict extends HTMLElement {
      private now = { min: 0, max: 1, value: 0 };
      constructor() {
        super();
        for (const name of ['min', 'max', 'value'] as const) {
          Object.defineProperty(this, name, {
            get: () => this.now[name],
            set: (it) => this.take({ [name]: it }),
          });
        }
      }
      private take(change: object) {
        const { min, max, value } = { ...this.now, ...change };
        if (min < max) this.now = { min, max, value: Math.min(max, Math.max(min, value)) };
        else if (!this.hasAttribute('quietly')) throw new RangeError('min must be below max');
      }
    }
    customElements.define('x-stepper', Stepper);
    customElements.define('x-strict', Strict);
  };
  await stage.mount(template, fields as any, { aux: false, setUp });
}

const ORDERS = [
  'change focus announce',
  'change microtask focus announce',
  'focus announce change',
  'announce microtask change focus',
  'change wait focus report announce',
  'change report wait announce announce',
];

test('no change is lost, in whatever order it is made and announced @once', async ({
  stage,
  page,
}) => {
  for (const steps of ORDERS) {
    await mount(stage, `<x-stepper steps="${steps}" [auxConnect]="{ value: a }" />`, 5);
    await page.getByText('add').click();
    await expect.poll(() => page.evaluate(() => host.a.value), steps).toBe(6);
    await settled(page);
    await expect(page.locator('x-stepper'), steps).toHaveJSProperty('value', 6);
    expect(await written(page), steps).toEqual([6]);
  }
});

test('what code has set is not taken for a change by the user @once', async ({ stage, page }) => {
  await mount(
    stage,
    `<x-stepper steps="announce" [value]="flag() ? 7 : 5" [auxObserve]="{ value: a.set.bind(a) }" />`,
    5,
  );
  await page.evaluate(() => host.flag.set(true));
  await page.getByText('add').click();
  await rest(page);
  expect(await written(page)).toEqual([]);
});

test('a step up does not bring a value that is above the range down @once', async ({
  stage,
  page,
}) => {
  await mount(stage, '<x-stepper steps="change clip announce" [auxConnect]="{ value: a }" />', 20);
  await page.getByText('add').press('ArrowUp');
  await rest(page);
  await report(page, 11);
  await page.getByText('add').press('ArrowUp');
  await expect.poll(() => written(page)).toEqual([12]);
});

test('properties that limit each other are set in any order @once', async ({ stage, page }) => {
  const [min, max, value] = ['min: 50', 'max: 1000', 'value: 70'];
  const orders = [
    [min, max, value],
    [min, value, max],
    [value, min, max],
    [value, max, min],
    [max, value, min],
  ];
  const elements = ['', 'quietly'].flatMap((manner) => [
    ...orders.map((order) => `<x-strict ${manner} [auxBind]="{ ${order} }" />`),
    `<x-strict ${manner} [auxBind]="{ ${min} }" [auxConnect]="{ value: a }" [max]="flag() ? 1000 : 1" />`,
  ]);
  await mount(stage, `<i hidden>{{ flag() }}</i>@if (flag()) { ${elements.join('')} }`, 70);
  await page.evaluate(() => host.flag.set(true));
  await rest(page);
  const states = await page
    .locator('x-strict')
    .evaluateAll((all: any[]) => all.map((it) => [it.min, it.value, it.max]));
  expect(states).toEqual(Array(elements.length).fill([50, 70, 1000]));
});

test('a limit that stays refused is reported, and applies once it can @once', async ({
  stage,
  page,
}) => {
  await mount(stage, `<x-strict [auxBind]="{ min: 50 }" [max]="flag() ? 1000 : 1" />`, 0);
  await expect
    .poll(() => stage.takeErrors())
    .toEqual(['auxBind "min" on <x-strict>: min must be below max']);
  await page.evaluate(() => host.flag.set(true));
  await expect(page.locator('x-strict')).toHaveJSProperty('min', 50);
});

test('radio buttons that are bound one by one come back too @once', async ({ stage, page }) => {
  const radios = (name: string, more: (it: string) => string) =>
    ['mic', 'usb']
      .map(
        (it) =>
          `<input type="radio" name="${name}" id="${name}-${it}" [auxConnect]="{ checked: { to: a, transformReceive: ${it}, ${more(it)} } }" />`,
      )
      .join('');
  await mount(
    stage,
    `@let mic = is('mic'); @let usb = is('usb');
     ${radios('fixed', () => 'readonly: true')} ${radios('free', (it) => `transformSend: say('${it}')`)}`,
    'mic',
  );
  await page.locator('#fixed-usb').click();
  await expect(page.locator('#fixed-mic')).toBeChecked();
  for (const name of ['usb', 'mic', 'usb']) await page.locator(`#free-${name}`).click();
  await expect(page.locator('#fixed-usb')).toBeChecked();
  expect(await written(page)).toEqual(['usb', 'mic', 'usb']);
});

test("a range's limit from a device must be a number @once", async ({ stage, page }) => {
  await mount(stage, '<input type="range" min="-60" value="-30" [auxBind]="{ min: a }" />', '-40');
  await report(page, 'nan');
  await expect(page.locator('input')).toHaveValue('-30');
  expect(await marksOf(page.locator('input'))).toEqual(['invalid']);
  expect(await stage.takeErrors()).toEqual([
    expect.stringContaining('Expected a number, not "nan"'),
  ]);
});
