import type { EventTopic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';

/** The app's topics that say what has changed on the server. A payload may also be an array of what is described. */
export interface PushTopics<Changed, Created, Deleted> {
  /** An entity's key, with some or all of its fields. */
  readonly changed?: EventTopic<Changed>;
  /** A whole new entity. */
  readonly created?: EventTopic<Created>;
  /** The key of an entity that is gone. */
  readonly deleted?: EventTopic<Deleted>;
  /** The user for whom the connection was opened. A resource with `user` needs it, and takes only that user's pushes. */
  readonly connectedAs?: UserTopic;
}

/** What `pushedBy` returns, for the `live` option of a resource. */
export interface Pushes<Changed, Created, Deleted> {
  readonly kind: 'pushes';
  /** Carries the payload types; absent at run time. */
  readonly '~payloads'?: { readonly changed: Changed; readonly created: Created; readonly deleted: Deleted };
}

type OneOrMany<T> = T | readonly T[];

/** The pushes that suit a resource of `T` whose key is the field `K`. */
export type PushesOf<T, K extends keyof T> = Pushes<
  OneOrMany<Pick<T, K> & Partial<T>>,
  OneOrMany<T>,
  OneOrMany<T[K]>
>;
