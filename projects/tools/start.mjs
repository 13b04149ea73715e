import { installPackages } from './install.mjs';
import { run } from './run.mjs';

installPackages();
run('npx', ['ng', 'serve', 'showcase', ...process.argv.slice(2)]);
