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

/** The trait in which two declarations of one name contradict each other, if they do. */
export function topicConflict(a: TopicTraits, b: TopicTraits): string | undefined {
  return (
    (['kind', 'sensitive', 'bufferSize'] as const).find((key) => a[key] !== b[key]) ??
    ((a.equals === false) !== (b.equals === false) ? 'equals' : undefined) ??
    (resetNames(a) !== resetNames(b) ? 'resetOn' : undefined)
  );
}
