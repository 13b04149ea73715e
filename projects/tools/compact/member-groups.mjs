// Finds the members that must bear one name, and those whose name someone else relies on.
import ts from 'typescript';
import { destinationsOf, flowsAt, likenessesAmong } from './flows.mjs';
import { isMemberName, isPrivate, nodesIn, sourcesOf } from './syntax.mjs';

/** These files describe AUX's objects, or one that all copies of the library on a page share. */
const FOREIGN = /src\/(widgets\/(aux-internals|aux-widget|select-widget)|values\/frames)\.ts$/;

const { Any, Unknown, NonPrimitive, Object: Structured, Intersection } = ts.TypeFlags;
const UNTYPED = Any | Unknown | NonPrimitive;

export class MemberGroups {
  /** What is asked of objects of no known type. Any member of that name may be meant. */
  untyped = new Set();
  /** Each member that a cast gives to an object, with that object's own type. */
  claims = [];

  #checker;
  #names = [];
  #leaders = new Map();
  #fixed = new Set();
  #related = new Map();
  #exposed = new Set();
  #probed = new Set();
  #implemented = new Set();
  #internal = new Set();

  constructor(program, isPrimary) {
    const checker = (this.#checker = program.getTypeChecker());
    const nodes = sourcesOf(program).flatMap(nodesIn);
    const implemented = nodes.filter((it) => it.token === ts.SyntaxKind.ImplementsKeyword);
    for (const base of implemented.flatMap(({ types }) => types)) {
      this.#implemented.add(checker.getTypeAtLocation(base).symbol);
    }
    nodes.forEach((node) => this.#visit(node));
    for (const [from, to] of likenessesAmong(nodes, isPrimary, checker)) this.#relate(from, to);
    // A template may read all that its component shows.
    for (const owner of nodes.filter(isComponent)) this.#expose(checker.getTypeAtLocation(owner));
    const exported = program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.endsWith('/public-api.ts'))
      .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file)));
    const real = (it) => (it.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(it) : it);
    const isInternal = ({ name }) => name.startsWith('ɵ');
    this.#internal = new Set(exported.filter(isInternal).map(real));
    for (const symbol of exported.filter((it) => !isInternal(it)).map(real)) {
      this.#expose(checker.getTypeOfSymbol(symbol));
      this.#expose(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }

  /** Each group's names, as they stand in the source, and whether they have to stay. */
  list() {
    const fixed = new Set([...this.#fixed].map((it) => this.#leaderOf(it)));
    const groups = new Map();
    for (const name of this.#names) {
      const leader = this.#leaderOf(name);
      if (!groups.has(leader)) groups.set(leader, { names: [], isFixed: fixed.has(leader) });
      groups.get(leader).names.push(name);
    }
    return [...groups.values()];
  }

  #visit(node) {
    const checker = this.#checker;
    if (node.parent && isMemberName(node)) {
      const declarations = this.#declarationsAt(node);
      this.#names.push(node);
      this.#join([node, ...declarations]);
      if (declarations.length === 0) this.untyped.add(node.text);
    }
    if (hasComputedName(node, checker)) {
      const types = this.#partsOf(checker.getTypeAtLocation(node.expression));
      for (const type of types) type.getProperties().forEach((it) => this.#fix(it));
    }
    for (const [from, to] of flowsAt(node, checker)) this.#relate(from, to);
    if (!isValue(node)) return;
    const from = checker.getTypeAtLocation(node);
    for (const to of destinationsOf(node, checker)) {
      this.#pass(from, to, ts.isAssertionExpression(node.parent));
    }
  }

  /** A value is taken for another type, at which point either may be unknown. */
  #pass(from, to, isCast) {
    this.#relate(from, to);
    const [sources, targets] = [this.#partsOf(from), this.#partsOf(to)];
    if (sources.some(isUntyped)) targets.forEach((it) => this.#probe(it));
    // Whoever gets plain data with no type may read it by its keys.
    if (targets.some(isUntyped)) this.#expose(from, true);
    for (const source of isCast ? sources : []) {
      const claimed = targets.flatMap((it) => it.getProperties());
      for (const member of claimed.filter(({ name }) => !source.getProperty(name))) {
        if (mayHaveMore(source) || isUntyped(source)) this.#probeMember(member);
        if (!member.declarations?.some(isOfClass)) this.claims.push({ source, member });
      }
    }
  }

  #declarationsAt(name) {
    const checker = this.#checker;
    const { parent } = name;
    const isUse = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
    if (!isUse && !ts.isBindingElement(parent)) return [parent];
    const owner = checker.getTypeAtLocation(isUse ? parent.expression : parent.parent);
    return this.#partsOf(checker.getApparentType(owner.getNonNullableType())).flatMap(
      (type) => checker.getPropertyOfType(type, name.text)?.declarations ?? [],
    );
  }

  #relate(from, to) {
    if (from === to) return;
    const seen = this.#related.get(from) ?? new Set();
    if (seen.has(to)) return;
    this.#related.set(from, seen.add(to));
    const [sources, targets] = [this.#partsOf(from), this.#partsOf(to)];
    for (const source of sources.filter((it) => !targets.includes(it))) {
      for (const target of targets) this.#relateParts(source, target);
    }
  }

  #relateParts(from, to) {
    const checker = this.#checker;
    if (to.getStringIndexType()) this.#expose(from, true);
    for (const inner of this.#argumentsOf(from)) {
      for (const other of this.#argumentsOf(to)) this.#relate(inner, other);
    }
    if (from.target && from.target === to.target && from.objectFlags & ts.ObjectFlags.Reference)
      return;
    this.#relateCalls(from, to);
    if (isLibrary(from) && isLibrary(to)) return;
    const members = new Map(from.getProperties().map((it) => [it.escapedName, it]));
    for (const wanted of to.getProperties()) {
      const given = members.get(wanted.escapedName);
      if (given) {
        if (isOthers(given) && isOthers(wanted)) continue;
        this.#joinSymbols(given, wanted);
        this.#relate(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(wanted));
      } else if (mayHaveMore(from) && wanted.flags & ts.SymbolFlags.Optional)
        this.#probeMember(wanted);
    }
  }

  #relateCalls(from, to) {
    const checker = this.#checker;
    for (const given of from.getCallSignatures()) {
      for (const wanted of to.getCallSignatures()) {
        this.#relate(given.getReturnType(), wanted.getReturnType());
        const count = Math.max(given.parameters.length, wanted.parameters.length);
        for (let index = 0; index < count; index++) {
          const [passed, taken] = [wanted, given].map(
            (it) => it.parameters[index] && checker.getTypeOfSymbol(it.parameters[index]),
          );
          if (passed && taken) this.#relate(passed, taken);
        }
      }
    }
  }

  /** An object of no known type is read as `type`. */
  #probe(type) {
    if (!isInstance(type) && !isLibrary(type))
      type.getProperties().forEach((it) => this.#probeMember(it));
  }

  #probeMember(member) {
    const [declaration] = member.declarations ?? [];
    const isOurs = declaration && !isForeign(declaration) && !isOfClass(declaration);
    if (!isOurs || this.#probed.has(member) || member.name.startsWith('__@')) return;
    // What our own classes implement describes no object of others.
    if (this.#implemented.has(declaration.parent.symbol)) return;
    this.#probed.add(member);
    this.#fix(member);
    // A description of someone's object goes on in the types that stand beside it.
    for (const type of this.#partsOf(this.#checker.getTypeOfSymbol(member))) {
      const file = type.symbol?.declarations?.[0].getSourceFile();
      if (file === declaration.getSourceFile()) this.#probe(type);
    }
  }

  /** Fixes all that can be reached from a type, short of what is exported with a `ɵ`. */
  #expose(whole, isDataOnly = false) {
    const checker = this.#checker;
    const expose = (type) => this.#expose(type, isDataOnly);
    for (const type of this.#partsOf(whole)) {
      const key = `${type.id} ${isDataOnly}`;
      if (this.#exposed.has(key) || (isDataOnly && hasMethods(type))) continue;
      if (this.#internal.has(type.symbol)) continue;
      this.#exposed.add(key);
      this.#argumentsOf(type).forEach(expose);
      if (isLibrary(type)) continue;
      checker.getIndexInfosOfType(type).forEach((index) => expose(index.type));
      const members = type.getProperties().filter((it) => !it.declarations?.some(isHidden));
      members.forEach((member) => this.#fix(member));
      const calls = isDataOnly
        ? []
        : [...type.getCallSignatures(), ...type.getConstructSignatures()];
      for (const symbol of [...members, ...calls.flatMap((call) => call.parameters)]) {
        if (!symbol.declarations?.some(isForeign)) expose(checker.getTypeOfSymbol(symbol));
      }
      calls.forEach((call) => expose(call.getReturnType()));
    }
  }

  /** The kinds of object that a value of this type may be. */
  #partsOf(type) {
    if (type.isUnion()) return type.types.flatMap((it) => this.#partsOf(it));
    if (type.flags & (UNTYPED | Structured | Intersection)) return [type];
    const constraint =
      type.flags & ts.TypeFlags.Instantiable && this.#checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? this.#partsOf(constraint) : [];
  }

  #argumentsOf(type) {
    if (!(type.objectFlags & ts.ObjectFlags.Reference)) return [];
    return this.#checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
  }

  #fix(symbol) {
    symbol.declarations?.forEach((it) => this.#fixed.add(it));
  }

  /** A member with no declaration is made by a mapped type, from text. */
  #joinSymbols(...symbols) {
    this.#join(symbols.flatMap((it) => it.declarations ?? []));
    if (symbols.some((it) => !it.declarations?.length)) symbols.forEach((it) => this.#fix(it));
  }

  #join(nodes) {
    for (const node of nodes) {
      this.#leaders.set(this.#leaderOf(node), this.#leaderOf(nodes[0]));
      if (isForeign(node)) this.#fixed.add(node);
    }
  }

  #leaderOf(node) {
    const next = this.#leaders.get(node) ?? node;
    if (next === node) return node;
    const leader = this.#leaderOf(next);
    this.#leaders.set(node, leader);
    return leader;
  }
}

