import { chromium, expect } from '@playwright/test';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { obtainBrowser } from '../../tools/browser.mjs';
import { root, run } from '../../tools/run.mjs';
import { serve } from '../support/serve.mjs';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const writeJson = (path, value) => writeFileSync(path, JSON.stringify(value, null, 2));

/** Every entry point of the built package. */
export function entryPoints() {
  return Object.entries(readJson(root, 'dist/ngx-aux/package.json').exports)
    .filter(([, target]) => target.types)
    .map(([path]) => `ngx-aux${path.slice(1)}`);
}

/** Makes the fixture an application of its own in `folder`, with all that it needs but ngx-aux. */
export function createConsumer(folder) {
  mkdirSync(folder, { recursive: true });
  cpSync(join(root, 'projects/e2e/fixture/src'), join(folder, 'src'), { recursive: true });

  const { packages } = readJson(root, 'package-lock.json');
  const angular = [
    'build',
    'cli',
    'common',
    'compiler',
    'compiler-cli',
    'core',
    'platform-browser',
    'router',
  ];
  const names = [
    ...angular.map((name) => `@angular/${name}`),
    ...['@deutschesoft/aux-widgets', 'rxjs', 'tslib', 'typescript', 'zone.js'],
    ...Object.keys(readJson(root, 'dist/ngx-aux/package.json').peerDependencies),
  ];
  const dependencies = Object.fromEntries(
    names.map((name) => [name, packages[`node_modules/${name}`].version]),
  );
  writeJson(join(folder, 'package.json'), { name: 'consumer', private: true, dependencies });

  const { compilerOptions, angularCompilerOptions } = readJson(root, 'tsconfig.json');
  writeJson(join(folder, 'tsconfig.json'), {
    compilerOptions: { ...compilerOptions, paths: undefined, skipLibCheck: false, types: [] },
    angularCompilerOptions,
    include: ['src'],
  });

  const styles = ['@deutschesoft/aux-widgets/styles/default.css'];
  const options = { browser: 'src/main.ts', tsConfig: 'tsconfig.json', styles };
  const build = { builder: '@angular/build:application', options };
  writeJson(join(folder, 'angular.json'), {
    version: 1,
    projects: {
      consumer: { projectType: 'application', root: '', sourceRoot: 'src', architect: { build } },
    },
  });

  // Using each entry point as a whole makes the build compile, link and bundle all of it.
  const uses = entryPoints().map(
    (name) => `import('${name}').then((all) => console.debug(all));\n`,
  );
  writeFileSync(join(folder, 'src/main.ts'), uses.join(''), { flag: 'a' });
}

/** Builds the application for production, and drags its fader in a browser. */
export async function buildAndDrag(folder) {
  run('npx', ['ng', 'build', '--no-progress'], { cwd: folder });
  const site = await serve(join(folder, 'dist/consumer/browser'));
  const browser = await chromium.launch({ executablePath: await obtainBrowser() });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(site.url);
    await page.locator('aux-fader .aux-handle').hover();
    const { x, y } = await page.locator('aux-fader .aux-handle').boundingBox();
    await page.mouse.down();
    await page.mouse.move(x, y + 150, { steps: 10 });
    await page.mouse.up();
    await expect(page.locator('output')).toHaveText(/^-\d\d/);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    site.close();
  }
}
