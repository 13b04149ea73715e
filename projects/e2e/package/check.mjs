// Installs the package in an application outside the checkout, in each way that users can.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, run } from '../../tools/run.mjs';
import { buildAndDrag, createConsumer, readJson } from './consumer.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'ngx-aux-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// An install from git reads the workspace's package.json in place of the library's.
const [workspace, library] = [
  readJson(root, 'package.json'),
  readJson(root, 'projects/ngx-aux/package.json'),
];
for (const field of [
  'name',
  'version',
  'dependencies',
  'peerDependencies',
  'peerDependenciesMeta',
]) {
  assert.deepEqual(
    workspace[field],
    library[field],
    `The two package.json files differ in "${field}".`,
  );
}

run('npm', ['run', 'build']);
run('npm', ['pack', './dist/ngx-aux', '--silent', '--pack-destination', scratch]);
const tarball = join(scratch, readdirSync(scratch)[0]);

const app = join(scratch, 'consumer');
createConsumer(app);

// The git install gets the last commit, without changes that are not committed.
for (const source of [tarball, `git+${pathToFileURL(root).href.replace(/\/$/, '')}`]) {
  for (const stale of ['node_modules/ngx-aux', '.angular', 'dist']) {
    rmSync(join(app, stale), { recursive: true, force: true });
  }
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], { cwd: app });
  const copies = execFileSync('npm', ['ls', '--all', '--parseable', '@angular/core'], { cwd: app });
  assert.equal(copies.toString().trim().split('\n').length, 1, 'Angular is installed twice.');
  await buildAndDrag(app);
  console.log(`Installed from ${source}, built, and dragged a fader.`);
}
