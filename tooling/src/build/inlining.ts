// Questions about whether a function's body can take the place of a call, and mean the same there.
import ts from 'typescript';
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

/** A function that is one expression. */
export interface Helper {
  readonly fn: ts.FunctionDeclaration;
  readonly body: ts.Expression;
  /** Whether it returns the value of its expression. */
  readonly returns: boolean;
}

/** These methods of arrays are done with their callback when they return. */
const TAKES_CALLBACK = /\.(every|filter|find|flatMap|forEach|map|some|sort)$/;

function endsWithCall({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && TAKES_CALLBACK.test(parent.expression.getText());
}

/** A function as a helper, if it is one expression that does not depend on being a function. */
export function helperOf(fn: ts.FunctionDeclaration): Helper | undefined {
  const [statement, more] = fn.body!.statements;
  if (!statement || more || fn.modifiers || fn.asteriskToken || needsOwnThis(fn)) return undefined;
  if (!ts.isReturnStatement(statement) && !ts.isExpressionStatement(statement)) return undefined;
  // A closure that lives on would keep its new surroundings alive.
  if (!nodesIn(statement).filter(ts.isFunctionLike).every(endsWithCall)) return undefined;
  return statement.expression && { fn, body: statement.expression, returns: ts.isReturnStatement(statement) };
}

/** The module's statement that holds a node. */
function statementOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent))!;
}

/** The names that a helper takes from its module or from the globals, or declares in a callback. */
export function otherNamesIn({ fn, body }: Helper): string[] {
  const parameters = fn.parameters.map(({ name }) => name.getText());
  return nodesIn(body)
    .filter(isVariable)
    .map(({ text }) => text)
    .filter((name) => !parameters.includes(name));
}

/** Whether an expression only reads, as `a`, `a.b` and `this.a.b` do. */
function isPath(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return !ts.isOptionalChain(node) && isPath(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether an argument has the same value throughout a call: it is a literal, or a variable that is never set again. */
function isFixed(argument: ts.Expression): boolean {
  if (ts.isIdentifier(argument)) return !mentionsOf(argument.text, statementOf(argument)).some(isAssigned);
  return ts.isStringLiteral(argument) || /^(true|false|void 0|!?\d+)$/.test(argument.getText());
}

/** Whether a parameter's only use is the first thing that the body works out, as `b` is in `b + 1` and in `a.x = b`. */
function isUsedFirst([use, another]: ts.Identifier[], body: ts.Expression): boolean {
  if (!use || another || isCallee(use)) return false;
  return use.getStart() === body.getStart() || body.getText().replace(/^\w+\.[\w$]+ = /, '') === use.text;
}

/** Whether an argument gives the same value at each place where the helper uses its parameter. */
function canStandFor(argument: ts.Expression, parameter: ts.ParameterDeclaration, { body }: Helper): boolean {
  const { name, initializer, dotDotDotToken } = parameter;
  if (!ts.isIdentifier(name) || initializer || dotDotDotToken || ts.isSpreadElement(argument)) return false;
  const uses = mentionsOf(name.text, body);
  if (uses.some((use) => isAssigned(use) || isDeclared(use))) return false;
  if (isFixed(argument)) return true;
  const others = (argument.parent as ts.CallExpression).arguments.filter((other) => other !== argument);
  if (isUsedFirst(uses, body) && others.every(isFixed)) return true;
  return isPath(argument) && uses.every((use) => isReadAtOnce(use, body));
}

/** Whether a name would mean another variable after the move, be it one in the helper or one in an argument. */
function mixesUpNames(helper: Helper, call: ts.CallExpression): boolean {
  const declares = (root: ts.Node, name: string): boolean => mentionsOf(name, root).some(isDeclared);
  const inArguments = call.arguments.flatMap((argument) => nodesIn(argument).filter(isVariable));
  return (
    otherNamesIn(helper).some((name) => declares(statementOf(call), name)) ||
    inArguments.some(({ text }) => declares(helper.body, text))
  );
}

const hasClosure = (body: ts.Node): boolean => nodesIn(body).some(ts.isFunctionLike);

/** Whether a mention of a helper is a call whose place the helper's body can take. */
export function canInline(helper: Helper, mention: ts.Identifier): boolean {
  const { fn, body } = helper;
  const call = mention.parent as ts.CallExpression;
  // A member in the call's place would be called with its object as `this`.
  if (!isCallee(mention) || isCallee(call) || statementOf(call) === fn) return false;
  if (call.arguments.length !== fn.parameters.length || mixesUpNames(helper, call)) return false;
  // A closure would slow down a caller that has none.
  const caller = ts.findAncestor(call, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
  if (hasClosure(body) && !hasClosure(caller?.body ?? call)) return false;
  return fn.parameters.every((parameter, at) => canStandFor(call.arguments[at]!, parameter, helper));
}
