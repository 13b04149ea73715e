import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from '../../tools/run.mjs';

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** A workspace outside the checkout, made by the real `ng new`, with the application `fresh`. */
export class Workspace {
  /** @param packages The Angular CLI, and a Node for it where it needs a newer one. */
  constructor(parent, ...packages) {
    const tools = join(parent, 'tools');
    mkdirSync(tools, { recursive: true });
    run('npm', [...INSTALL, '--prefix', tools, ...packages]);
    this.folder = join(parent, 'fresh');
    this.env = { PATH: join(tools, 'node_modules/node/bin') + delimiter + process.env.PATH };
    this.cli = join(tools, 'node_modules/@angular/cli/bin/ng.js');
    const options = ['--defaults', '--skip-git', '--skip-install'];
    run('node', [this.cli, 'new', 'fresh', ...options], { cwd: parent, env: this.env });
  }

  run(command, ...args) {
    run(command, args, { cwd: this.folder, env: this.env });
  }

  /** Once the workspace has a CLI of its own, this hands over to it. */
  ng(...args) {
    this.run('node', this.cli, ...args);
  }

  install(...packages) {
    this.run('npm', ...INSTALL, ...packages);
  }

  /** Builds an application for production, and gives the folder to serve. */
  build(project) {
    this.ng('build', project, '--no-progress');
    return join(this.folder, 'dist', project, 'browser');
  }

  write(path, text) {
    writeFileSync(join(this.folder, path), text);
  }

  edit(path, change) {
    this.write(path, change(readFileSync(join(this.folder, path), 'utf8')));
  }

  editJson(path, change) {
    const json = readJson(this.folder, path);
    change(json);
    this.write(path, JSON.stringify(json, null, 2));
  }

  /** A hash of each file that a user would commit. */
  fingerprints(folder = this.folder) {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !['node_modules', '.angular', 'dist'].includes(name))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return this.fingerprints(path);
        return `${path} ${createHash('sha1').update(readFileSync(path)).digest('hex')}`;
      });
  }
}
