import { drag, expect, test } from '../support/stage';

test('a drag that nobody listens to causes no change detection', async ({ stage, page }) => {
  await stage.mount(
    '<aux-fader id="plain" /><aux-fader id="bound" [auxBind]="{ value }" /><aux-fader id="heard" (useraction)="(0)" />',
    ({ signal }) => ({ value: signal(0) }),
  );
  const checksOf = (id: string) =>
    stage.checksDuring(() => drag(page.locator(`${id} .aux-handle`), 0, -120, 60));
  expect(await checksOf('#plain')).toBe(0);
  expect(await checksOf('#bound')).toBe(0);
  expect(await stage.option('#bound')).toBeGreaterThan(0.2);
  expect(await checksOf('#heard')).toBeGreaterThan(5);
});

test("values flowing in, and AUX's animation, cause no change detection", async ({
  stage,
  page,
}) => {
  await stage.mount(
    `<aux-levelmeter min="-60" max="0" falling="20" show_hold="true" auto_hold="100" [value]="-10" />
     <aux-levelmeter id="timed" max="1000" falling="20" [auxAssign]="{ value: ticks }" />
     <aux-fader id="pushed" max="100" [auxBind]="{ value: pushed }" [auxObserveAll]="{ value: copied }" />
     <aux-fader id="copy" max="100" [auxBind]="{ value: copied }" />
     <aux-knob max="100" [auxBind]="{ value: level }" />`,
    ({ interval, Subject, signal }) => ({
      ticks: interval(10),
      pushed: new Subject(),
      copied: new Subject(),
      level: signal(0),
    }),
  );
  const checks = await stage.checksDuring(() =>
    page.evaluate(async () => {
      for (let value = 1; value <= 30; value++) {
        host.pushed.next(value);
        host.level.set(value);
        await new Promise(requestAnimationFrame);
      }
    }),
  );
  expect(checks).toBe(0);
  expect([await stage.option('#copy'), await stage.option('aux-knob')]).toEqual([30, 30]);
  expect(await stage.option('#timed')).toBeGreaterThan(10);
});
