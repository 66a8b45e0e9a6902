// What `persist` and `syncTabs` tell each other. The packages do not know each other, so they use events on the window.
import { structuralEquals } from '@nidana/core';
import { listenUntil } from './listen';
import { initialOf, partOf, withPart } from './part';
import type { PersistSetup } from './options';

/** What one session learns from `syncTabs`, and the topic alone does not show. */
export interface TabLink<T> {
  /** The topic has just taken this state from another tab. */
  received(state: T): void;
  /** `syncTabs` holds back other tabs' writes while the user is unknown. With them, `shown` would be `value`. */
  withheld(news: { readonly shown: T; readonly value: T }): void;
  /** Whether a value from before the restore came from another tab, which stores it. */
  isReceived(value: T): boolean;
  /** Whether the topic's value is built on another tab's. Its writes then reach that tab, which stores them. */
  isShared(): boolean;
  /** The part to store of a state, with the writes that the present pause keeps from it. */
  complete(state: T): T;
}

/** What a {@link TabLink} asks its session. */
interface Linked<T> {
  isRestored(): boolean;
  /** An object that is the same for as long as the present pause lasts, if there is one. */
  pauseNow(): object | undefined;
  /** Stores a value, if the topic has been changed in the pause. */
  amend(value: T): void;
}

/** Keeps what `syncTabs` tells one session. */
export function linkTabs<T>({ context, settings }: PersistSetup<T>, session: Linked<T>): TabLink<T> {
  const received: T[] = [];
  let withheld: { readonly shown: T; readonly value: T; readonly during: object } | undefined;
  const isShown = (state: T): boolean => Object.is(state, context.get(settings.topic));

  return {
    isReceived: (value) => received.some((each) => structuralEquals(each, value)),
    isShared: () => received.length > 0,

    received(state) {
      if (!session.isRestored() && isShown(state)) received.push(partOf(settings, state));
    },

    withheld(news) {
      const during = session.pauseNow();
      if (!during || !session.isRestored() || !isShown(news.shown)) return;
      withheld = { ...news, during };
      session.amend(partOf(settings, news.value));
    },

    complete(state) {
      const news = withheld?.during === session.pauseNow() ? withheld : undefined;
      return partOf(settings, news && Object.is(news.shown, state) ? news.value : state);
    },
  };
}

/** Hears `syncTabs` until the service stops. */
export function hearTabs<T>({ context, settings, window }: PersistSetup<T>, current: () => TabLink<T>): void {
  listenUntil(
    context.signal,
    (['received', 'withheld'] as const).map((news) => [
      window,
      `nidana:${news}:${settings.topic.name}`,
      (event) => current()[news]((event as CustomEvent).detail),
    ]),
  );
}

/**
 * Sends news to `syncTabs`. `read` has what a read found, to compare with what other tabs hold. `taken` has the
 * guest's value that a user took over, which guests' other tabs must drop. `deposited` says that the writes made
 * while the user was unknown are stored, and need not be sent.
 */
export function announce<T>(
  { context, settings, window }: PersistSetup<T>,
  news: 'read' | 'taken' | 'deposited',
  found?: { readonly value: T },
  details?: object | false,
): void {
  const { topic, allowSensitive } = settings;
  if (allowSensitive || context.isSensitive(topic) || typeof CustomEvent === 'undefined') return;
  const detail = found && { value: withPart(settings, initialOf(topic), found.value), ...details };
  window?.dispatchEvent?.(new CustomEvent(`nidana:${news}:${topic.name}`, { detail }));
}
