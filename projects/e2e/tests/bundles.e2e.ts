import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { join } from 'node:path';

const resolveDir = join(__dirname, '../../../dist/ngx-aux/fesm2022');
const SETTINGS = {
  bundle: true,
  format: 'esm',
  minify: true,
  packages: 'external',
  write: false,
} as const;

/** A piece of text that only this backend has. */
const TRACES = {
  memoryBackend: 'initial values of memoryBackend',
  dottedBackend: 'A dotted path',
  historyBackend: 'undoLength',
  localStorageBackend: 'is not saved',
  httpBackend: 'transferCache',
  websocketBackend: '_cancel',
  socketBackend: 'jsonrpc',
  awmlBackend: 'subscribeEvent',
};

for (const name of Object.keys(TRACES)) {
  test(`a bundle with ${name} holds no other backend @once`, async () => {
    const { outputFiles } = await build({
      stdin: {
        contents: `export { provideAuxBackends, ${name} } from './ngx-aux-backends.mjs';`,
        resolveDir,
      },
      ...SETTINGS,
    });
    const found = Object.entries(TRACES).filter(([, trace]) => outputFiles[0].text.includes(trace));
    expect(found.map(([backend]) => backend)).toEqual([name]);
  });
}

test('a production bundle holds nothing for the inspector, and no table of words @once', async () => {
  const tracesIn = async (ngDevMode: string) => {
    const { outputFiles } = await build({
      stdin: { contents: `export { AuxDirectivesModule } from './ngx-aux.mjs';`, resolveDir },
      define: { ngDevMode },
      ...SETTINGS,
    });
    return ['.failures', 'frequency-reverse'].map((it) => outputFiles[0].text.includes(it));
  };
  expect([await tracesIn('true'), await tracesIn('false')]).toEqual([
    [true, true],
    [false, false],
  ]);
});

/** Pieces of text that only the tables of this profile have. */
const TABLES = { x32: /hpslope|rtntrim|gate threshold|Ultranet/, ardour: /\/strip\/|trimdB/ };

for (const name of ['x32', 'ardour', 'oscBackend', 'x32Fader', 'ardourFader']) {
  test(`a bundle with ${name} holds no other profile's tables @once`, async () => {
    const { outputFiles } = await build({
      stdin: { contents: `export { ${name} } from './ngx-aux-osc.mjs';`, resolveDir },
      ...SETTINGS,
    });
    const [{ text }] = outputFiles;
    const found = Object.entries(TABLES).filter(([, trace]) => trace.test(text));
    expect(found.map(([profile]) => profile)).toEqual(name in TABLES ? [name] : []);
    // Any table of levels has this unit.
    if (!(name in TABLES)) expect(text).not.toContain('"dB"');
  });
}
