// With no arguments, runs every test. `browser [Playwright's arguments]` runs only those.
import { obtainBrowser } from './browser.mjs';
import { installPackages } from './install.mjs';
import { run } from './run.mjs';

const [only, ...playwrightArguments] = process.argv.slice(2);

installPackages();
if (only !== 'browser') run('npx', ['jest']);

const CHROME_BIN = await obtainBrowser();
run('node', ['projects/tools/build.mjs']);
run('npx', ['ng', 'build', 'showcase', '--no-progress']);
run('npx', ['ng', 'build', 'fixture', '--no-progress']);
run('npx', ['ng', 'build', 'ssr', '--no-progress']);
run('npx', ['playwright', 'test', ...playwrightArguments], { env: { CHROME_BIN } });
