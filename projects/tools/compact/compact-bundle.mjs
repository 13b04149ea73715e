// Rewrites the primary entry point's bundle into a form that an application's minifier makes smaller,
// so that the source need not be written for the minifier. The source map follows each step.
import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inlineConstants } from './inline-constants.mjs';
import { inlineFunctions } from './inline-functions.mjs';
import { trimClasses } from './trim-classes.mjs';
import { putLikeWithLike } from './like-with-like.mjs';
import { renameMembers } from './rename-members.mjs';
import { shortNames } from './short-names.mjs';
import { parse, programOf } from './syntax.mjs';

/** Functions are inlined twice, since one may stand in another. */
const STEPS = [
  renameMembers,
  trimClasses,
  inlineConstants,
  inlineFunctions,
  inlineFunctions,
  putLikeWithLike,
];

/** @param folder Holds the bundle's source, which is part of the project of `tsconfig`. */
export function compactBundle(bundle, folder, tsconfig) {
  const program = programOf(tsconfig);
  const names = shortNames(program, folder.replaceAll('\\', '/'));
  for (const name of readdirSync(dirname(bundle)).filter((it) => it.endsWith('.mjs'))) {
    // The store is in nearly every application too. The other entry points only follow the new names.
    const steps = [basename(bundle), 'ngx-aux-backends.mjs'].includes(name)
      ? STEPS
      : [renameMembers];
    rewrite(join(dirname(bundle), name), steps, { program, names });
  }
}

function rewrite(path, steps, origin) {
  let text = readFileSync(path, 'utf8');
  const map = readFileSync(`${path}.map`, 'utf8');
  const maps = [map];
  for (const step of steps) {
    const code = new MagicString(text);
    step(parse(text), code, { ...origin, path, map });
    if (!code.hasChanged()) continue;
    text = code.toString();
    maps.unshift(code.generateMap({ source: basename(path), hires: 'boundary' }));
  }
  writeFileSync(path, text);
  writeFileSync(`${path}.map`, remapping(maps, () => null).toString());
}
