// Rewrites the primary entry point's bundle into a form that an application's minifier makes smaller,
// so that the source need not be written for the minifier. The source map follows each step.
import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { inlineConstants } from './inline-constants.mjs';
import { putLikeWithLike } from './like-with-like.mjs';
import { usePrivateNames } from './private-names.mjs';
import { useShortNames } from './short-names.mjs';
import { parse } from './syntax.mjs';

const STEPS = [usePrivateNames, useShortNames, inlineConstants, putLikeWithLike];

/** @param folder Holds the bundle's source, which is part of the project of `tsconfig`. */
export function compactBundle(bundle, folder, tsconfig) {
  const origin = {
    folder: folder.replaceAll('\\', '/'),
    program: programOf(tsconfig),
    otherBundles: readdirSync(dirname(bundle))
      .filter((name) => name.endsWith('.mjs') && name !== basename(bundle))
      .map((name) => readFileSync(join(dirname(bundle), name), 'utf8')),
  };
  let text = readFileSync(bundle, 'utf8');
  const maps = [readFileSync(`${bundle}.map`, 'utf8')];
  for (const step of STEPS) {
    const code = new MagicString(text);
    step(parse(text), code, origin);
    text = code.toString();
    maps.unshift(code.generateMap({ source: basename(bundle), hires: 'boundary' }));
  }
  writeFileSync(bundle, text);
  writeFileSync(`${bundle}.map`, remapping(maps, () => null).toString());
}

function programOf(tsconfig) {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig));
  return ts.createProgram(fileNames, options);
}
