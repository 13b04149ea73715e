// Builds the package, unless it was built from these very files. An install from git asks twice.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.mjs';
import { installPackages } from './install.mjs';
import { root, run } from './run.mjs';

const source = 'projects/ngx-aux';
const built = (path) => join(root, 'dist/ngx-aux', path);

// During `npm install` the packages are in place, though npm has not yet recorded that.
if (!['install', 'ci'].includes(process.env.npm_command)) installPackages();

const stamp = join(root, 'dist/ngx-aux.sha1');
const inputs = fingerprint([
  source,
  'projects/tools/build.mjs',
  'projects/tools/compact',
  'package-lock.json',
  'tsconfig.json',
  'README.md',
  'LICENSE',
]);
const isBuilt = existsSync(stamp) && existsSync(built('package.json'));
if (isBuilt && readFileSync(stamp, 'utf8') === inputs) process.exit();
rmSync(stamp, { force: true });

// Its cache, which CI turns off, changes the order of unions in the types, and so the API reports.
run('npx', ['ng-packagr', '-p', `${source}/ng-package.json`, '-c', `${source}/tsconfig.lib.json`], {
  env: { CI: '1' },
});
for (const file of ['README.md', 'LICENSE']) cpSync(join(root, file), built(file));

// Bundled declarations cannot declare another package's module, so they refer to a file that does.
cpSync(join(root, source, 'aux-widgets.d.ts'), built('types/aux-widgets.d.ts'));
const types = built('types/ngx-aux.d.ts');
writeFileSync(types, `/// <reference path="./aux-widgets.d.ts" />\n${readFileSync(types, 'utf8')}`);

// The Angular CLI loads schematics as CommonJS.
run('npx', ['tsc', '-p', `${source}/schematics`]);
writeFileSync(built('schematics/package.json'), '{ "type": "commonjs" }\n');
// ng-packagr would keep that file out of the tarball.
rmSync(built('.npmignore'));
for (const file of ['schematics/collection.json', 'schematics/ng-add/schema.json']) {
  cpSync(join(root, source, file), built(file));
}

// Imported here, since the packages may only just have been installed.
const { buildSync } = await import('esbuild');
const { compactBundle } = await import('./compact/compact-bundle.mjs');

compactBundle(
  built('fesm2022/ngx-aux.mjs'),
  join(root, source, 'src/'),
  join(root, source, 'tsconfig.lib.json'),
);
buildSync({
  entryPoints: [join(root, source, 'bridge/main.ts')],
  outfile: built('bridge/main.mjs'),
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
// Each sheet is one file, so that it also works from a <link>, or copied elsewhere.
buildSync({
  entryPoints: ['base.css', 'console.css'].map((name) => join(root, source, 'styles', name)),
  outdir: built('styles'),
  absWorkingDir: join(root, source),
  bundle: true,
});
writeFileSync(stamp, inputs);
