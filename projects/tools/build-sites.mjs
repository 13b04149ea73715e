// Builds the package, and the applications that browser tests visit.
import { buildSite } from './build-site.mjs';
import { run } from './run.mjs';

run('node', ['projects/tools/build.mjs']);
for (const name of ['showcase', 'fixture', 'ssr']) buildSite(name);
