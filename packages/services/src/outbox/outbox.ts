import { type EventTopic, type Service, service, stateTopic, type StateTopic } from '@nidana/core';
import type { KeyValueStorage } from '@nidana/internal';
import type { Backlog } from './depot';
import { checkOptions, type OutboxOptions } from './options';
import { type Definition, run } from './run';
import { createStamper } from './stamper';

/** A service that delivers events. */
export interface Outbox extends Service {
  /** How many of the current user's events wait in this tab, those on their way included. */
  readonly pending: StateTopic<number>;
}

/** Delivers the events of some topics in order and at least once, through outages and reloads. */
export function outbox<Topics extends EventTopic>(name: string, options: OutboxOptions<Topics>): Outbox;
export function outbox(name: string, options: OutboxOptions): Outbox {
  checkOptions(name, options);
  const { online, user, scope, resetOn = [], reads = [] } = options;
  const topics = new Map(options.topics.map((topic) => [topic.name, topic]));
  const pending = stateTopic({ name: `${name}.outbox-pending`, initial: 0 });
  const stamper = user && createStamper(name, [...topics.values()], user);

  const backlogs = new WeakMap<KeyValueStorage, Backlog>();
  const backlogOf = (storage: KeyValueStorage): Backlog => {
    if (!backlogs.has(storage)) backlogs.set(storage, { jobs: Promise.resolve(), resets: new Map() });
    return backlogs.get(storage)!;
  };

  const definition: Definition = { name, options, topics, pending, stamped: stamper?.stamped, backlogOf };
  const declared = {
    scope,
    reads: [...topics.values(), online, ...resetOn, ...reads, ...(stamper ? [user, stamper.stamped] : [])],
    writes: [pending],
    topologies: stamper ? [stamper.topology] : [],
  };
  return Object.freeze({
    ...service(`outbox:${name}`, declared, (context) => run(definition, context)),
    pending,
  });
}
