import { root } from '../../tools/run.mjs';
import { becomeDesk, checkDesk, checkNgAdd, checkTesting } from './steps.mjs';
import { Workspace, readJson } from './workspace.mjs';

const [scratch, tarball] = process.argv.slice(2);

// Angular 22 needs a newer Node than the project does.
const workspace = new Workspace(scratch, '@angular/cli@22.3.1', 'node@24.21.0');
workspace.install(`mqtt@${readJson(root, 'package.json').devDependencies.mqtt}`);
await checkNgAdd(workspace, 'fresh', tarball);
checkTesting(workspace, ['vitest']);
becomeDesk(workspace);
await checkDesk(workspace);
