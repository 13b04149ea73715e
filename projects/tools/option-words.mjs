// Lets scripts use the library's table of the words that options take.
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

const source = readFileSync(join(root, 'projects/ngx-aux/src/widgets/option-words.ts'), 'utf8');
const { code } = transformSync(source, { loader: 'ts' });

export const { wordsOf } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
