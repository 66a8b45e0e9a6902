import ts from 'typescript';
import { canInline, helperOf } from './inlining';
import { operand, type Plugin, rewrite, substitute } from './rewrite';
import { isVariable, mentionsOf, nodesIn } from './syntax';

const overlap = (a: ts.Node, b: ts.Node): boolean => a.pos < b.end && b.pos < a.end;

/**
 * Puts a function that is one expression in place of its only call, which saves its name and its parameters. Terser
 * would leave a closure there.
 */
export const inlineHelpers: Plugin = rewrite('inline-helpers', (file, text) => {
  const variables = nodesIn(file).filter(isVariable);
  const edited: ts.Node[] = [];
  for (const fn of file.statements.filter(ts.isFunctionDeclaration)) {
    const [use, another] = variables.filter((each) => each.text === fn.name!.text && each !== fn.name);
    const helper = helperOf(fn);
    if (!helper || !use || another || !canInline(helper, use)) continue;
    const call = use.parent as ts.CallExpression;
    // The edits of one function must not overlap those of another.
    if (edited.some((node) => overlap(node, fn) || overlap(node, call))) continue;

    const { body, returns } = helper;
    fn.parameters.forEach(({ name }, at) => {
      for (const mention of mentionsOf(name.getText(), body))
        substitute(text, mention, operand(call.arguments[at]!.getText()));
    });
    text.remove(fn.getStart(), body.getStart()).remove(body.end, fn.end);
    text.overwrite(call.getStart(), call.end - 1, returns ? '(' : '(void (');
    if (!returns) text.overwrite(call.end - 1, call.end, '))');
    text.move(body.getStart(), body.end, call.end - 1);
    edited.push(fn, call);
  }
});
