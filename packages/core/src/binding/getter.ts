/** A value, or a function that reads it from props, state or signals. */
export type MaybeGetter<T> = T | (() => T);

/** The value of a {@link MaybeGetter}. */
export function toValue<T extends object>(source: MaybeGetter<T>): T {
  return typeof source === 'function' ? source() : source;
}
