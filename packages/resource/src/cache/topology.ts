import { merge, topology, type Topology } from '@nidana/core';
import type { Settings } from '../options';
import type { Topics } from '../topics';
import type { Cache } from './cache';
import type { Fact } from './facts';
import { applyFact, resetCache } from './reduce';
import { queueCreate, queueDelete, queueUpdate } from './writes';

const nothing = (): void => undefined;
const ifCurrent = (fact: Fact, { epoch }: Cache): Fact | undefined =>
  fact.epoch === epoch ? fact : undefined;

/** The owner of a resource's cache. Writes and resets show in the wave in which they are published. */
export function cacheTopology({ name, resetOn, placeholder }: Settings, topics: Topics): Topology {
  const { cache } = topics;
  const withPlaceholder = (fields: object): { fields: object; shown?: object } => ({
    fields,
    shown: placeholder ? placeholder(fields) : fields,
  });

  return topology(`${name}.cache`, ({ read, write, reduceInto }) => {
    const facts = read(topics.facts);
    reduceInto(cache, facts, applyFact);
    reduceInto(cache, read(topics.create).map(withPlaceholder), queueCreate);
    reduceInto(cache, read(topics.update), queueUpdate);
    reduceInto(cache, read(topics.delete), queueDelete);
    if (resetOn.length > 0) {
      write(topics.reset, merge(...resetOn.map((topic) => read(topic))).map(nothing));
      reduceInto(cache, read(topics.reset), resetCache);
    }

    const current = facts.withPreviousFrom(read(cache), ifCurrent);
    write(
      topics.saved,
      current.filter((fact) => fact?.type === 'saved').map(({ saved }) => saved),
    );
    write(
      topics.failed,
      current.filter((fact) => fact?.type === 'write-failed').map(({ failed }) => failed),
    );
  });
}
