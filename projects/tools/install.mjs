import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

/** Installs the locked packages, unless that was done since the lock file last changed. */
export function installPackages() {
  const installed = join(root, 'node_modules/.package-lock.json');
  const locked = statSync(join(root, 'package-lock.json')).mtimeMs;
  if (existsSync(installed) && statSync(installed).mtimeMs >= locked - 1000) return;
  // No dependency needs its scripts, and our own `prepare` is for installs from git.
  run('npm', ['ci', '--ignore-scripts']);
}
