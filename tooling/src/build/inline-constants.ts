import ts from 'typescript';
import { type Plugin, rewrite, substitute } from './rewrite';
import { isAssigned, isVariable, nodesIn } from './syntax';

/** Whether a new copy of a literal does at this mention what the shared one would. */
function canBeCopied(literal: ts.Expression, { parent }: ts.Identifier): boolean {
  if (ts.isStringLiteral(literal) || ts.isNumericLiteral(literal)) return true;
  // A pattern with the flag `g` or `y` remembers where it has matched last.
  if (ts.isRegularExpressionLiteral(literal))
    return (
      !/[gy]\w*$/.test(literal.text) ||
      (ts.isCallExpression(parent) && parent.expression.getText().endsWith('.matchAll'))
    );
  return (
    ts.isArrayLiteralExpression(literal) &&
    literal.elements.every(ts.isLiteralExpression) &&
    ts.isPropertyAccessExpression(parent) &&
    parent.name.text === 'includes'
  );
}

/**
 * Writes a module's literal constants where they are used, which compresses better than their names. A pattern or an
 * array is then made at each use, so this is not for core.
 */
export const inlineConstants: Plugin = rewrite('inline-constants', (file, text) => {
  const variables = nodesIn(file).filter(isVariable);
  const declarations = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  for (const { name, initializer } of declarations) {
    const mentions = variables.filter((each) => each !== name && each.text === name.getText());
    // An export needs the name, and so does another variable that has it too.
    const isRead = (mention: ts.Identifier): boolean =>
      !isAssigned(mention) &&
      !ts.isExportSpecifier(mention.parent) &&
      (mention.parent as ts.NamedDeclaration).name !== mention;
    if (!initializer || !mentions.every((mention) => isRead(mention) && canBeCopied(initializer, mention)))
      continue;
    for (const mention of mentions) substitute(text, mention, `(${initializer.getText()})`);
  }
});