function isValue(node) {
  const isName = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent);
  return (
    ts.isExpression(node) && !isName && !ts.isLiteralExpression(node) && !ts.isPartOfTypeNode(node)
  );
}

function isOthers(member) {
  return !!member.declarations?.every(isForeign);
}

function hasComputedName(node, checker) {
  if (!ts.isElementAccessExpression(node) || isMemberName(node.argumentExpression)) return false;
  return !(checker.getTypeAtLocation(node.argumentExpression).flags & ts.TypeFlags.ESSymbolLike);
}

function isForeign(node) {
  const file = node.getSourceFile();
  return file.isDeclarationFile || FOREIGN.test(file.fileName);
}

/** Whether it is a class or an interface of others. */
function isLibrary(type) {
  if (type.isIntersection()) return type.types.every(isLibrary);
  const { flags = 0, declarations } = type.symbol ?? {};
  const isNamed = flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return isNamed
    ? declarations.some(isForeign)
    : !!(type.target?.objectFlags & ts.ObjectFlags.Tuple);
}

function isInstance(type) {
  return !!(type.symbol?.flags & ts.SymbolFlags.Class);
}

/** The built declarations leave out what is marked as internal. */
function isHidden(member) {
  return isPrivate(member) || ts.getJSDocTags(member).some((it) => it.tagName.text === 'internal');
}

function isComponent(node) {
  const decorators = (ts.isClassDeclaration(node) && ts.getDecorators(node)) || [];
  return decorators.some((it) => it.getText().startsWith('@Component'));
}

function isOfClass({ parent }) {
  return ts.isClassLike(parent) || ts.isConstructorDeclaration(parent);
}

function isUntyped(type) {
  return !!(type.flags & UNTYPED);
}

/** Whether it may have members that its type does not tell of. */
function mayHaveMore(type) {
  if (type.isIntersection()) return type.types.some(mayHaveMore);
  return isLibrary(type) || !!type.getStringIndexType();
}

function hasMethods(type) {
  const isMethod = (member) => member.flags & ts.SymbolFlags.Method;
  return !isLibrary(type) && (isInstance(type) || type.getProperties().some(isMethod));
}
