import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../tools/run.mjs';
import { becomeDesk, checkDesk, checkNgAdd, checkTesting } from './steps.mjs';
import { Workspace, readJson } from './workspace.mjs';

const [scratch, tarball] = process.argv.slice(2);
// The versions of our lock file, so that a new release of Angular cannot fail this check.
const { packages } = readJson(root, 'package-lock.json');
const locked = (name) => packages[`node_modules/${name}`]?.version;
const workspace = new Workspace(scratch, `@angular/cli@${locked('@angular/cli')}`);

// The opposite of `fresh` in both ways. The schematic's own tests cover the two mixtures.
const opposite = ['--no-standalone', '--ssr', '--defaults', '--skip-install'];
workspace.ng('generate', 'application', 'served', ...opposite);

workspace.editJson('package.json', ({ dependencies, devDependencies }) => {
  for (const name of ['jest', 'jest-environment-jsdom', 'jest-preset-angular', 'mqtt']) {
    devDependencies[name] = '*';
  }
  for (const list of [dependencies, devDependencies]) {
    for (const name in list) list[name] = locked(name) ?? list[name];
  }
});
workspace.install(tarball);

await checkNgAdd(workspace, 'fresh');
const served = await checkNgAdd(workspace, 'served');
assert.match(readFileSync(join(served, 'index.html'), 'utf8'), /<aux-fader/, 'Not prerendered.');
checkTesting(workspace, ['vitest', 'jest']);
becomeDesk(workspace);
await checkDesk(workspace);

// This gets the last commit, without changes that are not committed.
rmSync(join(workspace.folder, 'node_modules/ngx-aux'), { recursive: true });
workspace.install(`git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
workspace.ng('add', 'ngx-aux', '--skip-confirmation', '--project', 'fresh');
await checkDesk(workspace);
