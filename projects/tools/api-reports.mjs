// Writes a report of each built entry point's API. With --check, fails if one has changed.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './run.mjs';

const built = join(root, 'dist/ngx-aux');
const drafts = join(root, 'dist/api');
const reports = join(root, 'projects/ngx-aux/api');

/** The inputs of the typed tags follow from their options, and would bury the rest. */
const GENERATED = /^ +(.*: AuxInput<|static ɵ(dir|fac)\b|\/\/ \(undocumented\)).*\n/gm;

// Each entry point is read apart from the package, so that it sees the others as a user does.
rmSync(drafts, { recursive: true, force: true });
cpSync(built, join(drafts, 'node_modules/ngx-aux'), { recursive: true });
cpSync(join(built, 'types'), drafts, { recursive: true });
writeFileSync(join(drafts, 'package.json'), '{ "name": "ngx-aux" }');
mkdirSync(reports, { recursive: true });

const files = readdirSync(drafts).filter((name) => /^ngx-aux.*\.d\.ts$/.test(name));
const compilerOptions = { target: 'ES2022', module: 'preserve', types: [], skipLibCheck: true };
const configs = files.map((file) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(drafts, 'package.json'),
    configObject: {
      projectFolder: drafts,
      mainEntryPointFilePath: join(drafts, file),
      compiler: { overrideTsconfig: { compilerOptions, files } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: basename(file, '.d.ts'),
        reportFolder: drafts,
        reportTempFolder: join(drafts, 'temp'),
        includeForgottenExports: true,
      },
    },
  }),
);
const compilerState = CompilerState.create(configs[0]);
const current = new Map(configs.map(reportOf));

function reportOf(config) {
  const name = config.reportConfigs[0].fileName;
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  const options = { localBuild: true, compilerState, messageCallback };
  if (!Extractor.invoke(config, options).succeeded) throw new Error(`${name} could not be made.`);
  const report = readFileSync(join(drafts, name), 'utf8');
  return [name, name === 'ngx-aux-elements.api.md' ? report.replace(GENERATED, '') : report];
}

for (const name of new Set([...current.keys(), ...readdirSync(reports)])) {
  const path = join(reports, name);
  const committed = existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  if (committed === current.get(name)) continue;
  if (current.has(name) && !process.argv.includes('--check'))
    writeFileSync(path, current.get(name));
  else {
    const mend = current.has(name) ? 'If that is meant, run "npm run api".' : 'Delete its report.';
    console.error(`The API of ${name} has changed. ${mend}`);
    process.exitCode = 1;
  }
}
