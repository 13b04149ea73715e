// With no arguments, runs every test but the long ones. `long` runs those.
// `browser [Playwright's arguments]` runs the browser tests that match, long or not.
import { obtainBrowser } from './browser.mjs';
import { installPackages } from './install.mjs';
import { LONG_BROWSER_TESTS, LONG_SPECS } from './long-tests.mjs';
import { runTogether } from './run.mjs';

const JEST = 'node_modules/jest/bin/jest.js';
const [suite = 'quick', ...more] = process.argv.slice(2);

// A build uses one core, and the specs need none of its output, so they run side by side.
const { first, browser } = {
  quick: {
    first: [['projects/tools/build.mjs'], [JEST, `--testPathIgnorePatterns=${LONG_SPECS}`]],
    browser: [`--grep-invert=${LONG_BROWSER_TESTS}`],
  },
  long: {
    first: [['projects/tools/build-sites.mjs'], [JEST, `--testPathPatterns=${LONG_SPECS}`]],
    browser: [`--grep=${LONG_BROWSER_TESTS}`],
  },
  browser: { first: [['projects/tools/build-sites.mjs']], browser: more },
}[suite];

installPackages();
process.env.CHROME_BIN = await obtainBrowser();
await runTogether(first);
await runTogether([['node_modules/@playwright/test/cli.js', 'test', ...browser]]);
