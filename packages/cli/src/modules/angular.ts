import type { Jiti } from 'jiti';

/**
 * Loads the project's Angular compiler, if it has one. Angular's packages are published half compiled, and
 * outside an Angular build they throw at import unless the compiler came first.
 */
export async function loadAngularCompiler(loader: Jiti): Promise<void> {
  const url = loader.esmResolve('@angular/compiler', { try: true });
  if (url) await import(url);
}
