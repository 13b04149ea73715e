// A minifier keeps the names of members, since it cannot know who else uses them. Here the primary
// entry point's members that no user can reach get short names, in every bundle that uses them.
// So do the store's members that never leave their class.
import ts from 'typescript';
import { MemberGroups } from './member-groups.mjs';
import { spellingsOf } from './spellings.mjs';
import { declaresMember, isExtendedByUsers, isPrivate, nodesIn, sourcesOf } from './syntax.mjs';

/** The functions whose second argument names a member of the first. */
const TAKES_KEY = /^(hasMethod$|Object[.]|Reflect[.])/;

/**
 * The new name for each name in the source that gets one.
 * @param folder Holds the primary entry point's source.
 */
export function shortNames(program, folder) {
  const isPrimary = (node) => node.getSourceFile().fileName.startsWith(folder);
  const members = new MemberGroups(program, isPrimary);
  const groups = members
    .list()
    .filter((it) => it.names.some(isPrimary) || (it.names.every(isStores) && isLocal(it)));
  const kept = new Set([
    ...members.untyped,
    ...sourcesOf(program).flatMap(nodesIn).flatMap(keysIn),
  ]);

  // Another entry point that describes one of our objects by a type of its own may mean any class.
  const isAboutOurs = ({ source, member }) =>
    source.symbol?.declarations?.some(isPrimary) || member.declarations?.some(isInspectors);
  const claimed = new Set(
    members.claims
      .filter((claim) => isAboutOurs(claim) && !claim.member.declarations?.some(isPrimary))
      .map(({ member }) => member.name),
  );

  // Members of one name stay or go together, unless their types prove them apart too.
  const shared = new Map();
  const unclaimed = groups.filter(({ names }) => !claimed.has(names[0].text));
  const others = unclaimed.filter((it) => !isLocal(it));
  const stays = ({ names, isFixed }) => isFixed || /^(ng|ɵ)/.test(names[0].text);
  for (const [text, same] of groupBy(others, ({ names }) => names[0].text)) {
    const staying = same.filter(stays).flatMap(({ names }) => names);
    const going = same.filter((it) => !stays(it)).flatMap(({ names }) => names);
    if (going.length > 0 && !mayMeet(going, staying, program.getTypeChecker()))
      shared.set(text, going);
  }
  const uses = (names) => names.filter(isPrimary).length;
  const free = [...shared.values()]
    .filter((names) => !kept.has(names[0].text))
    .filter((names) => names.some((name) => isPrimary(name) && declaresMember(name.parent)))
    .sort((a, b) => uses(b) - uses(a));
  const local = unclaimed
    .filter(isLocal)
    .map(({ names }) => names)
    .sort((a, b) => placeInClass(a) - placeInClass(b));
  return spellingsOf([...local, ...free], program);
}

/** Whether an object that has one of the first names could be taken for one that has one of the second. */
function mayMeet(names, others, checker) {
  const ownerOf = ({ parent }) => {
    const isUse = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
    const owner = ts.isParameter(parent) ? parent.parent.parent : parent.parent;
    return checker.getTypeAtLocation(isUse ? parent.expression : owner).getNonNullableType();
  };
  const [first, second] = [names, others].map((it) => [...new Set(it.map(ownerOf))]);
  const fits = (from, to) => checker.isTypeAssignableTo(from, to);
  return first.some((a) => second.some((b) => fits(a, b) || fits(b, a)));
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

function isStores(node) {
  return node.getSourceFile().fileName.includes('/ngx-aux/backends/store/');
}

function isInspectors(node) {
  return node.getSourceFile().fileName.includes('/ngx-aux/devtools/');
}

/** Whether it is private, and used only in its class. */
function isLocal({ names, isFixed }) {
  const [declared, other] = names.map(({ parent }) => parent).filter(declaresMember);
  if (isFixed || !declared || other || !isPrivate(declared)) return false;
  const owner = ts.findAncestor(declared, ts.isClassLike);
  const isInside = (name) => ts.findAncestor(name, (it) => it === owner);
  return !isExtendedByUsers(owner) && names.every(isInside);
}

/** Parameters come first, so that all constructors begin alike. */
function placeInClass(names) {
  const { parent } = names.find((name) => declaresMember(name.parent));
  return ts.isParameter(parent) ? parent.pos - parent.getSourceFile().end : parent.pos;
}

/** The member that a text names, as in `'name' in it` and `hasMethod(it, 'name')`. */
function keysIn(node) {
  if (!ts.isStringLiteralLike(node)) return [];
  const { parent, text } = node;
  const isKey = parent.arguments?.[1] === node && TAKES_KEY.test(parent.expression.getText());
  return isKey || parent.operatorToken?.kind === ts.SyntaxKind.InKeyword ? [text] : [];
}
