// A minifier keeps the names of members, since it cannot know who else uses them. Here the primary
// entry point's members that no user can reach get short names, in every bundle that uses them.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { MemberGroups } from './member-groups.mjs';
import { spellingsOf } from './spellings.mjs';
import { declaresMember, isExtendedByUsers, isPrivate, nodesIn, sourcesOf } from './syntax.mjs';

/**
 * The new name for each name in the source that gets one.
 * @param folder Holds the primary entry point's source.
 */
export function shortNames(program, folder) {
  const isPrimary = (node) => node.getSourceFile().fileName.startsWith(folder);
  const members = new MemberGroups(program);
  const groups = members.list().filter(({ names }) => names.some(isPrimary));
  const kept = new Set([...members.probed, ...sourcesOf(program).flatMap(nodesIn).flatMap(keysIn)]);

  // A name stays or goes in all of the primary entry point, so that no missed flow can part its uses.
  const shared = new Map();
  for (const { names, isFixed } of groups.filter((it) => !isLocal(it))) {
    const [{ text }] = names;
    if (isFixed || names.some(isForAngular)) kept.add(text);
    shared.set(text, [...(shared.get(text) ?? []), ...names]);
  }
  const uses = (names) => names.filter(isPrimary).length;
  const free = [...shared.values()]
    .filter((names) => !kept.has(names[0].text))
    .filter((names) => names.some((name) => isPrimary(name) && declaresMember(name.parent)))
    .sort((a, b) => uses(b) - uses(a));
  const local = groups
    .filter(isLocal)
    .map(({ names }) => names)
    .sort((a, b) => placeInClass(a) - placeInClass(b));
  return spellingsOf([...local, ...free], program);
}

/** Whether it is private, and used only in its class. */
function isLocal({ names, isFixed }) {
  const [declared, other] = names.map(({ parent }) => parent).filter(declaresMember);
  if (isFixed || !declared || other || !isPrivate(declared)) return false;
  const owner = ts.findAncestor(declared, ts.isClassLike);
  const isInside = (name) => ts.findAncestor(name, (it) => it === owner);
  return !isExtendedByUsers(owner) && names.every(isInside);
}

/** Angular calls it by name, or a component's template may read it. */
function isForAngular({ parent, text }) {
  const owner = declaresMember(parent) && ts.findAncestor(parent, ts.isClassLike);
  const isComponent =
    owner && ts.getDecorators(owner)?.some((it) => it.getText().startsWith('@Component'));
  return /^(ng|ɵ)/.test(text) || (isComponent && !isPrivate(parent));
}

/** Parameters come first, so that all constructors begin alike. */
function placeInClass(names) {
  const { parent } = names.find((name) => declaresMember(name.parent));
  return ts.isParameter(parent) ? parent.pos - parent.getSourceFile().end : parent.pos;
}

/** The members that a text may name: in a template, or as in `'name' in it` and `hasMethod(it, 'name')`. */
function keysIn(node) {
  if (!ts.isStringLiteralLike(node)) return [];
  const { parent, text } = node;
  const setting = ts.findAncestor(node, ts.isDecorator) && parent.name?.getText();
  if (setting === 'templateUrl') {
    const path = join(dirname(node.getSourceFile().fileName), text);
    return readFileSync(path, 'utf8').match(/(?<=\.)\w+/g) ?? [];
  }
  if (setting) return text.match(setting === 'template' ? /(?<=\.)\w+/g : /\w+/g) ?? [];
  const isKey =
    parent.operatorToken?.kind === ts.SyntaxKind.InKeyword || parent.arguments?.[1] === node;
  return isKey ? [text] : [];
}
