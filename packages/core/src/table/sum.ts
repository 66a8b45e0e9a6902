// Adds up a trie. Each branch remembers its sum, so after a change only one path is added up again.
import type { CachedSum, Trie } from './trie';

/** How many functions a branch remembers. One that is made anew for each call must not pile up. */
const REMEMBERED = 32;

/** The sum of `amountOf` over all rows. `token` stands for that function, which a cache must not keep alive. */
export function sumOf(trie: Trie, amountOf: (row: never, key: never) => number, token: object): number {
  if (trie === undefined) return 0;
  if (trie.children === undefined) return amountOf(trie.value as never, trie.key as never);
  for (let cached: CachedSum | undefined = trie, count = 1; cached !== undefined; cached = cached.next) {
    if (cached.token === token) return cached.sum;
    if (++count === REMEMBERED) cached.next = undefined;
  }
  const { children } = trie;
  let sum = 0;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (child !== undefined) sum += sumOf(child, amountOf, token);
  }
  if (trie.token !== undefined) trie.next = { token: trie.token, sum: trie.sum, next: trie.next };
  trie.token = token;
  return (trie.sum = sum);
}
