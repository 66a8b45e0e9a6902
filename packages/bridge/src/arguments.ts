import type { Topic } from '@nidana/core';
import { isTablePart } from '@nidana/core/extension';
import { demand as demandThat } from '@nidana/internal';

/** Throws `invalid-argument` unless a condition holds. */
export function demand(holds: unknown, subject: string, need: string): asserts holds {
  demandThat(holds, `${subject} needs ${need}.`);
}

/** Whether a value is a topic of one of these kinds, or of any. */
export function isTopic(value: unknown, kinds = ['state', 'event', 'replay']): value is Topic {
  return kinds.includes((value as Topic | null | undefined)?.kind as string);
}

/** Whether a value has all these methods. */
export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Record<string, unknown> | undefined)?.[name] === 'function');
}

/** Demands a name that both sides can agree on. */
export function demandName(name: string, subject: string): void {
  demand(typeof name === 'string' && name !== '', subject, 'a name as its first argument');
}

/** Demands topics that may leave the bus. Gives them by name, so one that is listed twice counts once. */
export function portableTopics(topics: readonly Topic[], subject: string): Map<string, Topic> {
  demand(Array.isArray(topics) && topics.every((topic) => isTopic(topic)), subject, 'a list of topics');
  for (const topic of topics) {
    demand(!topic.sensitive, subject, `topics that are not sensitive, and "${topic.name}" is`);
    demand(!isTablePart(topic), subject, `a whole table, and "${topic.name}" is a part of one`);
  }
  return new Map(topics.map((topic) => [topic.name, topic]));
}
