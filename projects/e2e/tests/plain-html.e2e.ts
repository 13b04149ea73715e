// Every tag comes out as it does in plain HTML. SEEDS=1,2,3 chooses other options and orders.
import fc from 'fast-check';
import { expect, frames, test } from '../support/stage';
import { Writing, asAttribute, asBinding, markupOf, samplesOf } from '../support/widget-samples';

const SEEDS = (process.env['SEEDS'] ?? '1').split(',').map(Number);

const PLACES = {
  alone: (tag: string) => tag,
  'in a parent widget': (tag: string) => `<aux-container>${tag}</aux-container>`,
};

const WAYS: Record<string, { write: Writing; isLate?: boolean }> = {
  'static attributes': { write: asAttribute },
  bindings: { write: asBinding },
  'static attributes, before AUX has loaded': { write: asAttribute, isLate: true },
  'bindings, before AUX has loaded': { write: asBinding, isLate: true },
};

/** AUX measures text only once, so sizes and fonts come first. */
async function setUp(kit: any) {
  const style = `<style>
    section { display: block; width: 420px; height: 260px; overflow: hidden }
    [data-sample] { width: 360px; height: 220px }
    *, *::before, *::after { transition: none !important; animation: none !important }</style>`;
  document.head.insertAdjacentHTML('beforeend', style);
  await Promise.all([kit.load('looks'), ...[...(document.fonts as any)].map((it) => it.load())]);
}

function randomFrom(seed: number) {
  const numbers = fc.sample(fc.nat(9999), { seed, numRuns: 2000, unbiased: true });
  return () => numbers.pop()! / 10_000;
}

/** Gives the same object for the same code, as a component's field would. */
function fields() {
  const values = new Map();
  return {
    evaluated: (code: string) =>
      values.get(code) ?? values.set(code, new Function(`return ${code}`)()).get(code),
  };
}

for (const seed of SEEDS) {
  for (const [place, around] of Object.entries(PLACES)) {
    for (const [way, { write, isLate }] of Object.entries(WAYS)) {
      test(`each tag ${place}, with ${way}, is as in plain HTML (seed ${seed}) @once`, async ({
        stage,
        page,
      }) => {
        const samples = samplesOf(randomFrom(seed));
        const sections = (write: Writing, side: string) =>
          samples
            .map((it) => markupOf(it, write).replace(' ', ` data-sample="${side} ${it.name}" `))
            .map((tag) => `<section>${around(tag)}</section>`)
            .join('');
        await stage.mount(sections(write, 'ours'), fields, { aux: !isLate, setUp });
        await stage.loadAux();
        await page.evaluate(
          (html) => document.body.insertAdjacentHTML('beforeend', html),
          sections(asAttribute, 'plain'),
        );
        await frames(page, 5);

        const differing = (names: string[]) => {
          const sample = (key: string) => document.querySelector(`[data-sample="${key}"]`);
          return names.flatMap((name) =>
            kit
              .differences(sample(`plain ${name}`), sample(`ours ${name}`))
              .map((it: string) => `${name}: ${it}`),
          );
        };
        const names = samples.map(({ name }) => name);
        await expect.poll(() => page.evaluate(differing, names)).toEqual([]);
      });
    }
  }
}
