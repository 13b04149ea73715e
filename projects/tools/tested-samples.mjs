// A sample that users copy whole must be the very text of a file that a test runs.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './run.mjs';

/** What shows that a sample defines a backend, a plugin or a profile, and does not just register one. */
const DEFINITIONS = [
  /\b(socket|remote)Backend\s*[<(]/,
  /\bregisterPlugin\s*\(/,
  /\bobserve\s*(\(\s*\w+[^()]*,[^()]*\)\s*[:{]|:)/,
  /(:|satisfies|implements)\s*(Backend|BackendFactory|OnGetPlugin|OscProfile|OscDevice)\b(?!;)/,
  /\b(getTopic|availabilityTopic|greeting|readAll|renewal|isAction)\s*[:(]/,
  /\bdevice:\s*\{[^}]*\bread\b/,
  /(\breturn|=>)\s+(mqtt|osc|awml)Backend\s*\(/,
];

let testedFiles;

/** @param before The text of its page up to the sample. */
export function problemOfSample(code, before) {
  const name = /<!-- tested: (\S+) -->\s*$/.exec(before)?.[1];
  if (!name) {
    const isWhole = isAmongRecipes(before) || DEFINITIONS.some((sign) => sign.test(code));
    return isWhole
      ? 'this is a whole backend or recipe. Put it in a file that a test runs, and write <!-- tested: FILE --> above it.'
      : undefined;
  }
  const file = join(root, name);
  if (!existsSync(file)) return `there is no ${name}.`;
  if (readFileSync(file, 'utf8') !== code)
    return `this sample differs from ${name}. Copy that here.`;
  return (testedFiles ??= findTestedFiles()).has(file) ? undefined : `no test imports ${name}.`;
}

/** Whether the page, or the section that the sample is in, has "recipe" in its heading. */
function isAmongRecipes(before) {
  return [/^# .*/gm, /^## .*/gm].some((level) => /recipe/i.test(before.match(level)?.at(-1) ?? ''));
}

/** The tests, the applications that browser tests visit, and all that they import. */
function findTestedFiles() {
  const isEntry = /[.](spec|e2e)[.]ts$|^e2e[\\/](.*[\\/]main|stage[\\/]extras[\\/].*)[.]ts$/;
  const found = new Set(
    readdirSync(join(root, 'projects'), { recursive: true })
      .filter((name) => isEntry.test(name))
      .map((name) => join(root, 'projects', name)),
  );
  for (const file of found) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)) {
      const imported = join(dirname(file), `${path}.ts`);
      if (existsSync(imported)) found.add(imported);
    }
  }
  return found;
}
