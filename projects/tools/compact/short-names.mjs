// A minifier keeps the names of members, since it cannot know who else uses them. Here the members
// that only the main bundle knows get short names.
import ts from 'typescript';
import { nodesIn, parse } from './syntax.mjs';

/** These files describe AUX's objects, whose names are not ours. */
const FOREIGN = /widgets\/(aux-internals|aux-widget|select-widget)\.ts$/;

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function useShortNames(file, code, { folder, program, otherBundles }) {
  const own = ownMembersIn(folder, program);
  const [inside, outside] = [nodesIn(file), otherBundles.map(parse).flatMap(nodesIn)];
  // Text may be used as a key.
  const texts = [...inside, ...outside].filter(ts.isStringLiteralLike);
  for (const { text } of [...texts, ...outside.filter(isMemberName)]) own.delete(text);

  const renamed = inside.filter((it) => isMemberName(it) && own.has(it.text));
  const names = [...new Set(renamed.map((it) => it.text))];
  for (const node of renamed) {
    const to = shortName(names.indexOf(node.text)) + (isShorthand(node) ? `: ${node.text}` : '');
    code.update(node.getStart(), node.end, to, { storeName: true });
  }
}

/** The names that are declared in `folder` and nowhere else, by types that no user can reach. */
function ownMembersIn(folder, program) {
  const [own, foreign] = [new Set(), publicMembersOf(`${folder}public-api.ts`, program)];
  for (const file of program.getSourceFiles()) {
    const isOurs = file.fileName.startsWith(folder) && !FOREIGN.test(file.fileName);
    if (!isOurs && !file.isDeclarationFile && !FOREIGN.test(file.fileName)) continue;
    for (const member of nodesIn(file).filter(isMember)) {
      // An object of others is described where it is used, by a type with no name.
      const isNamed = !ts.isTypeLiteralNode(member.parent);
      (isOurs && isNamed ? own : foreign).add(member.name.text);
    }
  }
  return new Set([...own].filter((name) => !foreign.has(name) && !/^(ng|ɵ)/.test(name)));
}

/** The members of all that the public exports name, however indirectly. */
function publicMembersOf(entry, program) {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  const symbols = new Set(exported.filter(({ name }) => !name.startsWith('ɵ')));
  const members = new Set();
  const visit = (node) => {
    const isPrivate =
      isMember(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
    if (ts.isBlock(node) || isPrivate) return;
    if (isMember(node)) members.add(node.name.text);
    const named = ts.isExpressionWithTypeArguments(node) ? node.expression : node.typeName;
    if (named) symbols.add(checker.getSymbolAtLocation(named));
    ts.forEachChild(node, visit);
  };
  for (const symbol of symbols) {
    const real = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    real.declarations?.filter((it) => !it.getSourceFile().isDeclarationFile).forEach(visit);
  }
  return members;
}

function isMember(node) {
  const isDeclared =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent ?? node);
  return isDeclared && node.name !== undefined && ts.isIdentifier(node.name);
}

function isMemberName(node) {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return false;
  if (ts.isBindingElement(parent)) {
    const isField = ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken;
    return isField && (parent.propertyName ?? parent.name) === node;
  }
  const namesMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isClassElement(parent) ||
    ts.isObjectLiteralElement(parent);
  return namesMember && parent.name === node;
}

function isShorthand({ parent }) {
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) && !parent.propertyName)
  );
}

/** No name of the source, of AUX or of the platform is spelt so. */
function shortName(index) {
  const [round, letter] = [Math.floor(index / LETTERS.length), LETTERS[index % LETTERS.length]];
  return round === 0 ? `$${letter}` : round === 1 ? `${letter}$` : `$${letter}${round}`;
}
