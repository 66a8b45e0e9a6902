import type { Page } from '../client';
import type { Entity, Fields } from '../entity';
import type { StoredCache } from '../storage/stored-cache';
import type { Entry } from './cache';

/** A response to a read: all its pages, or one more. */
export interface Loaded extends Page<Fields> {
  readonly type: 'loaded';
  readonly key: string;
  readonly pages: number;
  readonly next?: string | undefined;
  /** Whether these pages replace the loaded ones. Otherwise they are appended. */
  readonly again: boolean;
  readonly askedAt: number;
  /** Another request follows. */
  readonly fetching: boolean;
  /** The key of the entity whose `create` is on its way. */
  readonly creating: string | undefined;
}

/** The answer to a write of the entity `key`. */
interface Answered {
  readonly key: string;
  readonly serial: number;
  /** The payload for the `saved` or `failed` topic. */
  readonly outcome: object;
}

/** A write that the server has accepted. */
export interface Confirmed extends Answered {
  readonly type: 'saved';
  /** The id that the entity has now. */
  readonly id: Entity['id'];
  /** The entity to cache, if there is one. */
  readonly entity: Fields | undefined;
  readonly creates: boolean | undefined;
  readonly deletes: boolean | undefined;
}

/** What the server has said of its own accord. Of a deleted entity, an item has only the key. */
export interface Pushed {
  readonly type: 'pushed';
  readonly kind: 'changed' | 'created' | 'deleted';
  readonly items: readonly Fields[];
}

/** What the service tells the cache. */
export type News =
  | { readonly type: 'claimed'; readonly owner: string | undefined }
  /** A view holds a target, or its request has started, paused or failed. Without `changes` the entry is forgotten. */
  | {
      readonly type: 'entry';
      readonly key: string;
      readonly changes: Omit<Partial<Entry>, 'result'> | undefined;
    }
  | Loaded
  | ({
      readonly type: 'included';
      readonly askedAt: number;
      readonly fresh?: boolean | undefined;
    } & Page<Fields>)
  | {
      readonly type: 'restored';
      readonly stored: StoredCache;
      readonly stale: boolean;
      readonly owner: string | undefined;
    }
  | { readonly type: 'cleared' }
  | { readonly type: 'invalidated'; readonly keys: readonly string[] }
  | Pushed
  | Confirmed
  | ({ readonly type: 'failed' } & Answered)
  /** The service that was making the requests has gone, and with it the writes up to `lastSerial`. */
  | { readonly type: 'interrupted'; readonly lastSerial: number };

/** News as it is published. `paused` says that the user was unknown at the time. */
export type Fact = News & { readonly paused: boolean | undefined };
