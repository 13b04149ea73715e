// Serves the showcase with the mixer server beside it. Arguments go to `ng serve`.
import { spawn } from 'node:child_process';
import { installPackages } from './install.mjs';
import { root } from './run.mjs';

installPackages();

// Not through npx, which would not pass a signal on.
const node = (...args) =>
  spawn(process.execPath, args, {
    cwd: root,
    env: { ...process.env, NG_CLI_ANALYTICS: 'false' },
    stdio: 'inherit',
  });
const mixer = node('projects/tools/mixer.mjs');
const showcase = node(
  'node_modules/@angular/cli/bin/ng.js',
  'serve',
  'showcase',
  ...process.argv.slice(2),
);

let isStopping = false;
function stop() {
  isStopping = true;
  mixer.kill();
  showcase.kill();
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
showcase.on('exit', (code) => {
  if (!isStopping) process.exitCode = code ?? 1;
  stop();
});
// The showcase goes on, so that one can watch it lose the mixer and find it again.
mixer.on('exit', (_, signal) => {
  if (isStopping || signal === 'SIGINT') return;
  console.log('The mixer has stopped. `npm run mixer` starts it again.');
});
