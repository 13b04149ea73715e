// Gives each member the first short name that no other member of the same object has. The same few
// letters then stand everywhere, which is what gzip rewards.
import ts from 'typescript';
import {
  declaresMember,
  isExtendedByUsers,
  isStatic,
  makesType,
  nodesIn,
  sourcesOf,
} from './syntax.mjs';

/** In the order in which a minifier hands them to variables. AUX has `q`, `x`, `y` and `z`. */
const SMALL = [...'tesniroachufldpgbmwvkj'];
const CAPITAL = [...'SENOTMADPCIRFWLBUVHGKXYZJQ'];
const pairsOf = (firsts) => firsts.flatMap((first) => SMALL.map((second) => first + second));

/** No name of the source, of AUX or of the platform is spelt like one of these. */
const REUSED = [...SMALL, ...CAPITAL, ...pairsOf(['_'])];
const UNIQUE = pairsOf(['$', ...CAPITAL]);

/**
 * The short name for each name in the source.
 * @param members For each member, its names in the source. The first members get the first letters.
 */
export function spellingsOf(members, program) {
  const { neighbours, loners } = companyOf(members, program);
  const spellings = new Map(
    members.filter((it) => loners.has(it)).map((it, index) => [it, UNIQUE[index]]),
  );
  for (const member of members.filter((it) => !loners.has(it))) {
    const taken = neighbours.get(member).map((it) => spellings.get(it));
    spellings.set(
      member,
      REUSED.find((it) => !taken.includes(it)),
    );
  }
  if ([...spellings.values()].includes(undefined)) throw new Error('The short names have run out.');
  return new Map([...spellings].flatMap(([names, short]) => names.map((name) => [name, short])));
}

/** Which members stand together in an object, and which may turn up in any. */
function companyOf(members, program) {
  const checker = program.getTypeChecker();
  const declared = new Map(members.flatMap((names) => names.map(({ parent }) => [parent, names])));
  const membersOf = (node) => {
    const type = checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type])
      .flatMap((it) => it.getProperties())
      .flatMap((it) => it.declarations ?? [])
      .map((it) => declared.get(it))
      .filter(Boolean);
  };
  const neighbours = new Map(members.map((it) => [it, []]));
  const loners = new Set(members.filter((names) => names.some(hasUnknownCompany)));
  for (const node of sourcesOf(program).flatMap(nodesIn)) {
    if (isMerged(node)) membersOf(node).forEach((it) => loners.add(it));
    const together = makesType(node) ? membersOf(node) : [];
    for (const member of together) neighbours.get(member).push(...together);
  }
  return { neighbours, loners };
}

/** An optional member is asked of objects that lack it, and must not find another there. */
function hasUnknownCompany({ parent }) {
  if (!declaresMember(parent)) return false;
  if (!ts.isClassLike(parent.parent) && !ts.isParameter(parent)) return !!parent.questionToken;
  const isOptional = parent.questionToken && ts.isMethodDeclaration(parent);
  return (
    isOptional || isStatic(parent) || isExtendedByUsers(ts.findAncestor(parent, ts.isClassLike))
  );
}

/** Its members are copied in among those of another, and it may have more than its type tells. */
function isMerged({ parent }) {
  if (!parent) return false;
  const isAssigned = ts.isCallExpression(parent) && parent.expression.getText() === 'Object.assign';
  return isAssigned || ts.isSpreadAssignment(parent);
}
