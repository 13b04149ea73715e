// Drags faders on real programs, in a network namespace that has only loopback. Arguments go to Playwright.
import { obtainBrowser } from './browser.mjs';
import { buildSite } from './build-site.mjs';
import { installDevices } from './debian-packages.mjs';
import { run } from './run.mjs';

if (process.platform !== 'linux')
  throw new Error('These tests need Linux, for its network namespaces.');

installDevices();
run('node', ['projects/tools/build.mjs']);
const CHROME_BIN = await obtainBrowser();
buildSite('showcase');
buildSite('fixture');

const playwright = ['node_modules/.bin/playwright', 'test', '-c', 'projects/e2e/devices.config.ts'];
// Anyone but root needs a user namespace too, to be allowed the others.
const namespaces = ['--net', '--mount', ...(process.getuid() === 0 ? [] : ['--map-root-user'])];
// JACK keeps its servers in shared memory, where those of earlier runs would use up its eight places.
const setUp = 'ip link set lo up && mount -t tmpfs tmpfs /dev/shm && exec "$@"';
run('unshare', [...namespaces, 'sh', '-c', setUp, 'sh', ...playwright, ...process.argv.slice(2)], {
  env: { CHROME_BIN },
});
