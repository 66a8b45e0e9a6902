import ts from 'typescript';
import { type Plugin, rewrite, substitute } from './rewrite';
import {
  isAssigned,
  isCallee,
  isDeclared,
  isReadAtOnce,
  isVariable,
  mentionsOf,
  needsOwnThis,
  nodesIn,
} from './syntax';

/** The statement that a function consists of, if it is one expression and would mean the same in its caller. */
function soleStatementOf(
  fn: ts.FunctionDeclaration,
): ts.ReturnStatement | ts.ExpressionStatement | undefined {
  const [statement, more] = fn.body!.statements;
  if (!statement || more || fn.modifiers || fn.asteriskToken || needsOwnThis(fn)) return undefined;
  // A closure would keep its new surroundings alive, and would slow down a caller that has none.
  if (nodesIn(statement).some(ts.isFunctionLike)) return undefined;
  return ts.isReturnStatement(statement) || ts.isExpressionStatement(statement) ? statement : undefined;
}

/** Whether an expression only reads, as `a`, `a.b` and `this.a.b` do. */
function isPath(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return !ts.isOptionalChain(node) && isPath(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether an argument gives the same value at each place where the function uses its parameter. */
function canStandFor(argument: ts.Expression, parameter: ts.ParameterDeclaration, caller: ts.Node): boolean {
  const { name, initializer, dotDotDotToken } = parameter;
  if (!ts.isIdentifier(name) || initializer || dotDotDotToken) return false;
  const body = (parameter.parent as ts.FunctionDeclaration).body!;
  const uses = mentionsOf(name.text, body);
  if (uses.some(isAssigned)) return false;
  if (ts.isStringLiteral(argument)) return true;
  if (ts.isIdentifier(argument) && !mentionsOf(argument.text, caller).some(isAssigned)) return true;
  return isPath(argument) && uses.every((use) => isReadAtOnce(use, body));
}

/** Whether the caller has a variable of its own under a name that the function takes from its module. */
function shadows(caller: ts.Node, fn: ts.FunctionDeclaration): boolean {
  const parameters = fn.parameters.map(({ name }) => name.getText());
  return nodesIn(fn.body!)
    .filter(isVariable)
    .some(({ text }) => !parameters.includes(text) && mentionsOf(text, caller).some(isDeclared));
}

/**
 * Puts a function that is one expression in place of its only call, which saves its name and its parameters. Terser
 * would leave a closure there.
 */
export const inlineHelpers: Plugin = rewrite('inline-helpers', (file, text) => {
  const variables = nodesIn(file).filter(isVariable);
  const [moved, callers] = [new Set<ts.Node>(), new Set<ts.Node>()];
  for (const fn of file.statements.filter(ts.isFunctionDeclaration)) {
    const [use, another] = variables.filter((each) => each.text === fn.name!.text && each !== fn.name);
    const statement = soleStatementOf(fn);
    const call = use?.parent;
    if (!statement?.expression || !call || another || !ts.isCallExpression(call) || !isCallee(use)) continue;
    // A member in its place would be called with its object as `this`.
    if (isCallee(call)) continue;
    const caller = ts.findAncestor(call, (node) => node.parent === file)!;
    // The edits of one function must not overlap those of another.
    if (caller === fn || moved.has(caller) || callers.has(fn)) continue;
    if (call.arguments.length !== fn.parameters.length || shadows(caller, fn)) continue;
    if (!fn.parameters.every((parameter, at) => canStandFor(call.arguments[at]!, parameter, caller)))
      continue;

    const body = statement.expression;
    fn.parameters.forEach(({ name }, at) => {
      for (const mention of mentionsOf(name.getText(), body))
        substitute(text, mention, call.arguments[at]!.getText());
    });
    text.remove(fn.getStart(), body.getStart()).remove(body.end, fn.end);
    text.overwrite(call.getStart(), call.end - 1, ts.isReturnStatement(statement) ? '(' : '(void (');
    if (!ts.isReturnStatement(statement)) text.overwrite(call.end - 1, call.end, '))');
    text.move(body.getStart(), body.end, call.end - 1);
    moved.add(fn);
    callers.add(caller);
  }
});
