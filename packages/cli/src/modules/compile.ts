import { transformSync } from 'oxc-transform';
import { languageOf } from '../source/syntax';
import { toFunctionBody } from './function-body';

/**
 * Compiles an ordinary ES module for jiti, many times faster than jiti's own Babel. It leaves to Babel, by
 * returning nothing, a module with an error, a decorator, `import.meta` or CommonJS in it.
 */
export function compileQuickly(
  file: string,
  source: string,
  importSource: string | undefined,
): string | undefined {
  if (/\bimport\.meta\b|\bmodule\.exports\b|\bexports\.|\bexport\s*=|^#!/.test(source)) return undefined;
  const stripped = transformSync(file, source, {
    lang: languageOf(file),
    sourceType: 'module',
    target: 'es2022',
    decorator: { legacy: true },
    jsx: { runtime: 'automatic', ...(importSource && { importSource }) },
  });
  if (stripped.errors.length > 0 || Object.keys(stripped.helpersUsed).length > 0) return undefined;
  return toFunctionBody(stripped.code);
}
