// Runs the main browser tests in Firefox. Arguments go to Playwright.
import { obtainFirefox } from './browser.mjs';
import { run } from './run.mjs';

const env = { FIREFOX_BIN: obtainFirefox() };
run('node', ['projects/tools/build.mjs']);
run(
  'npx',
  ['playwright', 'test', '-c', 'projects/e2e/firefox.config.ts', ...process.argv.slice(2)],
  { env },
);
