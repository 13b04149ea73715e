import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages } from './install.mjs';
import { root, run } from './run.mjs';

// During `npm install` the packages are in place, though npm has not yet recorded that.
if (!['install', 'ci'].includes(process.env.npm_command)) installPackages();
run('npx', [
  'ng-packagr',
  '-p',
  'projects/ngx-aux/ng-package.json',
  '-c',
  'projects/ngx-aux/tsconfig.lib.json',
]);
for (const file of ['README.md', 'LICENSE'])
  copyFileSync(join(root, file), join(root, 'dist/ngx-aux', file));
