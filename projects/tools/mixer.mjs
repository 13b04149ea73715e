// Runs the mixer server, which is TypeScript. Its arguments are this script's.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installPackages } from './install.mjs';
import { root } from './run.mjs';

installPackages();
const { build, stop } = await import('esbuild');
const outfile = join(root, 'dist/mixer-server/main.mjs');
await build({
  entryPoints: [join(root, 'projects/devices/mixer-server/src/main.ts')],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
await stop();
await import(pathToFileURL(outfile).href);
