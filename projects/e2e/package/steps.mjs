import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/run.mjs';
import { dragFaders } from './visit.mjs';
import { readJson } from './workspace.mjs';

const AUX_TAGS = Object.keys(readJson(root, 'projects/tools/aux-versions/1.2.1.json').tags);

function textOf(site, extension) {
  const names = readdirSync(site).filter((name) => name.endsWith(extension));
  return names.map((name) => readFileSync(join(site, name), 'utf8')).join();
}

/** `ng add` draws a fader within the budget, changes nothing the second time, and bundles no unused tag. */
export async function checkNgAdd(workspace, project, source = 'ngx-aux') {
  workspace.ng('add', source, '--skip-confirmation', '--project', project);
  const once = workspace.fingerprints();
  workspace.ng('add', 'ngx-aux', '--skip-confirmation', '--project', project);
  assert.deepEqual(workspace.fingerprints(), once, 'The second "ng add" changed files.');

  workspace.editJson('angular.json', ({ projects }) => {
    const { budgets } = projects[project].architect.build.configurations.production;
    for (const budget of budgets) budget.maximumError = budget.maximumWarning;
  });
  const site = workspace.build(project);
  // The fader that `ng add` writes has no length but the base sheet's.
  await dragFaders(site, 1, AUX_TAGS);
  const code = textOf(site, '.js');
  const tags = [...code.matchAll(/selectors:\[\[["`](aux-[\w-]+)/g)].map(([, tag]) => tag);
  assert.deepEqual(tags, ['aux-fader'], 'The bundle should have just the typed tag in use.');
  return site;
}

const CONTRACT = `
import { memoryBackend } from 'ngx-aux/backends';
import { x32Fader } from 'ngx-aux/osc';
import { backendContract } from 'ngx-aux/testing';

const rig = () => ({ backend: memoryBackend(), paths: ['a', 'b'] });
for (const { name, run } of backendContract(TestBed, rig)) it(name, run);
it('loads OSC', () => expect(x32Fader.transformReceive(0.75)).toBe(0));
`;

/** The example of the page on testing passes as it is written, with that page's set-up. So does the contract. */
export function checkTesting(workspace, runners) {
  const page = readFileSync(join(root, 'docs/testing.md'), 'utf8');
  const [spec, config, setup] = [...page.matchAll(/^```(?:ts|json)\n(.*?)^```/gms)].map(
    ([, it]) => it,
  );
  workspace.write('src/strip.spec.ts', spec + CONTRACT);
  // This also runs the tests that `ng new` wrote, which `ng add` must leave passing.
  if (runners.includes('vitest')) workspace.ng('test', 'fresh', '--no-watch', '--no-progress');
  if (!runners.includes('jest')) return;
  workspace.write('jest.config.json', config);
  workspace.write('setup-jest.ts', setup);
  workspace.run('npx', 'jest', 'src/strip.spec.ts');
}

/** Makes `fresh` an application with forms, a backend, all entry points, whole, and both sheets. */
export function becomeDesk(workspace) {
  const { exports } = readJson(root, 'dist/ngx-aux/package.json');
  const imports = Object.keys(exports)
    .filter((path) => exports[path].types)
    .map((path) => `import('ngx-aux${path.slice(1)}').then((all) => console.debug(all));\n`);
  const desk = readFileSync(new URL('desk/main.ts', import.meta.url), 'utf8');
  workspace.write('src/main.ts', desk + imports.join(''));
  // `ng add` has listed the base sheet in angular.json. This is the other way to add a sheet.
  workspace.write('src/styles.css', "@import 'ngx-aux/styles/console.css';\n");
  workspace.editJson('angular.json', ({ projects }) => {
    delete projects.fresh.architect.build.configurations.production.budgets;
  });
}

/** The package builds for production and works, beside the one copy of Angular. So does its command. */
export async function checkDesk(workspace) {
  const { folder: cwd } = workspace;
  for (const stale of ['.angular', 'dist'])
    rmSync(join(cwd, stale), { recursive: true, force: true });
  const copies = execFileSync('npm', ['ls', '--all', '--parseable', '@angular/core'], { cwd });
  assert.equal(copies.toString().trim().split('\n').length, 1, 'Angular is installed twice.');
  const site = workspace.build('fresh');
  await dragFaders(site, 4);
  const styles = textOf(site, '.css');
  assert.match(styles, /--ngx-aux-length/, 'The base sheet is missing.');
  assert.match(styles, /--ngx-aux-accent/, 'The console sheet is missing.');
  const help = execFileSync('npx', ['--no', '--', 'ngx-aux-bridge', '--help'], { cwd });
  assert.match(String(help), /^Usage: ngx-aux-bridge/);
}
