import { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { frames } from './gestures';

export type Colour = [red: number, green: number, blue: number];

/** The text of a sheet of the built package. */
export const sheet = (name: 'base' | 'console') =>
  readFileSync(join(__dirname, `../../../dist/ngx-aux/styles/${name}.css`), 'utf8');

/** Leaves the stage with AUX's theme and these sheets, without the sizes that it gives some tags. */
export async function useSheets(page: Page, ...sheets: string[]) {
  await page.evaluate(() => {
    const [own] = document.styleSheets;
    for (let index = own.cssRules.length; index--;) {
      if (own.cssRules[index].cssText.startsWith('aux-')) own.deleteRule(index);
    }
  });
  for (const content of sheets) await page.addStyleTag({ content });
  await frames(page);
}

/** The width and height of each element, by its id or else its tag. */
export function sizesOf(elements: Locator): Promise<Record<string, number[]>> {
  return elements.evaluateAll((all: HTMLElement[]) =>
    Object.fromEntries(all.map((it) => [it.id || it.localName, [it.offsetWidth, it.offsetHeight]])),
  );
}

/** Takes one picture, and reads the colour at a share of each element's width and height. */
export async function coloursAt(
  page: Page,
  points: [selector: string, x: number, y: number][],
): Promise<Colour[]> {
  const picture = (await page.screenshot()).toString('base64');
  const boxes = await Promise.all(
    points.map(([selector]) => page.locator(selector).first().boundingBox()),
  );
  const pixels = points.map(([, x, y], index) => {
    const box = boxes[index]!;
    return [box.x + x * box.width, box.y + y * box.height];
  });
  return page.evaluate(
    async ({ picture, pixels }) => {
      const image = await createImageBitmap(
        await (await fetch(`data:image/png;base64,${picture}`)).blob(),
      );
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d', {
        willReadFrequently: true,
      })!;
      pen.drawImage(image, 0, 0);
      return pixels.map(([x, y]) => [...pen.getImageData(x, y, 1, 1).data.slice(0, 3)] as Colour);
    },
    { picture, pixels },
  );
}
