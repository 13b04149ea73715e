import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Runs a real program until it is closed, or this process ends. */
export function runProgram(command: string, args: string[], env: object = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  const stop = () => void child.kill('SIGKILL');
  process.once('exit', stop);
  const exited = once(child, 'exit').finally(() => process.off('exit', stop));
  const lines: string[] = [];
  const outputs = [child.stdout, child.stderr].map((input) =>
    createInterface(input).on('line', (line) => lines.push(line)),
  );
  return {
    lines,
    exited,
    onLine: (hear: (line: string) => void) => outputs.forEach((output) => output.on('line', hear)),
    tell: (line: string) => void child.stdin.write(`${line}\n`),
    /** Gives the match in the first line from now on that fits. */
    says: (pattern: RegExp) =>
      new Promise<RegExpExecArray>((resolve, reject) => {
        for (const output of outputs)
          output.on('line', (line) => pattern.test(line) && resolve(pattern.exec(line)!));
        exited.then(() => reject(new Error(`${command} has ended:\n${lines.join('\n')}`)), reject);
      }),
    close: () => (stop(), exited),
  };
}

export function scratchFolder(name: string) {
  const path = mkdtempSync(join(tmpdir(), `${name}-`));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** The bridge as the package has it. */
export async function bridgeCommand(port: number, ...more: string[]) {
  const main = join(__dirname, '../../dist/ngx-aux/bridge/main.mjs');
  const program = runProgram(main, ['--port', '0', '--to', `127.0.0.1:${port}`, ...more]);
  const [url] = await program.says(/ws:\/\/[\d.:]+/);
  return { ...program, url };
}
