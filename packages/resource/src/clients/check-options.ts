import type { Fields } from '../entity';
import { demandValid } from '../misuse';
import { embed } from './embed';
import { formData } from './form-data';
import { byCursor, byOffset, byPage } from './paging';
import { withTimeout } from './timeout';
import { withWriteCheck } from './write-check';

declare const process: { env: { NODE_ENV?: string } };

/** The checks that only help a developer. A production build drops them. */
function demandWellFormed(caller: string, url: unknown, options: Fields): void {
  const isUrl =
    url instanceof URL || typeof url === 'string' || (caller === 'rest' && typeof url === 'function');
  demandValid(isUrl, `${caller}()`, 'url');
  for (const name of ['fetch', 'parse']) {
    demandValid(
      options[name] === undefined || typeof options[name] === 'function',
      `\`${name}\` of ${caller}()`,
      'function',
    );
  }

  const check = (name: string, expected: string, test: (value: unknown) => unknown): void => {
    const value = options[name];
    demandValid(
      value === undefined || test(value),
      `\`${name}\` of ${caller}() must be ${expected}, and`,
      'option',
    );
  };
  const oneOf = (name: string, ...allowed: string[]): void =>
    check(name, `one of '${allowed.join("', '")}'`, (value) => allowed.includes(value as string));
  // A helper without its parentheses is a function too.
  const isMade = (value: unknown, ...helpers: unknown[]): boolean =>
    typeof value === 'function' && !helpers.includes(value);
  const isWrapper = (value: unknown): boolean =>
    value === false || [value].flat().every((name) => typeof name === 'string');

  check('timeout', 'left out for `fetch: withTimeout(ms)`', () => false);
  check('fetch', 'a function, such as withTimeout(10_000)', (value) =>
    isMade(value, withTimeout, withWriteCheck),
  );
  check('wrap', "the name of a field, such as 'article', or a path, such as ['data', 'article']", isWrapper);
  check('unwrap', "the name of a field, such as 'data', or a path, such as ['data', 'article']", isWrapper);
  check('serialize', 'a function, such as formData()', (value) => isMade(value, formData));

  check('paging', 'a paging, such as byPage()', (value) => isMade(value, byCursor, byOffset, byPage));
  check('schema', 'a Standard Schema', (value) => '~standard' in Object(value));
  check('embedded', "a function, such as embed({ author: 'people' })", (value) => isMade(value, embed));
  if (caller === 'rest') check('query', 'a function', (value) => typeof value === 'function');
  oneOf('credentials', 'omit', 'same-origin', 'include');
  oneOf('updateMethod', 'PATCH', 'PUT', 'POST');
  oneOf('updateBody', 'changes', 'fetched');
}

/**
 * Checks the URL and the options of a client, or of `json()`, except in production. As in `help()`, a bundler empties
 * the try block and then drops the catch.
 */
export function demandOptions(caller: string, url: unknown, options: object): void {
  try {
    if (process.env.NODE_ENV !== 'production') demandWellFormed(caller, url, options as Fields);
  } catch {
    demandWellFormed(caller, url, options as Fields);
  }
}
