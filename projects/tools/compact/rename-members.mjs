// Carries the short names from the source into a bundle, by way of its source map.
import { SourceMap } from 'node:module';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { isMemberName, nodesIn, respelt } from './syntax.mjs';

export function renameMembers(file, code, { path, map, program, names }) {
  const origins = new SourceMap(JSON.parse(map));
  const renamed = new Set([...names.keys()].map(({ text }) => text));
  const byPlace = new Map([...names].map(([name, short]) => [placeOf(name), short]));
  for (const node of nodesIn(file).slice(1).filter(isMemberName)) {
    if (!renamed.has(node.text) || isGenerated(node)) continue;
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    const { originalSource, originalLine, originalColumn } = origins.findEntry(line, character);
    const source = program.getSourceFile(resolve(dirname(path), originalSource));
    const start = source.getPositionOfLineAndCharacter(originalLine, originalColumn);
    if (!source.text.startsWith(node.getText(), start)) {
      throw new Error(`${path}:${line + 1}: cannot find "${node.text}" in the source.`);
    }
    const short = byPlace.get(`${source.fileName}:${start}`);
    if (short) code.update(node.getStart(), node.end, respelt(node, short), { storeName: true });
  }
}

function placeOf(name) {
  return `${name.getSourceFile().fileName}:${name.getStart()}`;
}

/** Angular's compiler describes each class in calls of its own. */
function isGenerated(node) {
  const isDescription = (it) => ts.isCallExpression(it) && /^i0\.ɵɵ/.test(it.expression.getText());
  return !!ts.findAncestor(node, isDescription);
}
