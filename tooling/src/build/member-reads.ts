import type MagicString from 'magic-string';
import ts from 'typescript';
import { type Plugin, rewrite, substitute } from './rewrite';
import { isReadAtOnce, mentionsOf, nodesIn } from './syntax';

/** Whether an element of a pattern only takes a member: it has no default, and is no rest and no further pattern. */
function isPlain({ name, propertyName, initializer, dotDotDotToken }: ts.BindingElement): boolean {
  return ts.isIdentifier(name) && ts.isIdentifier(propertyName ?? name) && !initializer && !dotDotDotToken;
}

const memberOf = ({ name, propertyName }: ts.BindingElement): string => (propertyName ?? name).getText();

/** Writes `const { a, b } = from` as `const a = from.a, b = from.b`. Terser can then fold a variable into its one use. */
function splitDeclaration(
  text: MagicString,
  node: ts.VariableDeclaration,
  pattern: ts.ObjectBindingPattern,
): void {
  const from = node.initializer!;
  const [first, second] = pattern.elements;
  if (!second) {
    text.overwrite(pattern.getStart(), pattern.end, first!.name.getText());
    text.prependRight(from.getStart(), '(').appendLeft(from.end, `).${memberOf(first!)}`);
  } else if (ts.isIdentifier(from)) {
    const reads = pattern.elements.map((each) => `${each.name.getText()} = ${from.text}.${memberOf(each)}`);
    text.overwrite(node.getStart(), node.end, reads.join(', '));
  }
}

/** Writes `({ a }) => a + 1` as `(from) => from.a + 1`, and likewise for the variable of a loop. */
function readAtUse(text: MagicString, pattern: ts.ObjectBindingPattern, scope: ts.Node, body: ts.Node): void {
  // A generator takes its arguments when it is called, and runs its body later.
  if ((scope as ts.FunctionLikeDeclaration).asteriskToken) return;
  const uses = pattern.elements.flatMap((element) =>
    mentionsOf(element.name.getText(), scope)
      .filter((mention) => mention !== element.name)
      .map((mention) => ({ element, mention })),
  );
  if (!uses.every(({ mention }) => mention.pos >= body.pos && isReadAtOnce(mention, body))) return;
  const from = `$${pattern.elements[0]!.name.getText()}`;
  text.overwrite(pattern.getStart(), pattern.end, from);
  for (const { element, mention } of uses) substitute(text, mention, `${from}.${memberOf(element)}`);
}

function plainPatternsIn(file: ts.SourceFile): ts.ObjectBindingPattern[] {
  return nodesIn(file)
    .filter(ts.isObjectBindingPattern)
    .filter(({ elements }) => elements.length > 0 && elements.every(isPlain));
}

/** The tsup plugins that write destructuring as reads of members. With short variables, those compress better. */
export const memberReads: Plugin[] = [
  rewrite('split-declarations', (file, text) => {
    for (const pattern of plainPatternsIn(file)) {
      const { parent } = pattern;
      if (ts.isVariableDeclaration(parent) && parent.initializer) splitDeclaration(text, parent, pattern);
    }
  }),
  rewrite('read-at-use', (file, text) => {
    for (const pattern of plainPatternsIn(file)) {
      const owner = pattern.parent.parent;
      if (ts.isParameter(pattern.parent)) readAtUse(text, pattern, owner, (owner as ts.ArrowFunction).body);
      else if (ts.isForOfStatement(owner.parent))
        readAtUse(text, pattern, owner.parent, owner.parent.statement);
    }
  }),
];
