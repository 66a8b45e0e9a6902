import ts from 'typescript';
import { type Plugin, rewrite } from './rewrite';

/** A tsup plugin that joins the named imports from one module, of which each source file has left its own. */
export const joinImports: Plugin = rewrite('join-imports', ({ statements }, text) => {
  const firstLists = new Map<string, ts.NamedImports>();
  const firstNames = new Map<string, string>();
  const aliases = new Map<string, string>();
  for (const node of statements.filter(ts.isImportDeclaration)) {
    const list = node.importClause?.namedBindings;
    if (!list || !ts.isNamedImports(list) || node.importClause.name) continue;
    const from = node.moduleSpecifier.getText();
    const first = firstLists.get(from);
    if (first) text.remove(node.getStart(), node.end);
    else firstLists.set(from, list);
    for (const element of list.elements) {
      const key = `${from} ${(element.propertyName ?? element.name).text}`;
      const known = firstNames.get(key);
      if (known) aliases.set(element.name.text, known);
      else firstNames.set(key, element.name.text);
      if (first && !known) text.appendLeft(first.elements.at(-1)!.end, `, ${element.getText()}`);
    }
  }
  // esbuild has made each alias unique in the module, so every use of that word means the import.
  const rename = (node: ts.Node): void => {
    const name = ts.isIdentifier(node) && aliases.get(node.text);
    if (name) text.overwrite(node.getStart(), node.end, name);
    else if (!ts.isImportDeclaration(node)) ts.forEachChild(node, rename);
  };
  statements.forEach(rename);
});
