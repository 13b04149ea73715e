import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { Decorated, classNamed, find, insert, parse, setting } from './source';

const FADER = '<aux-fader min="-60" max="12" value="0" label="Gain" />';

/** What marks the two templates that `ng new` writes. */
const PLACEHOLDER = /is only a placeholder|<h1>Hello, {{ title\(\) }}<\/h1>/;

/** The component or the module that `main` bootstraps. */
export function rootOf(tree: Tree, main: string): Decorated | undefined {
  const bootstrap = find(parse(tree, main), ts.isCallExpression).find(({ expression }) =>
    /\bbootstrap(Application|Module)$/.test(expression.getText()),
  );
  return classNamed(tree, bootstrap?.arguments[0]);
}

/** False if its `imports` are no plain list. */
export function importElements(tree: Tree, root: Decorated): boolean {
  const { path, settings } = root;
  const imports = setting(root, 'imports');
  if (imports?.getText().includes('AuxElementsModule')) return true;
  if (imports && !ts.isArrayLiteralExpression(imports)) return false;

  const last = imports?.elements.at(-1);
  const listed: [number, string] = imports
    ? [last?.end ?? imports.end - 1, `${last ? ', ' : ''}AuxElementsModule`]
    : [settings.properties.pos, '\n  imports: [AuxElementsModule],'];
  const end = find(settings.getSourceFile(), ts.isImportDeclaration).at(-1)?.end ?? 0;
  insert(tree, path, listed, [end, "\nimport { AuxElementsModule } from 'ngx-aux/elements';"]);
  return true;
}

/** Only into a template that the user has not made their own. */
export function addFirstFader(tree: Tree, root: Decorated): void {
  const bootstrapped = setting(root, 'bootstrap');
  const component = bootstrapped ? classNamed(tree, find(bootstrapped, ts.isIdentifier)[0]) : root;
  if (!component) return;
  const isFresh = (text: string): boolean => PLACEHOLDER.test(text) && !text.includes('<aux-');

  const inline = setting(component, 'template');
  if (inline && ts.isNoSubstitutionTemplateLiteral(inline) && isFresh(inline.text)) {
    insert(tree, component.path, [inline.getStart() + 1, `\n    ${FADER}`]);
  }
  const url = setting(component, 'templateUrl');
  if (!url || !ts.isStringLiteralLike(url)) return;
  const path = posix.join(posix.dirname(component.path), url.text);
  if (tree.exists(path) && isFresh(tree.readText(path))) insert(tree, path, [0, `${FADER}\n\n`]);
}
