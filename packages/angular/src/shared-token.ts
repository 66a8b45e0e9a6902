import { InjectionToken } from '@angular/core';

/**
 * Angular knows a token by its identity, and each micro-frontend may bundle this package. So a token is kept on
 * the one thing that they share, Angular itself. It is only a key, and holds no bus.
 */
export function sharedToken<T>(name: string, factory?: () => T): InjectionToken<T> {
  const shared = InjectionToken as unknown as Record<symbol, InjectionToken<T> | undefined>;
  return (shared[Symbol.for(`nidana.${name}`)] ??= new InjectionToken<T>(name, factory && { factory }));
}
