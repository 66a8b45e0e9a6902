import type { EventTopic, ServiceContext, StateTopic } from '@nidana/core';
import type { Entry } from './entry';
import type { Holdings } from './holdings';
import type { Settings } from './options';
import type { watchPage } from './page';
import type { Restore } from './restore';
import type { Shelf } from './shelf';

/** What one session learns from `syncTabs`, and the topic alone does not show. */
export interface TabLink<T> {
  /** The topic has just taken this state from another tab. */
  received(state: T): void;
  /** But for a pause, the topic would hold `value`, which includes the other tabs' writes, in place of `shown`. */
  withheld(news: { readonly shown: T; readonly value: T }): void;
  /** Whether a value from before the restore came from another tab, which stores it. */
  isReceived(value: T): boolean;
  /** Whether the topic's value is built on another tab's. Its writes then reach that tab, which stores them. */
  isShared(): boolean;
  /** The part to store of a state, with the writes that the present pause keeps from it. */
  complete(state: T): T;
}

/** What a {@link TabLink} asks its session. */
export interface Linked<T> {
  isRestored(): boolean;
  /** An object that is the same for as long as the present pause lasts, if there is one. */
  pauseNow(): object | undefined;
  /** Stores a value, if the topic has been changed in the pause. */
  amend(value: T): void;
}

/** Tells whether the owner takes up the stored values, and keeps those that it does not. */
export interface Claims<T> {
  /** Whether the owner would replace these values at once, so that they must not be restored over `before`. */
  refuses(values: readonly T[], before: T, seeds: boolean): boolean;
  /** Whether a new value is only the owner's computation, which must not replace the entry. */
  isRecomputation(value: T, id: string, isRestore: boolean): boolean;
  /** Forgets the stored value, which has been removed. */
  clear(): void;
}

/** The guests' entry that the topic's value comes from, until `signal` aborts. */
export interface GuestsCopy<T> {
  readonly entry: Entry<T>;
  readonly signal: AbortSignal;
  /** Empties the topic, and stores nothing of that. */
  readonly letGo: () => void;
}

/** What an application's topic needs and a package's cache does not. It is passed in, so that a cache ships none of it. */
export interface Extras {
  announce<T>(
    setup: Setup<T>,
    news: 'read' | 'taken' | 'deposited',
    found?: { readonly value: T },
    details?: object | false,
  ): void;
  hearTabs<T>(setup: Setup<T>, current: () => TabLink<T> | undefined): void;
  linkTabs<T>(setup: Setup<T>, session: Linked<T>): TabLink<T>;
  /** The end of the report that the topic is sensitive. */
  readonly sensitiveRemedy: string;
  eraseForUnloaded<T>(setup: Setup<T>, missedEvents: readonly EventTopic[]): void;
  claimKey<T>(setup: Setup<T>): void;
  awaitsOwner(context: ServiceContext, topic: StateTopic, then: () => void): boolean;
  watchClaims<T>(setup: Setup<T>, holdings: Holdings<T>): Claims<T>;
  letGoWhenTaken<T>(setup: Setup<T>, copyNow: () => GuestsCopy<T> | undefined): void;
  restorePastOwner<T>(setup: Setup<T>, holdings: Holdings<T>, job: Restore<T>): void;
  /** Throws if a value that comes late has no way into the topic. */
  demandRestored<T>(setup: Setup<T>, isLate: boolean): void;
}

/** What all the sessions in one run of the service share. */
export interface Setup<T> {
  readonly context: ServiceContext;
  readonly settings: Settings<T>;
  readonly extras: Extras | undefined;
  readonly shelf: Shelf;
  /** The page's global object as the service started, if there is one. */
  readonly window: EventTarget | undefined;
  readonly pageIs: ReturnType<typeof watchPage>;
  /** False once the topic has turned out to be sensitive, unless that is allowed. */
  readonly mayStore: () => boolean;
  /** Whether the bus started along with this run. */
  readonly startedWithBus: boolean;
}
