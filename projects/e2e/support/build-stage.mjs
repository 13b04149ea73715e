import { JavaScriptTransformer } from '@angular/build/private';
import { build } from 'esbuild';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from '../../tools/fingerprint.mjs';
import { root } from '../../tools/run.mjs';

const USAGE = '@vaadin/vaadin-usage-statistics';

const INPUTS = [
  'projects/e2e',
  'projects/devices',
  'package-lock.json',
  'node_modules/@deutschesoft/aux-widgets/package.json',
];

/** Tests run against the package as it is published, not against its source. */
const builtPackage = {
  name: 'built package',
  setup(bundler) {
    bundler.onResolve({ filter: /^ngx-aux/ }, ({ path }) => ({
      path: join(root, 'dist/ngx-aux/fesm2022', `${path.replace('/', '-')}.mjs`),
    }));
  },
};

/** Links Angular's libraries once, as an application's build does. Each test's page would compile them. */
const linker = {
  name: 'linker',
  setup(bundler) {
    const transformer = new JavaScriptTransformer({ sourcemap: false, jit: true }, 2);
    bundler.onLoad({ filter: /fesm2022.*\.mjs$/ }, async ({ path }) => {
      if (!readFileSync(path, 'utf8').includes('ɵɵngDeclare')) return undefined;
      return { contents: await transformer.transformFile(path, false, true) };
    });
    bundler.onEnd(() => transformer.close());
  },
};

/** Each suite of browser tests asks for it, so it is built only if its inputs have changed. */
export default async function buildStage() {
  const outdir = join(root, 'dist/stage');
  const stamp = join(outdir, 'inputs.sha1');
  const inputs = fingerprint(INPUTS) + readFileSync(join(root, 'dist/ngx-aux.sha1'), 'utf8');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs) return;
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: join(root, 'projects/e2e/stage'),
    entryPoints: ['index.html', 'blank.html', 'main.ts', 'styles.css'],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    minifyWhitespace: true,
    // zone.js cannot follow a native `await`.
    supported: { 'async-await': false },
    loader: {
      '.html': 'copy',
      '.woff': 'file',
      '.woff2': 'file',
      '.ttf': 'file',
      '.eot': 'file',
      '.svg': 'file',
      '.otf': 'file',
    },
    // Vaadin would report its use from a page on localhost.
    alias: {
      [`${USAGE}/vaadin-usage-statistics.js`]: `${USAGE}/vaadin-usage-statistics-optout.js`,
    },
    plugins: [builtPackage, linker],
    logLevel: 'error',
  });
  writeFileSync(stamp, inputs);
}
