import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';
import { readTopic } from '@nidana/core/binding';
import { toGraph } from '@nidana/core/graph';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createTestBus } from '@nidana/core/testing';

const added = eventTopic({ name: 'added' });
const total = stateTopic({ name: 'total', initial: 1 });
const sum = topology('sum', ({ read, reduceInto }) => reduceInto(total, read(added), (a, b) => a + b));

const first = createTestBus({ topologies: [sum] });
first.publish(added, 2);
const second = createBus();
hydrate(second, dehydrate(first));

console.log(
  `${readTopic(second.start(), total)} ${typeof toGraph(first)} ${typeof process} ${typeof window} ${typeof document}`,
);
