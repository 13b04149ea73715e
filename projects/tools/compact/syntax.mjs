import { dirname } from 'node:path';
import ts from 'typescript';

export function parse(text) {
  return ts.createSourceFile('bundle.mjs', text, ts.ScriptTarget.Latest, true);
}

export function nodesIn(root) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  visit(root);
  return nodes;
}

/** Whether the node names a member, where that is declared or where it is used. */
export function isMemberName(node) {
  const { parent } = node;
  if (ts.isStringLiteral(node)) return parent.argumentExpression === node;
  if (!ts.isIdentifier(node)) return false;
  if (ts.isBindingElement(parent)) {
    const isField = ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken;
    return isField && (parent.propertyName ?? parent.name) === node;
  }
  const namesMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    declaresMember(parent);
  return namesMember && parent.name === node;
}

/** Whether the node is a member of a class or a type. */
export function declaresMember(node) {
  if (ts.isParameter(node)) return ts.isParameterPropertyDeclaration(node, node.parent);
  if (ts.isObjectLiteralExpression(node.parent ?? node)) return false;
  return ts.isClassElement(node) || ts.isTypeElement(node);
}

export function isPrivate(declaration) {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0;
}

/** The text that gives the member at `node` another name. */
export function respelt(node, name) {
  const { parent, text } = node;
  if (ts.isStringLiteral(node)) return `'${name}'`;
  const isShorthand =
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) && !parent.propertyName);
  return isShorthand ? `${name}: ${text}` : name;
}

export function programOf(tsconfig) {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig));
  return ts.createProgram(fileNames, options);
}

export function sourcesOf(program) {
  return program.getSourceFiles().filter((file) => !file.isDeclarationFile);
}

export function isStatic(member) {
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
}

/** Users may add members of their own to these, with any name. */
export function isExtendedByUsers(owner) {
  return /^DynamicValue$|Directive$/.test(owner.name?.text);
}

export function makesType(node) {
  return (
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeLiteralNode(node) ||
    ts.isIntersectionTypeNode(node) ||
    ts.isObjectLiteralExpression(node)
  );
}
