import { Rule, Tree, chain, noop } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import { posix } from 'node:path';
import ts from 'typescript';
import { find, insert, parse } from './source';

export const AUX = '@deutschesoft/aux-widgets';

/** The module that defines the tags in every version. The package's own does so only before 1.3. */
const TAGS = '/src/index.sideeffects.js';

const LOAD = "{ load: () => import('./aux-widgets') }";

const WIDGETS = `// provideAux loads this file in the browser. For a smaller download, import single widgets instead:
// import '${AUX}/src/components/fader.registration.js';
import '${AUX}${TAGS}';
import '${AUX}/src/components/colorpickerdialog.registration.js';
`;

/** Adds `provideAux`, and has it load AUX unless the application imports that itself. */
export function provideAndLoadAux(project: string, main: string): Rule {
  return (tree) => {
    const filesWith = (text: string): string[] => sourcesWith(tree, posix.dirname(main), text);
    const importing = filesWith(`'${AUX}`);
    const definesTags = importing.map((path) => mendImports(tree, path)).includes(true);
    const [isProvided] = filesWith('provideAux(');
    if (isProvided) return definesTags ? noop() : importAux(main);
    const config = definesTags ? '' : LOAD;
    return chain([
      addRootProvider(
        project,
        ({ code, external }) => code`${external('provideAux', 'ngx-aux')}(${config})`,
      ),
      definesTags ? noop() : addWidgets(main),
    ]);
  };
}

function sourcesWith(tree: Tree, folder: string, text: string): string[] {
  const found: string[] = [];
  tree.getDir(folder).visit((path) => {
    if (!/(?<!\.spec|\.d)\.ts$/.test(path) || path.includes('/node_modules/')) return;
    if (tree.readText(path).replaceAll('"', "'").includes(text)) found.push(path);
  });
  return found;
}

/** Points imports of the package that take nothing from it at its tags. Tells whether the file now defines any. */
function mendImports(tree: Tree, path: string): boolean {
  const ends = find(parse(tree, path), ts.isStringLiteral)
    .filter(({ text, parent }) => text === AUX && takesNothing(parent))
    .map(({ end }): [number, string] => [end - 1, TAGS]);
  if (ends.length > 0) insert(tree, path, ...ends);
  return /\.(sideeffects|registration)(\.js)?['"]/.test(tree.readText(path));
}

function takesNothing(node: ts.Node): boolean {
  if (ts.isImportDeclaration(node)) return !node.importClause;
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword)
    return false;
  const use = ts.isAwaitExpression(node.parent) ? node.parent.parent : node.parent;
  return ts.isExpressionStatement(use) || ts.isVoidExpression(use) || ts.isArrowFunction(use);
}

function importAux(main: string): Rule {
  return (tree) => {
    // These must stay at the top.
    const directives = /^(\/\/\/.*\r?\n)*/.exec(tree.readText(main))?.[0] ?? '';
    insert(tree, main, [directives.length, `import '${AUX}${TAGS}';\n`]);
  };
}

function addWidgets(main: string): Rule {
  return (tree) => {
    const [providers] = sourcesWith(tree, posix.dirname(main), LOAD);
    const path = posix.join(posix.dirname(providers), 'aux-widgets.ts');
    if (tree.exists(path)) insert(tree, path, [0, WIDGETS]);
    else tree.create(path, WIDGETS);
  };
}
