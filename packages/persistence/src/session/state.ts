// The record that the parts of one session of `persist` share.
import { structuralEquals } from '@nidana/core';
import type { User } from '@nidana/internal';
import { type Claims, watchClaims } from '../claims';
import { type EarlyValues, watchEarlyValues } from '../early-values';
import { type Holdings, openHoldings } from '../holdings';
import type { PersistSetup } from '../options';
import { partOf } from '../part';
import { createSaver, type Saver } from '../saver';
import type { Last, Start } from '../sessions';
import { announce, linkTabs, type TabLink } from '../tabs';

/** What a topic holds from before a session. */
export interface Legacy<T> extends Start<T> {
  /** The value, if it has been changed or restored. */
  readonly content?: { readonly value: T } | undefined;
  /** The entries that the value comes from. */
  readonly holdings?: Holdings<T> | undefined;
}

/** A time in which it is not known whether the session's user is still there. */
interface Pause<T> {
  /** The topic's value as it began. */
  readonly before: T;
  /** Applies, when the pause ends, what the page found on its return from the back-forward cache. */
  atEnd?: () => void;
}

/** One session's helpers, and how far it has come. */
export interface State<T> {
  readonly setup: PersistSetup<T>;
  readonly who: User;
  readonly legacy: Legacy<T>;
  readonly holdings: Holdings<T>;
  readonly saver: Saver<T>;
  readonly claims: Claims<T> | undefined;
  readonly tabs: TabLink<T>;
  readonly early: EarlyValues<T>;
  /** Under the flow of each restore, the value that it brings. */
  readonly restoring: Map<string, T>;
  /** The value, if it has been changed or restored. */
  content: Legacy<T>['content'];
  last?: Last;
  /** The stored part of the topic's last known value. */
  heard: T;
  /** Nothing is written before the topic has all that is stored, which it has once it is `restored`. */
  phase: 'new' | 'reading' | 'restoring' | 'restored';
  /** Aborts the reads, and the restores that wait on the bus. */
  reading: AbortController;
  isAnswerDue?: boolean;
  /** Whether the page came back from the back-forward cache before it was restored, so that another read must follow. */
  hasReturned?: boolean;
  pause?: Pause<T> | undefined;
  /** The flow of the last erasure, and what the topic held then. */
  reset?: { readonly flow: string | undefined; readonly value: T };
}

/** The stored part of the topic's value. */
export function current<T>({ setup: { context, settings } }: Pick<State<T>, 'setup'>): T {
  return partOf(settings, context.get(settings.topic));
}

/** Whether the topic has been changed since the present pause began. */
export function isChangedInPause<T>({ pause, content }: State<T>): boolean {
  return !!pause && !!content && !structuralEquals(content.value, pause.before);
}

/** The state of a session that has neither read nor written anything. */
export function createState<T>(setup: PersistSetup<T>, who: User, legacy: Legacy<T>): State<T> {
  // A synchronous storage is written while the bus starts, which may be before `syncTabs` listens.
  const onTaken = (value: T, id: string): unknown =>
    Promise.resolve().then(() => announce(setup, 'taken', { value }, { id }));
  const holdings = openHoldings(setup, who, legacy.holdings, legacy.takesNothing, onTaken);
  const saver = createSaver(setup, holdings.own, (value) => !setup.mayStore() || holdings.write(value));
  const claims = setup.settings.trustsOwner ? undefined : watchClaims(setup, holdings);
  const tabs = linkTabs(setup, {
    isRestored: () => state.phase === 'restored',
    pauseNow: () => state.pause,
    amend: (value) => void (isChangedInPause(state) && saver.save(value)),
  });
  const early = watchEarlyValues(setup, who, holdings, legacy, tabs);
  const state: State<T> = {
    setup,
    who,
    legacy,
    holdings,
    saver,
    claims,
    tabs,
    early,
    restoring: new Map(),
    content: legacy.content,
    heard: current({ setup }),
    phase: 'new',
    reading: new AbortController(),
  };
  return state;
}
