// Real gestures, with something going wrong before or during each. SEEDS=1,2,3 chooses other runs.
import fc from 'fast-check';
import { FIELDS, GESTURES, MAX, MIN, MISHAPS, TEMPLATE } from '../support/random-desk';
import { expect, frames, test } from '../support/stage';

const SEEDS = (process.env['SEEDS'] ?? '1').split(',').map(Number);
const ROUNDS = 90;

const mishap = fc.tuple(fc.constantFrom(...Object.keys(MISHAPS)), fc.nat(99));
const round = fc.record({
  gesture: fc.constantFrom(...Object.keys(GESTURES)),
  amount: fc.tuple(fc.integer({ min: 10, max: 20 }), fc.constantFrom(-2, 2)).map(([a, b]) => a * b),
  before: mishap,
  during: fc.array(mishap, { maxLength: 2 }),
});

const clamp = (value: number) => Math.min(MAX, Math.max(MIN, value));

test.use({ hasTouch: true });

for (const seed of SEEDS) {
  test(`no control sends what the user did not mean, with seed ${seed}`, async ({
    stage,
    page,
  }) => {
    test.slow();
    await stage.mount(TEMPLATE, FIELDS, {
      setUp: (kit) =>
        kit.load('slow-device').then(() => ({ providers: [kit.provideAux({ receiveDelay: 50 })] })),
    });
    const happen = async ([name, percent]: [string, number]) => {
      await page.evaluate(MISHAPS[name], percent / 100);
      await frames(page, 2);
    };
    /** What each control shows, beside its device's value. */
    const readings = () =>
      page.evaluate(() =>
        Object.entries<any>(host.channel()).map(([name, { truth }]) => {
          const element: any = document.getElementById(name);
          return { name, truth, shown: name === 'talk' ? element.state : Number(element.value) };
        }),
      );
    /** A control that has had nothing but junk cannot know the value. It must say so, to be told. */
    const repeatForNewcomers = () =>
      page.evaluate(() => {
        for (const { id } of document.querySelectorAll('[data-aux-waiting]')) {
          const { reports, truth, isJunk } = host.channel()[id];
          if (isJunk) reports.next(truth);
        }
      });
    const comeToRest = async (story: string) => {
      await page.evaluate(() => (host.isHidden.set(false), host.isOff.set(false)));
      await frames(page);
      await expect(page.locator('[data-aux-pending]'), story).toHaveCount(0);
      const isWrong = ({ name, truth, shown }: any) =>
        name === 'talk' ? truth || shown : Math.abs(shown - clamp(truth)) > 1e-9;
      const wrongOnes = async () => (await repeatForNewcomers(), await readings()).filter(isWrong);
      await expect.poll(wrongOnes, story).toEqual([]);
    };

    let writes = 0;
    for (const plan of fc.sample(round, { seed, numRuns: ROUNDS, unbiased: true })) {
      const story = JSON.stringify(plan);
      const [control] = plan.gesture.split(' ');
      await happen(plan.before);
      await comeToRest(story);
      const { truth } = (await readings()).find(({ name }) => name === control)!;
      const channel = await page.evaluate(() => host.chosen());
      const asked = await GESTURES[plan.gesture](page, plan.amount, async () => {
        for (const it of plan.during) await happen(it);
      });
      await comeToRest(story);

      const { [`${channel} ${control}`]: own = [], ...others } = await page.evaluate(() =>
        Object.fromEntries(
          host.channels
            .flatMap((devices: object, index: number) =>
              Object.entries(devices).map(([name, it]) => [
                `${index} ${name}`,
                it.written.splice(0),
              ]),
            )
            .filter(([, values]: any) => values.length > 0),
        ),
      );
      expect(others, story).toEqual({});
      writes += own.length;
      if (control === 'talk') {
        expect(own, story).toEqual([true, false]);
        continue;
      }
      // Between where the control stood and where it was asked to go, and never back from the device.
      const way = Math.sign(asked);
      const isMeant = (value: number) =>
        way !== 0 &&
        (value - clamp(truth)) * way >= -1e-6 &&
        (value - truth) * way >= -1e-6 &&
        Math.abs(value - clamp(truth)) <= Math.abs(asked) * 1.01;
      expect(
        own.filter((it: number) => !isMeant(it)),
        `from ${truth} by ${asked}: ${story}`,
      ).toEqual([]);
      const hasRoom = (way > 0 && truth < MAX) || (way < 0 && truth > MIN);
      expect(own.length > 0 || !hasRoom, `nothing was written: ${story}`).toBe(true);
    }

    expect(writes).toBeGreaterThan(ROUNDS);
    expect((await stage.takeErrors()).filter((it) => !it.includes(': Expected '))).toEqual([]);
  });
}
