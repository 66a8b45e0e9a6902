import type { Topic } from './topic';

/** What two declarations of one name must agree on. */
export interface TopicTraits {
  readonly kind: Topic['kind'];
  readonly sensitive?: boolean | undefined;
  readonly bufferSize?: number | undefined;
  readonly equals?: unknown;
  readonly resetOn?: readonly { readonly name: string }[] | undefined;
}

function resetNames({ resetOn = [] }: TopicTraits): string {
  return [...new Set(resetOn.map(({ name }) => name))].sort().join();
}

/** Says how two declarations of `name` contradict each other, if they do. */
export function topicConflict(name: string, a: TopicTraits, b: TopicTraits): string | undefined {
  const trait =
    (['kind', 'sensitive', 'bufferSize'] as const).find((key) => a[key] !== b[key]) ??
    ((a.equals === false) !== (b.equals === false) ? 'equals' : undefined) ??
    (resetNames(a) !== resetNames(b) ? 'resetOn' : undefined);
  return trait && `"${name}" is declared twice, with a different \`${trait}\`.`;
}
