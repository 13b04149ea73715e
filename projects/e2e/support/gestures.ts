import { Locator, Page } from '@playwright/test';

export async function centreOf(target: Locator) {
  await target.waitFor();
  const box = (await target.boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Waits until AUX has drawn and measured what it was asked to. */
export function frames(page: Page, count = 4) {
  return page.evaluate(async (count) => {
    await document.fonts.ready;
    while (count--) await new Promise(requestAnimationFrame);
  }, count);
}

/** Presses the mouse on an element. Hovering first waits for it to stand still. */
export async function grab(target: Locator) {
  const { mouse } = target.page();
  await target.hover();
  const centre = await centreOf(target);
  // On a whole pixel, so that each browser counts the same distance.
  let [x, y] = [Math.round(centre.x), Math.round(centre.y)];
  await mouse.move(x, y);
  await mouse.down();
  return {
    async move(dx: number, dy: number, steps = 10) {
      await mouse.move((x += dx), (y += dy), { steps });
    },
    async release() {
      await mouse.up();
      // The library lets go one task later, and a test's next step could overtake that.
      await target.page().evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    },
  };
}

export async function drag(target: Locator, dx: number, dy: number, steps = 10) {
  const hand = await grab(target);
  await hand.move(dx, dy, steps);
  await hand.release();
}

/** Puts one real finger on each element. */
export async function touch(...targets: Locator[]) {
  const input = await targets[0].page().context().newCDPSession(targets[0].page());
  const points = await Promise.all(targets.map(centreOf));
  const send = (type: any, touchPoints: object[]) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints: touchPoints as any });
  const fingers = () => points.map((point, id) => ({ ...point, id }));
  await send('touchStart', fingers());
  return {
    /** Moves each finger up or down by its own distance. */
    async move(...distances: number[]) {
      for (let step = 0; step < 10; step++) {
        points.forEach((point, id) => (point.y += distances[id] / 10));
        await send('touchMove', fingers());
      }
    },
    release: () => send('touchEnd', []),
    cancel: () => send('touchCancel', []),
  };
}

/** Replaces the text of the field that has the focus, and then presses `end`. */
export async function typeOver({ keyboard }: Page, text: string, end?: string) {
  await keyboard.press('Control+a');
  await (text ? keyboard.type(text) : keyboard.press('Delete'));
  if (end) await keyboard.press(end);
}
