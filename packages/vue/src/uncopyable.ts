import { toRaw } from 'vue';

/**
 * The instance behind a proxy, if its class has private fields, which a copy would lack. Such fields show only in the
 * source text of the class: as `.#name`, or in the name of the helper that a compiler puts in their place.
 */
export function uncopyable(proxy: object): object | undefined {
  const instance = toRaw(proxy);
  for (let type = instance.constructor; type; type = Object.getPrototypeOf(type) as typeof type) {
    if (/\.#|private/i.test(`${type}`)) return instance;
  }
  return undefined;
}
