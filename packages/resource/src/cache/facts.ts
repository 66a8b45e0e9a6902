import type { Page } from '../client';
import type { Entity } from '../entity';
import type { Failed, Saved } from '../outcomes';
import type { Target } from '../query';
import type { StoredCache } from '../storage/stored-cache';
import type { Entry } from './cache';

/** A response to a read: all its pages, or the one to `append`. */
export interface Loaded extends Page<Entity> {
  readonly type: 'loaded';
  readonly key: string;
  readonly pages: number;
  readonly append: boolean;
  readonly askedAt: number;
  /** Another request follows. */
  readonly fetching: boolean;
}

/** What the service tells the cache. */
export type News =
  | { readonly type: 'claimed'; readonly owner: string | undefined }
  | { readonly type: 'held'; readonly target: Target; readonly fetching: boolean }
  /** A request has started, paused or failed. */
  | { readonly type: 'progress'; readonly key: string; readonly changes: Pick<Entry, 'fetching' | 'error'> }
  | Loaded
  | ({ readonly type: 'included'; readonly askedAt: number } & Page<Entity>)
  | {
      readonly type: 'restored';
      readonly stored: StoredCache;
      readonly stale: boolean;
      readonly owner: string | undefined;
    }
  | { readonly type: 'cleared' }
  | { readonly type: 'invalidated'; readonly keys: readonly string[] }
  | { readonly type: 'forgotten'; readonly key: string }
  | { readonly type: 'saved'; readonly serial: number; readonly saved: Saved<Entity> }
  | { readonly type: 'write-failed'; readonly serial: number; readonly failed: Failed<Entity, object> }
  /** The service that was making the requests has gone, and with it the writes up to `lastSerial`. */
  | { readonly type: 'interrupted'; readonly lastSerial: number };

/** News, with whether the user was unknown when it happened. */
export type Fact = News & { readonly paused: boolean | undefined };
