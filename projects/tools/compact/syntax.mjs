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
