import { parseSync } from 'oxc-parser';
import type { Resolver } from '../resolver';
import { languageOf, specifierOf, visit } from '../source/syntax';
import { type Edit, withEdits } from './edits';

/**
 * Rewrites a module so that jiti can run it. Aliases become paths, since jiti knows only one tsconfig.json and no
 * jsconfig.json. Decorators of fields go, since jiti compiles them wrongly and no declaration depends on one.
 */
export function prepare(file: string, source: string, resolver: Resolver): string {
  const edits: Edit[] = [];
  visit(parseSync(file, source, { lang: languageOf(file) }).program, (node) => {
    const specifier = specifierOf(node);
    const path = specifier && resolver.resolveAlias(file, specifier.value);
    if (path) edits.push({ ...specifier, text: JSON.stringify(path) });
    if (node.type !== 'PropertyDefinition') return;
    for (const { start, end } of node.decorators)
      edits.push({ start, end, text: source.slice(start, end).replace(/./g, ' ') });
  });
  return withEdits(source, edits);
}
