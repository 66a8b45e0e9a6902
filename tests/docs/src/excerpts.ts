import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from './page';

const NOT_COMPILED_HERE = ['vue', 'svelte', 'js', 'jsx', 'typescript', 'javascript'];

const withoutIndentation = (code: string): string => code.replace(/^[ \t]+|\r/gm, '').trim();

/** The blocks that no longer match the file they quote, and those that nothing would check. */
export function staleExcerpts(root: string, { path, blocks }: Page): string[] {
  return blocks.flatMap(({ language, from, code, line }) => {
    const where = `${path}:${line}`;
    if (!from)
      return NOT_COMPILED_HERE.includes(language) ? [`${where}: a ${language} block needs from=<file>`] : [];
    if (!existsSync(join(root, from))) return [`${where}: there is no ${from}`];
    const source = withoutIndentation(readFileSync(join(root, from), 'utf8'));
    return source.includes(withoutIndentation(code)) ? [] : [`${where}: this is not an excerpt of ${from}`];
  });
}
