import { existsSync, readdirSync } from 'node:fs';
import { aptInstall, findOnPath } from './browser.mjs';

const has = (command) => () => findOnPath([command]) ?? existsSync(`/usr/sbin/${command}`);

/** What the tests on real programs need. Each package comes with a way to tell that it is there. */
const DEVICE_PACKAGES = {
  ardour: () => readdirSync('/usr/bin').some((name) => /^ardour\d+-lua$/.test(name)),
  snapserver: has('snapserver'),
  snapclient: has('snapclient'),
  'liblo-tools': has('oscsend'),
  jackd2: has('jackd'),
  'python3-jack-client': () => existsSync('/usr/lib/python3/dist-packages/jack.py'),
  iproute2: has('ip'),
};

const BROWSER_TEST_PACKAGES = {
  mosquitto: has('mosquitto'),
  'chromium-headless-shell': has('chromium-headless-shell'),
  'firefox-esr': has('firefox-esr'),
};

/** Ardour recommends much that a test has no use for. */
export const installDevices = () => installMissing(DEVICE_PACKAGES, '--no-install-recommends');

/** With what they recommend, which includes the browsers' fonts. */
export const installForBrowserTests = () => installMissing(BROWSER_TEST_PACKAGES);

function installMissing(packages, ...flags) {
  const missing = Object.keys(packages).filter((name) => !packages[name]());
  if (missing.length === 0 || aptInstall(...flags, ...missing)) return;
  throw new Error(`These Debian packages could not be installed: ${missing.join(', ')}.`);
}
