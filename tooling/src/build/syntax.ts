// Questions about a built module's syntax tree.
import ts from 'typescript';

/** Every node under `root`, and `root` itself. A node comes after those inside it. */
export function nodesIn(root: ts.Node, found: ts.Node[] = []): ts.Node[] {
  ts.forEachChild(root, (child) => void nodesIn(child, found));
  found.push(root);
  return found;
}

/** Whether a node is the name of a variable, and not that of a member. */
export function isVariable(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName !== node;
  const hasMemberName =
    ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isClassElement(parent);
  return !hasMemberName || parent.name !== node;
}

/** The places under `root` that name this variable, or another with the same name. */
export function mentionsOf(name: string, root: ts.Node): ts.Identifier[] {
  return nodesIn(root)
    .filter(isVariable)
    .filter(({ text }) => text === name);
}

/** Whether this mention of a variable declares it. */
export function isDeclared(mention: ts.Identifier): boolean {
  const parent = mention.parent as ts.NamedDeclaration;
  return parent.name === mention && !ts.isShorthandPropertyAssignment(parent);
}

/** Whether an expression is what a call calls. */
export function isCallee(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

/** Whether a variable or a member gets a new value here, as by `=`, `+=` or `++`, also inside a pattern. */
export function isAssigned(node: ts.Node): boolean {
  // TypeScript has this function, but leaves it out of its types.
  return (ts as unknown as { isAssignmentTarget(node: ts.Node): boolean }).isAssignmentTarget(node);
}

/** Whether a function's body would mean something else in an arrow, or in another function. */
export function needsOwnThis(fn: ts.Node): boolean {
  return nodesIn(fn).some(
    (node) => node.kind === ts.SyntaxKind.ThisKeyword || (isVariable(node) && node.text === 'arguments'),
  );
}

function hasEffect(node: ts.Node): boolean {
  const waits = ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  return waits || ts.isCallLikeExpression(node) || ts.isDeleteExpression(node);
}

/** Whether `body` reaches this mention before it has done anything, so that a member cannot have changed by then. */
export function isReadAtOnce(mention: ts.Identifier, body: ts.Node): boolean {
  if (isDeclared(mention) || isAssigned(mention)) return false;
  // As a member, it would be called with its object as `this`.
  if (isCallee(mention)) return false;
  const mayRunLater = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) || ts.isIterationStatement(node, false);
  return !nodesIn(body).some((node) =>
    node.end <= mention.pos
      ? hasEffect(node) || isAssigned(node)
      : node.pos <= mention.pos && mayRunLater(node),
  );
}
