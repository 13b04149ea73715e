// A minifier keeps a function that only names one expression for one caller.
import ts from 'typescript';
import { isMemberName, nodesIn } from './syntax.mjs';

export function inlineFunctions(file, code) {
  const variables = variablesIn(file);
  const edited = new Set();
  for (const declaration of file.statements.filter(isOneExpression)) {
    const { name, parameters, body } = declaration;
    const [use, other] = variables.filter((it) => it.text === name.text && it !== name);
    const call = use?.parent;
    if (other || !call || !ts.isCallExpression(call) || call.expression !== use) continue;
    const caller = ts.findAncestor(call, ({ parent }) => parent === file);
    if (caller === declaration || edited.has(declaration) || edited.has(call)) continue;
    if (!meansTheSame(declaration, call, caller)) continue;

    const { expression } = body.statements[0];
    const given = new Map(
      parameters.map((it, index) => [it.name.text, call.arguments[index].getText()]),
    );
    for (const node of variablesIn(expression).filter((it) => given.has(it.text))) {
      const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ` : '';
      code.update(node.getStart(), node.end, key + given.get(node.text));
    }
    code
      .remove(declaration.getFullStart(), expression.getStart())
      .remove(expression.end, declaration.end);
    code.prependRight(expression.getStart(), '(').appendLeft(expression.end, ')');
    code
      .remove(call.getStart(), call.end)
      .move(expression.getStart(), expression.end, call.getStart());
    // What has moved, or has been moved into, is left for the next round.
    for (const node of [caller, ...nodesIn(declaration)]) edited.add(node);
  }
}

function isOneExpression(node) {
  if (!ts.isFunctionDeclaration(node) || node.modifiers || node.asteriskToken) return false;
  const [first, second] = node.body.statements;
  const isPlain = (it) => ts.isIdentifier(it.name) && !it.initializer && !it.dotDotDotToken;
  const isOwnScope = (it) => it.kind === ts.SyntaxKind.ThisKeyword || it.text === 'arguments';
  const isReturn = first && !second && ts.isReturnStatement(first) && first.expression;
  return isReturn && node.parameters.every(isPlain) && !nodesIn(node).some(isOwnScope);
}

/** Whether each argument is a name that keeps its value, and no name comes to mean another. */
function meansTheSame({ parameters, body }, call, caller) {
  const own = parameters.map(({ name }) => name.text);
  const given = call.arguments.map((it) => (ts.isIdentifier(it) ? it.text : undefined));
  if (given.length !== own.length || given.includes(undefined)) return false;
  const [inside, around] = [variablesIn(body), variablesIn(caller)];
  const inner = inside.filter(isDeclared).map(({ text }) => text);
  const free = inside.map(({ text }) => text).filter((it) => ![...own, ...inner].includes(it));
  return (
    !inner.some((it) => own.includes(it) || given.includes(it)) &&
    !inside.some((it) => ts.isAssignmentTarget(it) && own.includes(it.text)) &&
    !around.some((it) => ts.isAssignmentTarget(it) && given.includes(it.text)) &&
    !around.some((it) => isDeclared(it) && free.includes(it.text)) &&
    !nodesIn(body).some(mayOutlastCall)
  );
}

/** Such a closure would keep the caller's variables alive. */
function mayOutlastCall(node) {
  const callee = node.parent.expression?.name?.text ?? '';
  return ts.isFunctionLike(node) && !/^(every|filter|find\w*|flatMap|map|some)$/.test(callee);
}

function variablesIn(root) {
  const isAlsoVariable = (it) => ts.isShorthandPropertyAssignment(it.parent) || isDeclared(it);
  return nodesIn(root)
    .filter(ts.isIdentifier)
    .filter((it) => !isMemberName(it) || isAlsoVariable(it));
}

function isDeclared(node) {
  const { parent } = node;
  const declares = [
    ts.isVariableDeclaration,
    ts.isParameter,
    ts.isBindingElement,
    ts.isFunctionDeclaration,
  ];
  return parent.name === node && declares.some((is) => is(parent));
}
