import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { staleExcerpts } from './excerpts';
import { brokenLinks } from './links';
import { readPage } from './page';
import { typeErrors } from './type-errors';

/** The root of the repository. */
export const REPOSITORY = fileURLToPath(new URL('../../../', import.meta.url));

/** The README, the manual and the README of every package and app. */
export function allPages(): string[] {
  const within = (folder: string): string[] =>
    readdirSync(join(REPOSITORY, folder)).map((name) => join(folder, name));
  const readmes = [...within('packages'), ...within('apps')].map((folder) => join(folder, 'README.md'));
  return [...within('.'), ...within('docs'), ...readmes].filter(
    (path) => path.endsWith('.md') && existsSync(join(REPOSITORY, path)),
  );
}

/** Everything that is wrong with some pages, a line each. */
export function problemsOf(root: string, paths: readonly string[]): string[] {
  const pages = paths.map((path) => readPage(root, path));
  return [
    ...pages.flatMap((page) => [...brokenLinks(root, page), ...staleExcerpts(root, page)]),
    ...typeErrors(root, pages),
  ];
}
