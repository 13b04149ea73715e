import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command with its output shown, and tells whether it succeeded. */
export function attempt(command, args, { cwd = root, env = {} } = {}) {
  const { status } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, NG_CLI_ANALYTICS: 'false', ...env },
    stdio: 'inherit',
    // On Windows npm and npx are batch files.
    shell: process.platform === 'win32',
  });
  return status === 0;
}

/** Runs a command, and ends this script if it fails. */
export function run(command, args, options) {
  if (attempt(command, args, options)) return;
  console.error(`Failed: ${command} ${args.join(' ')}`);
  process.exit(1);
}

/** Runs Node scripts side by side, and ends this script afterwards if any has failed. */
export async function runTogether(scripts) {
  const outcomes = scripts.map(async (args) => {
    const [status] = await once(
      spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }),
      'exit',
    );
    return status === 0 ? [] : [args.join(' ')];
  });
  const failed = (await Promise.all(outcomes)).flat();
  if (failed.length === 0) return;
  console.error(`Failed: ${failed.join(', and ')}`);
  process.exit(1);
}
