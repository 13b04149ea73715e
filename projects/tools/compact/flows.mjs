// Types are structural, so members of two types are one member wherever a value of the first is
// taken for the second. These are the places in the source where that happens.
import ts from 'typescript';
import { makesType } from './syntax.mjs';

const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;

/** The pairs `[from, to]` of types between which a value passes at this node. */
export function flowsAt(node, checker) {
  const typeOf = (it) => checker.getTypeAtLocation(it);
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
    const bases = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
    return bases.map((base) => [typeOf(node), typeOf(base)]);
  }
  if (node.typeArguments) return constraintsOn(node, checker);
  return [];
}

/**
 * The pairs of a type of the primary entry point and one of another that could be taken for each
 * other. Values also pass between them where the checker does not see it, as through a provider.
 */
export function likenessesAmong(nodes, isPrimary, checker) {
  const shapes = nodes.filter(makesType).map((node) => {
    const type = checker.getTypeAtLocation(node);
    const required = type.getProperties().filter((it) => !(it.flags & ts.SymbolFlags.Optional));
    return { node, type, required: required.map(({ name }) => name) };
  });
  // So many names in common are no accident, even where a type argument keeps the types apart.
  const fits = (from, { type, required }) =>
    required.length > 0 &&
    required.every((name) => from.type.getProperty(name)) &&
    (required.length > 2 || checker.isTypeAssignableTo(from.type, type));
  const named = shapes.filter(({ node }) => isPrimary(node) && node.name);
  const others = shapes.filter(({ node }) => !isPrimary(node));
  return named
    .flatMap((ours) =>
      others.flatMap((other) =>
        [
          [ours, other],
          [other, ours],
        ].filter(([from, to]) => fits(from, to)),
      ),
    )
    .map((pair) => pair.map(({ type }) => type));
}

/** The types that the value of an expression is taken for. */
export function destinationsOf(node, checker) {
  const { parent } = node;
  const types = [checker.getContextualType(node, ts.ContextFlags.SkipBindingPatterns)];
  // Of two alternatives, the checker may keep only the wider type.
  if (isAlternative(node)) types.push(checker.getTypeAtLocation(parent));
  if (ts.isArrayLiteralExpression(parent)) {
    types.push(checker.getTypeAtLocation(parent).getNumberIndexType());
  }
  if (ts.isReturnStatement(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    types.push(checker.getSignatureFromDeclaration(owner).getReturnType());
  }
  if (parent.arguments?.includes(node)) {
    // As it is declared, since a type argument hides the constraint by which the callee reads it.
    const parameters = checker.getResolvedSignature(parent).declaration?.parameters;
    const parameter = parameters?.[parent.arguments.indexOf(node)];
    if (parameter && !parameter.dotDotDotToken) types.push(checker.getTypeAtLocation(parameter));
  }
  return types.filter(Boolean);
}

function isAlternative(node) {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return node !== parent.condition;
  const operator = parent.operatorToken?.kind;
  if (operator === AmpersandAmpersandToken) return node === parent.right;
  return operator === BarBarToken || operator === QuestionQuestionToken;
}

function constraintsOn(node, checker) {
  const generic = checker.getTypeAtLocation(node);
  const parameters = generic.target?.typeParameters ?? [];
  return parameters
    .map((parameter, index) => [
      checker.getTypeArguments(generic)[index],
      parameter.getConstraint(),
    ])
    .filter(([, constraint]) => constraint);
}
