import { Locator, Page } from '@playwright/test';
import { Stage, expect } from './stage';

export const FADER = 'aux-fader min="-60" max="12"';

/**
 * Mounts a template with two simulated parameters, `a` and `b`, that start at `initial`. It may
 * also use the signals `flag` (false) and `items` ([1, 2]), and push to `log`.
 */
export async function mountDesk(
  stage: Stage,
  template: string,
  initial: unknown = -30,
  roundTrip = 20,
) {
  const device = `slowDevice(${JSON.stringify(initial)}, ${roundTrip})`;
  const fields = `({ slowDevice, signal }) => ({
    a: ${device}, b: ${device}, flag: signal(false), items: signal([1, 2]), log: [] })`;
  await stage.mount(template, fields as any, {
    setUp: (kit) => kit.load('slow-device').then(() => ({})),
  });
}

export const written = (page: Page, name = 'a'): Promise<any[]> =>
  page.evaluate((it) => host[it].written, name);

export const report = (page: Page, value: unknown, name = 'a') =>
  page.evaluate(([value, name]) => host[name as string].reports.next(value), [value, name]);

export const setFlag = (page: Page, flag = true) => page.evaluate((it) => host.flag.set(it), flag);

export const settled = (page: Page) => expect(page.locator('[data-aux-pending]')).toHaveCount(0);

/** Longer than a hand lingers, so whatever was to be written has been. */
export const rest = (page: Page) => page.waitForTimeout(400);

export const marksOf = (element: Locator) =>
  element.evaluate((it) =>
    it
      .getAttributeNames()
      .flatMap((name) => /^data-aux-(.*)/.exec(name)?.[1] ?? [])
      .sort(),
  );

/** A headless browser's window never loses the focus, and its tab is never hidden. These events stand in. */
export const DEPARTURES = {
  'the window is left': () => void window.dispatchEvent(new Event('blur')),
  'the tab is hidden': () => void document.dispatchEvent(new Event('visibilitychange')),
  'the page is closed': () => void window.dispatchEvent(new Event('pagehide')),
};
