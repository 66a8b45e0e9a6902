// A run of the service is a series of sessions, one for each user in turn. What a session stores is its own matter.
import type { ServiceMessage } from '@nidana/core';
import type { User } from '@nidana/internal';
import type { Receipt } from './entries';
import type { Saver } from './saver';

/** How a session finds things. The topic outlives a scope, so an earlier run may have stored its value. */
export interface Start<T> {
  /** The topic's state as the service started. */
  readonly atStart?: { readonly value: T } | undefined;
  /** The entry as the last run left it. Another page may have changed it since, with nobody here to notice. */
  readonly earlier?: Receipt | undefined;
  /** Whether what a guest or an older release has stored is left where it is. */
  readonly takesNothing?: boolean;
}

/** What can happen to a session's data: a change of the topic, or the removal of what is stored. */
export const enum Last {
  Change = 1,
  Erasure,
}

/** The time for which a topic holds one user's data. Without `user`, that is the whole run of the service. */
export interface Session<T, Legacy extends Start<T> = Start<T>> extends Pick<Saver<T>, 'flush' | 'hurry'> {
  readonly who: User;
  /** What has happened last, if anything has. */
  readonly last: () => Last | undefined;
  /** Reads the storage, or goes on after a pause. With `seeds`, a synchronous storage gives the first value. */
  resume(seeds?: boolean): void;
  /** Holds back what would be shown, since it is not known who the user is. Changes are still this user's. */
  pause(): void;
  /** Takes note of the topic's value. */
  hear(value: T, message: Pick<ServiceMessage, 'id' | 'correlationId'>): void;
  /** Takes note of the value that a reset has replaced, which may never have been announced. */
  hearReset?(message: ServiceMessage, before: T): void;
  /** Takes up what other pages have stored or removed while this one was in the back-forward cache. */
  catchUp(): void;
  /** The user's entry as it was when the topic last agreed with it. */
  receipt(): Receipt | undefined;
  /** Removes the stored data because of an event in `flow`. */
  erase(flow?: string): void;
  /**
   * Stores the unsaved value and ends the session. Returns what the `next` user's session needs to take over the
   * topic's value.
   */
  end(next?: User): Legacy;
}

/** Opens a session, with what the one before it has left. Nothing is read or written before it is resumed. */
export type OpenSession<T, S extends Session<T>> = (who: User, start: Start<T>) => S;

/** The sessions of one run of the service. */
export interface Sessions<T, S extends Session<T> = Session<T>> {
  current(): S;
  /** Takes note of the topic's value. */
  hear(value: T, message: ServiceMessage): void;
  /** Removes the data of the user whom an event ends. An inactive service does not know the event's flow. */
  erase(flow?: string): void;
}
