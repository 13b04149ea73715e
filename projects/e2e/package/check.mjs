// Checks the package as it is published, then uses it in new applications outside the checkout.
// Give 21 or 22 for one version of Angular alone.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { obtainBrowser } from '../../tools/browser.mjs';
import { root, run } from '../../tools/run.mjs';
import { readJson } from './workspace.mjs';

// An install from git reads the workspace's package.json in place of the library's.
const workspace = readJson(root, 'package.json');
const library = readJson(root, 'projects/ngx-aux/package.json');
for (const field of [
  'name',
  'version',
  'sideEffects',
  'dependencies',
  'peerDependencies',
  'peerDependenciesMeta',
]) {
  assert.deepEqual(workspace[field], library[field], `The package.json files differ in ${field}.`);
}

const scratch = mkdtempSync(join(tmpdir(), 'ngx-aux-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

run('node', ['projects/tools/build.mjs']);
run('node', ['projects/tools/generate-elements.mjs', '--check']);
run('node', ['projects/tools/api-reports.mjs', '--check']);
run('npm', ['pack', './dist/ngx-aux', '--silent', '--pack-destination', scratch]);
const tarball = join(scratch, readdirSync(scratch)[0]);
run('npx', ['publint', tarball, '--strict']);
run('npx', ['attw', tarball, '--profile', 'esm-only', '--format', 'ascii']);

const env = { ...process.env, CHROME_BIN: await obtainBrowser() };
const versions = process.argv.length > 2 ? process.argv.slice(2) : ['21', '22'];
await Promise.all(versions.map(checkAngular));

/** The versions run side by side, so each prints only when it has ended. */
async function checkAngular(version) {
  const script = join(root, `projects/e2e/package/angular-${version}.mjs`);
  const child = spawn(process.execPath, [script, join(scratch, version), tarball], { env });
  const ended = [once(child, 'close'), text(child.stdout), text(child.stderr)];
  const [[status], ...output] = await Promise.all(ended);
  if (status !== 0) process.exitCode = 1;
  console.log(...output, `\nAngular ${version}: ${status === 0 ? 'passed' : 'FAILED'}`);
}
