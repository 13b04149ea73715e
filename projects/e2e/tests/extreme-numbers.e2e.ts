// A page that hangs fails by the test's timeout.
import { expect, frames, test } from '../support/stage';

const EXTREMES = [-3.4028235e38, 3.4028235e38, -1e12, 1e12, 1e-30, 0];

/** The options that AUX counts through, with the attributes that they need for that. */
const COUNTED: Record<string, string[]> = {
  fader: ['min', 'max', 'base', 'gap_dots', 'scale.min'],
  'fader max="1e9"': ['gap_dots', 'gap_labels'],
  'fader scale="frequency" min="20" max="20000"': ['min', 'max'],
  levelmeter: ['min', 'max', 'value'],
  multimeter: ['min', 'max', 'count'],
  scale: ['min', 'max'],
  spread: ['min', 'max'],
  valuebutton: ['min', 'max'],
  knob: ['angle', 'start', 'min', 'max'],
  'gauge clip="false"': ['value', 'value_ring', 'min', 'max'],
  'valueknob clip="false"': ['value', 'knob.angle'],
  bitstring: ['length'],
  compressor: ['min', 'max', 'db_grid'],
  equalizer: ['db_grid', 'width', 'accuracy', 'oversampling', 'range_y/min', 'range_y/max'],
  reverb: ['reflections/amount'],
};

for (const [tag, options] of Object.entries(COUNTED)) {
  test(`no number hangs <aux-${tag}> @once`, async ({ stage, page, complaints }) => {
    const bindings = options.flatMap((path) => {
      const [option, field] = path.split('/');
      return EXTREMES.map((it) => ({ [option]: field ? { [field]: it } : it }));
    });
    await stage.mount(
      `@for (it of bindings(); track it) { <aux-${tag} style="width: 300px; height: 300px" [auxBind]="it" /> }`,
      ({ signal }) => ({ bindings: signal([]) }),
    );
    await page.evaluate((it) => host.bindings.set(it), bindings);
    await frames(page, 5);
    await expect(page.locator('app-stage > .aux-widget')).toHaveCount(bindings.length);
    for (const error of await stage.takeErrors()) {
      expect(error).toMatch(/^auxBind "[\w.]+" on <aux-\w+>: Expected a number from/);
    }
    // AUX and the browser log their objections to such shapes.
    complaints.length = 0;
  });
}
