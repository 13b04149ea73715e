// Compiles each TypeScript sample of the docs against the built package, compares the whole ones
// with their tested files, and follows the links.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { root, run } from './run.mjs';
import { problemOfSample } from './tested-samples.mjs';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => join(root, page));
const samples = join(root, 'dist/samples');
const problems = [];
let count = 0;

rmSync(samples, { recursive: true, force: true });
mkdirSync(samples, { recursive: true });
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    if (language === 'ts') {
      const problem = problemOfSample(code, text.slice(0, index));
      if (problem) problems.push(`${page}:${line}: ${problem}`);
      // The blank lines make the compiler's line numbers those of the page.
      const file = join(samples, `${basename(page)}-${++count}.ts`);
      writeFileSync(file, `${'\n'.repeat(line)}${code}export {};\n`);
    } else if (!isPlain(language, code)) {
      problems.push(`${page}:${line}: nothing compiles this sample. Write it in ts.`);
    }
  }
  for (const [, target] of text.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)) {
    if (!leadsSomewhere(page, target)) problems.push(`${page}: the link to ${target} is broken.`);
  }
}

writeFileSync(
  join(samples, 'tsconfig.json'),
  JSON.stringify({
    extends: '../../tsconfig.json',
    compilerOptions: {
      noEmit: true,
      types: ['jest', 'node'],
      paths: { 'ngx-aux': ['../ngx-aux'], 'ngx-aux/*': ['../ngx-aux/*'] },
    },
    include: ['*.ts'],
  }),
);
problems.forEach((problem) => console.error(problem));
run('npx', ['ngc', '-p', samples + '/tsconfig.json']);
console.log(`${count} samples compile.`);
process.exitCode = problems.length > 0 ? 1 : 0;

/** Commands, data, and HTML that is no Angular template. */
function isPlain(language, code) {
  return language === 'html' ? !/[\])]=/.test(code) : /^(sh|text|json|css)$/.test(language);
}

function leadsSomewhere(page, target) {
  const [path, anchor] = target.split('#');
  const file = path ? join(dirname(page), path) : page;
  if (!existsSync(file) || !anchor) return existsSync(file);
  const headings = readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.some(
    (it) =>
      it
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-') === anchor,
  );
}
