// A minifier keeps a named constant, which costs more than the number or table that it names.
import ts from 'typescript';
import { nodesIn } from './syntax.mjs';

/** Nothing but a constant of a module is spelt so, and so none is shadowed. */
const CONSTANT = /^[A-Z][A-Z_]+(\$\d+)?$/;

export function inlineConstants(file, code) {
  const identifiers = nodesIn(file).filter(ts.isIdentifier);
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const [{ name, initializer }, other] = statement.declarationList.declarations;
    if (other || !initializer || !CONSTANT.test(name.text)) continue;
    const uses = identifiers.filter((it) => it.text === name.text && it !== name);
    const isWorthIt = isNumber(initializer) || (isData(initializer) && uses.length === 1);
    if (!isWorthIt || !uses.every(isRead)) continue;
    code.remove(statement.getFullStart(), statement.end);
    for (const use of uses) code.update(use.getStart(), use.end, `(${initializer.getText()})`);
  }
}

function isNumber(node) {
  return /^\d[\d_.e */-]*$/.test(node.getText());
}

/** Text, a pattern with no state, or a table of those and of numbers. */
function isData(node) {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isData);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((it) => ts.isPropertyAssignment(it) && isData(it.initializer));
  }
  if (ts.isRegularExpressionLiteral(node)) return !/[gy]\w*$/.test(node.text);
  return ts.isStringLiteral(node) || isNumber(node);
}

function isRead(identifier) {
  const { parent } = identifier;
  return parent.name !== identifier && !ts.isExportSpecifier(parent);
}
