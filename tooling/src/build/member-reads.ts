import ts from 'typescript';
import { type Plugin, rewrite, visit } from './rewrite';

/** Whether an element of a pattern only takes a member: it has no default, and is no rest and no further pattern. */
function isPlain({ name, propertyName, initializer, dotDotDotToken }: ts.BindingElement): boolean {
  return ts.isIdentifier(name) && ts.isIdentifier(propertyName ?? name) && !initializer && !dotDotDotToken;
}

const memberOf = ({ name, propertyName }: ts.BindingElement): string => (propertyName ?? name).getText();

/**
 * Writes `const { a, b } = from` as `const a = from.a, b = from.b`. Once the variables have short names, that is no
 * longer, and compresses better. Terser can also fold a variable that is used once into its use.
 */
export const memberReads: Plugin = rewrite('member-reads', (file, text) => {
  visit(file, (node) => {
    if (!ts.isVariableDeclaration(node) || !ts.isObjectBindingPattern(node.name)) return;
    const { name: pattern, initializer: from } = node;
    const [first, second] = pattern.elements;
    if (!from || !first || !pattern.elements.every(isPlain)) return;
    if (!second) {
      text.overwrite(pattern.getStart(), pattern.end, first.name.getText());
      text.prependRight(from.getStart(), '(').appendLeft(from.end, `).${memberOf(first)}`);
    } else if (ts.isIdentifier(from)) {
      const reads = pattern.elements.map((each) => `${each.name.getText()} = ${from.text}.${memberOf(each)}`);
      text.overwrite(node.getStart(), node.end, reads.join(', '));
    }
  });
});
