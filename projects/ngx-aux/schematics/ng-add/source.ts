import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';

/** The settings of a `@Component` or an `@NgModule`, in the file where they stand. */
export interface Decorated {
  readonly path: string;
  readonly settings: ts.ObjectLiteralExpression;
}

export function parse(tree: Tree, path: string): ts.SourceFile {
  return ts.createSourceFile(path, tree.readText(path), ts.ScriptTarget.Latest, true);
}

export function find<T extends ts.Node>(node: ts.Node, is: (node: ts.Node) => node is T): T[] {
  const found = is(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...find(child, is)));
  return found;
}

export function setting({ settings }: Decorated, name: string): ts.Expression | undefined {
  return settings.properties
    .filter(ts.isPropertyAssignment)
    .find((property) => property.name.getText() === name)?.initializer;
}

/** The decorated class that a name stands for: in the same file, or one relative import away. */
export function classNamed(tree: Tree, name: ts.Node | undefined): Decorated | undefined {
  if (!name) return undefined;
  let file = name.getSourceFile();
  const imported = find(file, ts.isImportSpecifier).find((it) => it.name.text === name.getText());
  if (imported) {
    const from = imported.parent.parent.parent.moduleSpecifier.getText().slice(1, -1);
    const path = `${posix.join(posix.dirname(file.fileName), from)}.ts`;
    if (!tree.exists(path)) return undefined;
    file = parse(tree, path);
  }
  const className = (imported?.propertyName ?? name).getText();
  const declared = find(file, ts.isClassDeclaration).find((it) => it.name?.text === className);
  const decorator = declared && ts.getDecorators(declared)?.[0];
  const settings = decorator && find(decorator, ts.isObjectLiteralExpression)[0];
  return settings && { path: file.fileName, settings };
}

/** Inserts texts at offsets of the file as it now is, with the line ends that it has. */
export function insert(tree: Tree, path: string, ...edits: [offset: number, text: string][]): void {
  const before = tree.readText(path);
  const lineEnd = before.includes('\r\n') ? '\r\n' : '\n';
  const after = edits
    .sort(([a], [b]) => b - a)
    .reduce(
      (text, [at, added]) => text.slice(0, at) + added.replaceAll('\n', lineEnd) + text.slice(at),
      before,
    );
  // `readText` drops a byte-order mark.
  const mark = tree.read(path)?.[0] === 0xef ? '\uFEFF' : '';
  tree.overwrite(path, mark + after);
}
