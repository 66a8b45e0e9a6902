import { eventTopic, type EventTopic, stateTopic, type StateTopic } from '@nidana/core';
import { type Cache, emptyCache } from './cache/cache';
import type { Fact } from './cache/facts';
import type { Inclusion } from './client';
import type { Entity } from './entity';
import { help } from './misuse';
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
  const event = <T>(suffix: string): EventTopic<T> =>
    eventTopic({ name: `${name}.${suffix}`, sensitive, description: help()?.notes.describe(suffix) });
  // It has no payload, so a sensitive `user` does not make it sensitive.
  const reset = eventTopic({ name: `${name}.reset`, sensitive: false });
  const resets = user || (headers && resetOn.length > 0) ? [...resetOn, reset] : resetOn;
  return {
    create: event('create'),
    update: event('update'),
    delete: event('delete'),
    saved: event('saved'),
    failed: event('failed'),
    cache: stateTopic<Cache>({
      name: `${name}.cache`,
      sensitive,
      initial: emptyCache,
      equals: Object.is,
      resetOn: resets,
    }),
    facts: event('facts'),
    requests: event('requests'),
    inbox: event('included'),
    started: event('started'),
    reset,
  };
}
