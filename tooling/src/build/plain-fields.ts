import ts from 'typescript';
import { type Plugin, rewrite } from './rewrite';
import { LETTERS } from './short-names';
import { isAssigned, nodesIn } from './syntax';

const isOnThis = (access: ts.PropertyAccessExpression): boolean =>
  access.expression.kind === ts.SyntaxKind.ThisKeyword;

/** The names of the members that a class declares, or uses on `this`. */
function membersOf(type: ts.ClassLikeDeclaration): string[] {
  const used = nodesIn(type).filter(ts.isPropertyAccessExpression).filter(isOnThis);
  return [...type.members, ...used].flatMap(({ name }) => name?.getText() ?? []);
}

/** The variable that holds a class. esbuild writes each class as `var Name = class {}`. */
const nameOf = (type: ts.ClassLikeDeclaration): string | undefined =>
  (type.parent as ts.NamedDeclaration).name?.getText();

const baseOf = (type: ts.ClassLikeDeclaration): string | undefined =>
  type.heritageClauses?.[0]?.types[0]?.getText();

/**
 * Writes `#private` members as plain ones with a name of one letter, which need no declaration. Those can be seen from
 * outside, so it is only for a package that is one module, and hands out no object of such a class.
 */
export const plainFields: Plugin = rewrite('plain-fields', (file, text) => {
  const nodes = nodesIn(file);
  const classes = nodes.filter(ts.isClassLike);
  const setFromOutside = nodes
    .filter(ts.isPropertyAccessExpression)
    .filter((access) => !isOnThis(access) && isAssigned(access))
    .map(({ name }) => name.text);
  // A class need not have an optional method, so a call of one must not find a private member of the same name.
  const optionalMethods = nodes
    .filter(ts.isCallExpression)
    .flatMap(({ questionDotToken, expression }) =>
      questionDotToken && ts.isPropertyAccessExpression(expression) ? [expression.name.text] : [],
    );
  const inheritedBy = (type: ts.ClassLikeDeclaration): string[] => {
    const base = baseOf(type) && classes.find((other) => nameOf(other) === baseOf(type));
    return base ? [...membersOf(base), ...inheritedBy(base)] : [];
  };

  for (const type of classes) {
    // A class that is extended keeps its members private, so that they cannot clash with those of a subclass.
    if (classes.some((other) => baseOf(other) === nameOf(type))) continue;
    const taken = new Set([...setFromOutside, ...optionalMethods, ...membersOf(type), ...inheritedBy(type)]);
    const free = [...LETTERS].filter((letter) => !taken.has(letter));
    const mentions = nodesIn(type).filter(ts.isPrivateIdentifier);
    const countOf = (name: string): number => mentions.filter((mention) => mention.text === name).length;
    const names = [...new Set(mentions.map((mention) => mention.text))].sort(
      (a, b) => countOf(b) - countOf(a),
    );
    for (const mention of mentions) {
      const { parent } = mention;
      const letter = free[names.indexOf(mention.text)];
      if (!letter) continue;
      if (ts.isPropertyDeclaration(parent) && !parent.initializer) text.remove(parent.getStart(), parent.end);
      else text.overwrite(mention.getStart(), mention.end, letter);
    }
  }
});
