import { topology, type Topology } from '@nidana/core';
import type { Settings } from '../options';
import type { Topics } from '../topics';
import { applyFact } from './reduce';
import { queueCreate, queueDelete, queueUpdate } from './writes';

/** The owner of a resource's cache. A write shows in the wave in which it is published. */
export function cacheTopology({ name, placeholder }: Settings, topics: Topics): Topology {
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
    write(
      topics.saved,
      facts.filter((fact) => fact.type === 'saved').map(({ saved }) => saved),
    );
    write(
      topics.failed,
      facts.filter((fact) => fact.type === 'write-failed').map(({ failed }) => failed),
    );
  });
}
