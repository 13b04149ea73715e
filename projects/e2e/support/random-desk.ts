// The page, the gestures and the mishaps of random-gestures.e2e.ts.
import { Page } from '@playwright/test';
import { centreOf, frames, touch } from './gestures';

export const [MIN, MAX] = [-60, 12];

const RESET = -25.5;

const LIMITS = `min="${MIN}" max="${MAX}"`;
const bound = (option: string, name: string) =>
  `id="${name}" [auxConnect]="{ ${option}: channel().${name} }"`;

export const TEMPLATE = `
  @for (key of keys(); track key) {
    <div style="display: flex; gap: 30px; align-items: center; min-height: 10px">
      @if (key >= 0) {
        <section [hidden]="isHidden()" [style.margin-top.px]="shift()">
          <aux-fader ${LIMITS} ${bound('value', 'fader')} show_value [style.height.px]="height()" [disabled]="isOff()" />
          <aux-knob ${LIMITS} reset="${RESET}" ${bound('value', 'knob')} style="width: 80px; height: 80px" [disabled]="isOff()" />
          <aux-toggle press="1" label="Talk" ${bound('state', 'talk')} style="touch-action: none" [disabled]="isOff()" />
          <input type="range" ${LIMITS} ${bound('value', 'range')} [disabled]="isOff()" />
        </section>
      }
    </div>
  }
  <button id="elsewhere">elsewhere</button>`;

export const FIELDS = ({ slowDevice, signal, computed }: any) => {
  const channels = [-40, -10].map((gain) => ({
    ...Object.fromEntries(['fader', 'knob', 'range'].map((name) => [name, slowDevice(gain, 30)])),
    talk: slowDevice(false, 30),
  }));
  // Each device's last report that makes sense.
  for (const device of channels.flatMap(Object.values)) {
    device.reports.subscribe((it: any) => {
      const value = typeof it === 'boolean' ? it : parseFloat(it);
      device.isJunk = Number.isNaN(value);
      if (!device.isJunk) device.truth = value;
    });
  }
  const chosen = signal(0);
  return {
    ...{ channels, chosen, channel: computed(() => channels[chosen()]), keys: signal([-1, -2, 0]) },
    ...{ isHidden: signal(false), isOff: signal(false), height: signal(300), shift: signal(0) },
  };
};

/** Each runs in the page, with a random number from 0 to 1. */
export const MISHAPS: Record<string, (random: number) => unknown> = {
  hide: () => host.isHidden.set(true),
  disable: () => host.isOff.set(true),
  resize: (random) => host.height.set(200 + Math.round(300 * random)),
  shift: (random) => host.shift.set(Math.round(60 * random)),
  rebind: () => host.chosen.update((it: number) => 1 - it),
  rebuild: () => host.keys.update((keys: number[]) => keys.map((it) => (it < 0 ? it : it + 1))),
  'rebuild hidden': () => {
    host.isHidden.set(true);
    host.keys.update((keys: number[]) => keys.map((it) => (it < 0 ? it : it + 1)));
  },
  move: () => host.keys.update((keys: number[]) => keys.toReversed()),
  'lose the focus': () => document.getElementById('elsewhere')!.focus(),
  'lose the window': () => {
    (document.activeElement as HTMLElement).blur();
    window.dispatchEvent(new Event('blur'));
  },
  junk: (random) => {
    const junk = ['nan', NaN, null, 'OFF', {}, ''][Math.floor(6 * random)];
    for (const device of Object.values<any>(host.channel())) device.reports.next(junk);
  },
  'another client': (random) => {
    const value = [-50, '-20', 3, 20, -Infinity][Math.floor(5 * random)];
    for (const name of ['fader', 'knob', 'range']) host.channel()[name].reports.next(value);
  },
};

/** A gesture calls `meanwhile` in its middle, and gives how far it asked the value to go. */
export type Gesture = (
  page: Page,
  amount: number,
  meanwhile: () => Promise<void>,
) => Promise<number>;

const SPAN = MAX - MIN;

/** From the layout, not from what the widget has measured. */
const faderTravel = (page: Page) =>
  page
    .locator('#fader .aux-handle')
    .evaluate((it: HTMLElement) => it.parentElement!.clientHeight - it.offsetHeight);

async function withMouse(
  page: Page,
  selector: string,
  distance: number,
  meanwhile: () => Promise<void>,
  clickCount = 1,
) {
  const { x, y } = await centreOf(page.locator(selector));
  await page.mouse.move(x, y);
  await page.mouse.down({ clickCount });
  await page.mouse.move(x, y - distance / 2, { steps: 2 });
  await meanwhile();
  await page.mouse.move(x, y - distance, { steps: 2 });
  await page.mouse.up({ clickCount });
}

