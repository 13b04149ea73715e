// An application's minifier shortens `#name`, but not a member that only TypeScript knows to be
// private. So the built bundle gets the first, while the source keeps parameter properties and
// destructuring.
import ts from 'typescript';

export function usePrivateNames(file, code, { folder, program }) {
  const privates = privateMembersIn(folder, program);
  const visit = (node, names) => {
    // The bundler numbers a name that is taken.
    if (ts.isClassLike(node)) names = privates.get(node.name?.text.replace(/\$\d+$/, ''));
    else if (hasOtherThis(node)) names = undefined;
    for (const edit of names ? editsOf(node, names) : []) {
      code.update(edit.node.getStart(), edit.node.end, edit.to);
    }
    ts.forEachChild(node, (child) => visit(child, names));
  };
  visit(file);
}

/** By class, the private members that are reached only through `this`. */
function privateMembersIn(folder, program) {
  const checker = program.getTypeChecker();
  const [members, reached] = [[], new Set()];
  const visit = (node, isInFolder) => {
    if (isInFolder && isPrivateMember(node)) members.push(node);
    if (isForeignAccess(node)) {
      const type = checker.getTypeAtLocation(node.expression ?? node.parent).getNonNullableType();
      const name = (node.argumentExpression ?? node.propertyName ?? node.name).text;
      checker.getPropertyOfType(type, name)?.declarations?.forEach((it) => reached.add(it));
    }
    ts.forEachChild(node, (child) => visit(child, isInFolder));
  };
  for (const file of program.getSourceFiles()) {
    if (!file.isDeclarationFile) visit(file, file.fileName.startsWith(folder));
  }

  const classes = new Map();
  for (const member of members.filter((it) => !reached.has(it))) {
    const owner = ts.findAncestor(member, ts.isClassLike);
    // The inspector reads these of any directive as if it were `auxBind`.
    if (/Directive[.](bindings|host)$/.test(`${owner.name.text}.${member.name.text}`)) continue;
    const names = classes.get(owner.name.text) ?? Object.assign(new Set(), { owner });
    if (names.owner !== owner) throw new Error(`Two classes are named ${owner.name.text}.`);
    classes.set(owner.name.text, names.add(member.name.text));
  }
  return classes;
}

function isPrivateMember(node) {
  const { Private, Static, Ambient } = ts.ModifierFlags;
  const isNamed = (ts.isClassElement(node) || ts.isParameter(node)) && node.name;
  return isNamed && (ts.getCombinedModifierFlags(node) & (Private | Static | Ambient)) === Private;
}

/** `other.name`, `const { name } = other` or `anything['name']`. */
function isForeignAccess(node) {
  if (ts.isPropertyAccessExpression(node)) return !isThis(node.expression);
  if (ts.isElementAccessExpression(node)) return ts.isStringLiteral(node.argumentExpression);
  return (
    ts.isBindingElement(node) &&
    ts.isObjectBindingPattern(node.parent) &&
    ts.isIdentifier(node.propertyName ?? node.name) &&
    !isThis(node.parent.parent.initializer)
  );
}

function editsOf(node, names) {
  const isMember = ts.isClassElement(node) && ts.isClassLike(node.parent);
  if (isMember && !names.has(node.name?.text) && isSetByConstructor(node))
    return [{ node, to: '' }];
  if (isMember || (ts.isPropertyAccessExpression(node) && isThis(node.expression))) {
    return names.has(node.name?.text) ? [{ node: node.name, to: `#${node.name.text}` }] : [];
  }
  if (!ts.isVariableDeclaration(node) || !ts.isObjectBindingPattern(node.name)) return [];
  const isPrivate = ({ name, propertyName = name }) => names.has(propertyName.text);
  if (!isThis(node.initializer) || !node.name.elements.some(isPrivate)) return [];
  // A private name cannot be destructured.
  const parts = node.name.elements.map(({ name, propertyName = name, initializer }) => {
    if (initializer) throw new Error(`Give no default in "${node.getText()}".`);
    return `${name.getText()} = this.${names.has(propertyName.text) ? '#' : ''}${propertyName.text}`;
  });
  return [{ node, to: parts.join(', ') }];
}

/** The compiler declares a field for each parameter property, which only a private name needs. */
function isSetByConstructor(member) {
  const parameters = member.parent.members.find(ts.isConstructorDeclaration)?.parameters ?? [];
  const isBare = ts.isPropertyDeclaration(member) && !member.initializer;
  return isBare && parameters.some(({ name }) => name.text === member.name.text);
}

function hasOtherThis(node) {
  return ts.isFunctionLike(node) && !ts.isArrowFunction(node) && !ts.isClassLike(node.parent);
}

function isThis(node) {
  return node?.kind === ts.SyntaxKind.ThisKeyword;
}
