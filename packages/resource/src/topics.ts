import { eventTopic, type EventTopic, stateTopic, type StateTopic } from '@nidana/core';
import { type Cache, emptyCache } from './cache/cache';
import type { Fact } from './cache/facts';
import type { Inclusion } from './client';
import type { Entity } from './entity';
import type { Settings } from './options';
import type { Failed, Saved } from './outcomes';
import type { Target } from './query';

/** What a view tells its resource. */
export interface ViewRequest {
  readonly type: 'hold' | 'release' | 'refresh' | 'load-more';
  readonly view: string;
  readonly target: Target;
}

/** The topics of one resource. */
export interface Topics {
  readonly create: EventTopic<object>;
  readonly update: EventTopic<Entity>;
  readonly delete: EventTopic<Entity['id']>;
  readonly saved: EventTopic<Saved<Entity>>;
  readonly failed: EventTopic<Failed<Entity, object>>;
  readonly cache: StateTopic<Cache>;
  readonly facts: EventTopic<Fact>;
  readonly requests: EventTopic<ViewRequest>;
  readonly inbox: EventTopic<Inclusion>;
  readonly started: EventTopic<void>;
  /** The resource's own reason to reset the cache and the views, beside the events in `resetOn`. */
  readonly reset: EventTopic<void>;
}

/** Declares the topics of a resource. */
export function topicsOf({ name, sensitive, resetOn, headers, user }: Settings): Topics {
  const event = <T>(suffix: string, description: string): EventTopic<T> =>
    eventTopic({ name: `${name}.${suffix}`, sensitive, description });
  // It has no payload, so a sensitive `user` does not make it sensitive.
  const reset = eventTopic({ name: `${name}.reset`, sensitive: false });
  const resets = user || (headers && resetOn.length > 0) ? [...resetOn, reset] : resetOn;
  return {
    create: event('create', 'Asks for a new entity.'),
    update: event('update', 'Asks to change an entity.'),
    delete: event('delete', 'Asks to delete an entity.'),
    saved: event('saved', 'The server has accepted a write.'),
    failed: event('failed', 'A write has failed, and is undone.'),
    cache: stateTopic<Cache>({
      name: `${name}.cache`,
      sensitive,
      initial: emptyCache,
      equals: Object.is,
      resetOn: resets,
    }),
    facts: event('facts', 'What happened to a request.'),
    requests: event('requests', 'What the views ask for.'),
    inbox: event('included', "Entities from another resource's response."),
    started: event('started', 'Asks the active views to say so.'),
    reset,
  };
}
