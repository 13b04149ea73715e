// What the compiler writes for a class says more than is needed.
import ts from 'typescript';
import { isStatic } from './syntax.mjs';

export function trimClasses(file, code) {
  for (const owner of file.statements.filter(ts.isClassDeclaration)) {
    for (const field of owner.members.filter(isSetByConstructor)) {
      code.remove(field.getFullStart(), field.end);
    }
    // A minifier sets a letter aside for a class's own name, and so its methods would call their
    // parameters otherwise than functions do.
    if (!owner.members.some(runsAtOnce)) {
      code.update(owner.getStart(), owner.name.end, `const ${owner.name.text} = class`);
      code.appendLeft(owner.end, ';');
    }
  }
}

/** Such a field needs no declaration to give all instances one shape. */
function isSetByConstructor(member) {
  if (!ts.isPropertyDeclaration(member) || member.initializer) return false;
  const statements = member.parent.members.find(ts.isConstructorDeclaration)?.body.statements ?? [];
  return statements.some((it) => it.getText().startsWith(`this.${member.name.getText()} = `));
}

/** It runs before the class has been assigned to its name. */
function runsAtOnce(member) {
  return (
    ts.isClassStaticBlockDeclaration(member) ||
    (isStatic(member) && ts.isPropertyDeclaration(member))
  );
}
