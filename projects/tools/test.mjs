// With no arguments, runs every test but the long ones. `long` runs those.
// `browser [Playwright's arguments]` runs the browser tests that match, long or not.
import { obtainBrowser } from './browser.mjs';
import { installPackages } from './install.mjs';
import { run, runTogether } from './run.mjs';

/** The long specs, by path. A long browser test has the tag @long. */
const LONG_SPECS = 'promise[.]property[.]spec|osc/x32[.]spec|mqtt/subscriptions[.]spec';

const [suite = 'quick', ...more] = process.argv.slice(2);
const { specs, pages } = {
  quick: { specs: `--testPathIgnorePatterns=${LONG_SPECS}`, pages: ['--grep-invert=@long'] },
  long: { specs: `--testPathPatterns=${LONG_SPECS}`, pages: ['--grep=@long'] },
  browser: { pages: more },
}[suite];

installPackages();
const CHROME_BIN = await obtainBrowser();
// The builds use one core, and the specs need none of their output.
await runTogether([
  ['projects/tools/build-sites.mjs'],
  ...(specs ? [['node_modules/jest/bin/jest.js', specs]] : []),
]);
run('npx', ['playwright', 'test', ...pages], { env: { CHROME_BIN } });
