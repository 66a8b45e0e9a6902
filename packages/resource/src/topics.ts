import { eventTopic, type EventTopic, stateTopic, type StateTopic, type TopicOptions } from '@nidana/core';
import { type Cache, emptyCache } from './cache/cache';
import type { Fact } from './cache/facts';
import { cacheSchema } from './cache/snapshot';
import type { Inclusion } from './client';
import { help } from './misuse';
import type { Settings } from './options';
import type { Target } from './query';

/** What a view tells its resource. */
export interface ViewRequest {
  readonly type: 'hold' | 'release' | 'refresh' | 'load-more';
  readonly view: string;
  readonly target: Target;
}

/** The topics of one resource, but for those of its operations. */
export interface Topics {
  readonly saved: EventTopic<object>;
  readonly failed: EventTopic<object>;
  readonly cache: StateTopic<Cache>;
  readonly facts: EventTopic<Fact>;
  readonly requests: EventTopic<ViewRequest>;
  readonly inbox: EventTopic<Inclusion>;
  readonly started: EventTopic<void>;
  /** The resource's own reason to reset the cache and the views, beside the events in `resetOn`. */
  readonly reset: EventTopic<void>;
}

/** The options of one of a resource's events. */
export function eventOptions<T>(settings: Settings, suffix: string): TopicOptions<T> {
  return {
    name: `${settings.name}.${suffix}`,
    sensitive: settings.sensitive,
    description: help()?.describe(suffix),
  };
}

/** Declares the topics of a resource. */
export function topicsOf(settings: Settings): Topics {
  const event = <T>(suffix: string, internal?: true): EventTopic<T> =>
    eventTopic({ ...eventOptions<T>(settings, suffix), internal });
  // It has no payload, so a sensitive `user` does not make it sensitive.
  const reset = eventTopic({ name: `${settings.name}.reset`, sensitive: false, internal: true });
  const resets =
    settings.user || (settings.headers && settings.resetOn.length > 0)
      ? [...settings.resetOn, reset]
      : settings.resetOn;
  return {
    saved: event('saved'),
    failed: event('failed'),
    cache: stateTopic<Cache>({
      name: `${settings.name}.cache`,
      sensitive: settings.sensitive,
      internal: true,
      initial: emptyCache,
      equals: Object.is,
      schema: cacheSchema(settings),
      resetOn: resets,
    }),
    facts: event('facts', true),
    requests: event('requests', true),
    // Other features' resources publish here, so it is not internal.
    inbox: event('included'),
    started: event('started', true),
    reset,
  };
}
