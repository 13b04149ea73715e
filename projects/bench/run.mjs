// `npm run bench [-- scenario… --chart --against=FOLDER]`. With --chart it also redraws
// docs/performance.svg. FOLDER is the `dist/bench/browser` of another commit, to be compared with.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { serve } from '../e2e/support/serve.mjs';
import { obtainBrowser } from '../tools/browser.mjs';
import { root, run } from '../tools/run.mjs';
import { chart } from './chart.mjs';
import { openTab } from './tab.mjs';

const CHARTED = /^(One update|16 values|A frame|Jumps at 800)/;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: 'boolean' }, against: { type: 'string' } },
});
// This installs the packages, so those are imported after it.
run('node', ['projects/tools/build.mjs']);
const { chromium } = await import('@playwright/test');
const { SCENARIOS } = await import('./scenarios.mjs');

const names = positionals.length > 0 ? positionals : Object.keys(SCENARIOS);
const unknown = names.find((name) => !Object.hasOwn(SCENARIOS, name));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(SCENARIOS).join(', ')}.`);

run('npx', ['ng', 'build', 'bench', '--no-progress']);
const site = await serve(join(root, 'dist/bench/browser'));
const other = values.against && (await serve(values.against));
const browser = await chromium.launch({ executablePath: await obtainBrowser() });
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);

const tables = [];
try {
  for (const name of names) {
    const tab = await openTab(browser, site.url);
    const otherTab = other && (await openTab(browser, other.url));
    const measured = await SCENARIOS[name](tab, otherTab)
      .finally(tab.close)
      .finally(otherTab?.close);
    measured.forEach(print);
    tables.push(...measured);
  }
} finally {
  await browser.close();
  site.close();
  other?.close();
}
if (values.chart) {
  writeFileSync(
    join(root, 'docs/performance.svg'),
    chart(tables.filter(({ title }) => CHARTED.test(title))),
  );
}

function print({ title, unit, base, figures }) {
  console.log(`\n${title} (${unit}${base ? `, and the ratio to ${base}` : ''})`);
  for (const [peer, figure] of Object.entries(figures)) {
    const ratio = base ? (figure / figures[base]).toFixed(2) : '';
    console.log(
      `  ${peer.padEnd(20)}${figure.toFixed(figure < 100 && base ? 1 : 0).padStart(10)}${ratio.padStart(8)}`,
    );
  }
}