async function withKey(page: Page, selector: string, key: string, meanwhile: () => Promise<void>) {
  await page.locator(selector).focus();
  await page.keyboard.down(key);
  await meanwhile();
  await page.keyboard.down(key);
  await page.keyboard.down(key);
  await page.keyboard.up(key);
}

const stepping =
  (selector: string): Gesture =>
  async (page, amount, meanwhile) => {
    await withKey(page, selector, amount > 0 ? 'ArrowUp' : 'ArrowDown', meanwhile);
    return 3 * Math.sign(amount);
  };

/** By the name of the control that each is for. `amount` is from -40 to 40, and not near 0. */
export const GESTURES: Record<string, Gesture> = {
  'fader by mouse': async (page, amount, meanwhile) => {
    const travel = await faderTravel(page);
    await withMouse(page, '#fader .aux-handle', amount, meanwhile);
    return (amount / travel) * SPAN;
  },
  'fader by finger': async (page, amount, meanwhile) => {
    const travel = await faderTravel(page);
    const finger = await touch(page.locator('#fader .aux-handle'));
    await finger.move(-amount);
    await meanwhile();
    await finger.move(-amount);
    await (amount % 3 ? finger.release() : finger.cancel());
    return ((2 * amount) / travel) * SPAN;
  },
  'fader by wheel': async (page, amount, meanwhile) => {
    const travel = await faderTravel(page);
    // A turn that follows a scroll closely would go on with it.
    await page.mouse.move(0, 0);
    await page.waitForTimeout(450);
    await page.locator('#fader .aux-handle').hover();
    await page.mouse.wheel(0, -amount);
    await frames(page, 2);
    await meanwhile();
    await page.mouse.wheel(amount, 0);
    return (Math.sign(amount) / travel) * SPAN;
  },
  'fader by mouse and Shift': async (page, amount, meanwhile) => {
    const travel = await faderTravel(page);
    const way = Math.sign(amount);
    const { x, y } = await centreOf(page.locator('#fader .aux-handle'));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, y - amount, { steps: 2 });
    await page.keyboard.down('Shift');
    await meanwhile();
    await page.mouse.move(x, y - amount - 2 * way, { steps: 2 });
    await page.mouse.up();
    await page.keyboard.up('Shift');
    return ((amount + 4 * 2 * way) / travel) * SPAN;
  },
  'fader by a click and a drag': async (page, amount, meanwhile) => {
    const travel = await faderTravel(page);
    await page.locator('#fader .aux-handle').click();
    await withMouse(page, '#fader .aux-handle', amount, meanwhile, 2);
    return (amount / travel) * SPAN;
  },
  'fader by a double click beside the handle': async (page, _, meanwhile) => {
    await page.locator('#fader .aux-scale').dblclick({ position: { x: 2, y: 100 } });
    await meanwhile();
    return 0;
  },
  'knob by a double click': async (page, _, meanwhile) => {
    const from = await page.locator('#knob').evaluate((it: any) => it.value);
    await page.locator('#knob svg').dblclick();
    await meanwhile();
    // A reset is sent even if it changes nothing.
    return RESET - from || 1e-9;
  },
  'fader by cancelled typing': async (page, amount, meanwhile) => {
    await page.locator('#fader input').focus();
    await page.keyboard.type(amount > 0 ? '6' : '6o');
    await meanwhile();
    await page.keyboard.press(amount > 0 ? 'Escape' : 'Enter');
    return 0;
  },
  'fader by keys': stepping('#fader .aux-handle'),
  'fader by Shift and keys': async (page, amount, meanwhile) => {
    await page.keyboard.down('Shift');
    const asked = await stepping('#fader .aux-handle')(page, amount, meanwhile);
    await page.keyboard.up('Shift');
    return 4 * asked;
  },
  'knob by keys': stepping('#knob svg'),
  'range by keys': stepping('#range'),
  // A knob's travel is 300 px at any size.
  'knob by mouse': (page, amount, meanwhile) =>
    withMouse(page, '#knob svg', amount, meanwhile).then(() => (amount / 300) * SPAN),
  'talk by mouse': (page, _, meanwhile) => withMouse(page, '#talk', 0, meanwhile).then(() => 0),
  'talk by key': (page, _, meanwhile) => withKey(page, '#talk', 'Space', meanwhile).then(() => 0),
  'talk by finger': async (page, _, meanwhile) => {
    const finger = await touch(page.locator('#talk'));
    await meanwhile();
    await finger.release();
    return 0;
  },
};
