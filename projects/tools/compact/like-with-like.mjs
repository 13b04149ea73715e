// A minifier joins declarations that stand together, and gzip finds more repeats among them. So the
// functions, which hold from the start wherever they stand, go first, and as arrows where they can.
import ts from 'typescript';
import { nodesIn } from './syntax.mjs';

export function putLikeWithLike(file, code) {
  const start = file.statements.findLast(ts.isImportDeclaration).end;
  const functions = file.statements.filter(ts.isFunctionDeclaration);
  const arrows = functions.filter(canBeArrow);
  for (const { name, body, parent, pos } of arrows) {
    const keyword = parent.text.lastIndexOf('function', name.getStart());
    if (keyword < pos) throw new Error(`Cannot find the start of ${name.text}.`);
    code.update(keyword, name.end, `const ${name.text} = `);
    code.appendLeft(body.getStart(), '=> ').appendLeft(body.end, ';');
  }
  const symbols = file.statements.filter(isSymbol);
  const moved = [...symbols, ...arrows, ...functions.filter((it) => !arrows.includes(it))];
  const first = file.statements.find((it) => it.pos >= start && !moved.includes(it));
  for (const { pos, end } of moved) if (end !== first.pos) code.move(pos, end, first.pos);
}

function canBeArrow(declaration) {
  const isOwnScope = (node) => node.kind === ts.SyntaxKind.ThisKeyword || node.text === 'arguments';
  return (
    !declaration.modifiers && !declaration.asteriskToken && !nodesIn(declaration).some(isOwnScope)
  );
}

function isSymbol(statement) {
  return /^const [\w$]+ = Symbol\(\);$/.test(statement.getText());
}
