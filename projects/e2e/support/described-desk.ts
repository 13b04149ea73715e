import { Page } from '@playwright/test';
import { Stage, expect } from './stage';

interface DeskOptions {
  roundTrip?: number;
  describesIn?: number;
  aux?: boolean;
  typed?: boolean;
}

/** Mounts a template in front of the backend `desk`. It may use the signals `path` and `limit`, and push to `log`. */
export function mountDescribed(stage: Stage, template: string, options: DeskOptions = {}) {
  const { roundTrip = 0, describesIn = 0, aux, typed } = options;
  const setUp = `async (kit) => {
    await kit.load('described');
    if (${typed}) await kit.load('elements');
    kit.desk = kit.describedDesk(${roundTrip}, ${describesIn});
    return {
      providers: [kit.provideAuxBackends({ desk: kit.desk.backend })],
      imports: ${typed} ? [kit.AuxElementsModule] : [],
    };
  }`;
  return stage.mount(
    template,
    ({ signal }) => ({ path: signal('fader'), limit: signal(0), log: [] }),
    { aux, setUp: setUp as any },
  );
}

export const writes = (page: Page): Promise<any[]> =>
  page.evaluate(() => kit.desk.written.map((it: unknown[]) => it[1]));

export const lastWrite = async (page: Page) => (await writes(page)).at(-1);

export const expectWrite = (page: Page, value: number) =>
  expect.poll(() => lastWrite(page)).toBeCloseTo(value, 6);

export const tell = (page: Page, path: string, value: unknown) =>
  page.evaluate(([path, value]) => kit.desk.values[path as string].next(value), [path, value]);

export const describeAs = (page: Page, path: string, description: unknown) =>
  page.evaluate(
    ([path, it]) => kit.desk.descriptions[path as string].next(it),
    [path, description],
  );
