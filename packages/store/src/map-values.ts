/** An object with the same keys and transformed values. */
export function mapValues<T, R>(
  table: Readonly<Record<string, T>> | undefined,
  transform: (value: T, key: string) => R,
): Readonly<Record<string, R>> {
  return Object.fromEntries(Object.entries(table ?? {}).map(([key, value]) => [key, transform(value, key)]));
}
