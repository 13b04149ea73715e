// Holds each part of the built package to a budget, in gzipped bytes.
import { JavaScriptTransformer } from '@angular/build/private';
import { build } from 'esbuild';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root, run } from '../tools/run.mjs';

const BUDGETS = {
  CubxComponent: 3700,
  'ngx-aux': 61_000,
  'ngx-aux/backends': 34_500,
  'ngx-aux/devtools': 11_500,
  'ngx-aux/elements': 27_000,
  'ngx-aux/forms': 2000,
  'ngx-aux/midi': 19_000,
  'ngx-aux/mixing': 15_000,
  'ngx-aux/mqtt': 7200,
  'ngx-aux/osc': 21_200,
  'ngx-aux/panels': 24_500,
  'ngx-aux/testing': 5400,
  // These two are a promise to users, and are never raised.
  'six directives': 28_500,
  'six directives and auxConnect': 36_000,
  'six directives in an empty app': 37_000,
  'store with memoryBackend': 14_600,
};

const SIX = ['Bind', 'Intercept', 'Observe', 'ObserveAll', 'Resize', 'Subscribe'];

const bundles = join(root, 'dist/ngx-aux/fesm2022');
const transformer = new JavaScriptTransformer({ sourcemap: false, advancedOptimizations: true }, 1);
const sizes = {};

for (const file of readdirSync(bundles).filter((name) => name.endsWith('.mjs'))) {
  // A chunk that is loaded on demand has a hash in its name.
  const name = file.includes('-cubx-component-') ? 'CubxComponent' : file.replace('.mjs', '');
  sizes[name.replace('ngx-aux-', 'ngx-aux/')] = await ownSize(file, '*');
}
sizes['six directives'] = await directivesSize(SIX);
sizes['six directives and auxConnect'] = await directivesSize([...SIX, 'Connect']);
sizes['store with memoryBackend'] = await ownSize(
  'ngx-aux-backends.mjs',
  '{ provideAuxBackends, memoryBackend }',
);
await transformer.close();
sizes['six directives in an empty app'] = appSize('with') - appSize('without');

for (const [name, size] of Object.entries(sizes)) {
  const fits = size <= BUDGETS[name];
  console.log(
    `${name.padEnd(32)}${String(size).padStart(7)} ${fits ? 'within' : 'OVER'} ${BUDGETS[name] ?? 'no budget'}`,
  );
  if (!fits) process.exitCode = 1;
}

function directivesSize(names) {
  return ownSize('ngx-aux.mjs', `{ provideAux, ${names.map((name) => `Aux${name}Directive`)} }`);
}

/** The code that these exports need, as a production build has it, without what it imports. */
async function ownSize(file, exports) {
  const path = join(bundles, file);
  const contents = await transformer.transformFile(path, false, false);
  const { outputFiles } = await build({
    stdin: { contents: `export ${exports} from './${file}'`, resolveDir: bundles },
    plugins: [
      { name: 'linked', setup: (it) => it.onLoad({ filter: /\.mjs$/ }, () => ({ contents })) },
    ],
    define: { ngDevMode: 'false', ngJitMode: 'false' },
    tsconfigRaw: '{}',
    packages: 'external',
    external: readdirSync(bundles)
      .filter((it) => it !== file)
      .map((it) => `./${it}`),
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

/** A whole application, so that the parts of Angular and RxJS that we draw in count too. */
function appSize(name) {
  const output = `dist/sizes/${name}`;
  run('npx', [
    'ng',
    'build',
    'bench',
    '--no-progress',
    `--browser=projects/bench/sizes/${name}.ts`,
    `--output-path=${output}`,
  ]);
  return gzipSync(readFileSync(join(root, output, 'browser/main.js'))).length;
}
