// What `persist` and `syncTabs` tell each other. The packages do not know each other, so they use events on the window.
import { structuralEquals } from '@nidana/core';
import { listenUntil } from './listen';
import { initialOf, partOf, withPart } from './part';
import type { Linked, Setup, TabLink } from './setup';

/** Keeps what `syncTabs` tells one session. */
export function linkTabs<T>({ context, settings }: Setup<T>, session: Linked<T>): TabLink<T> {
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
export function hearTabs<T>(
  { context, settings, window }: Setup<T>,
  current: () => TabLink<T> | undefined,
): void {
  const listen = listenUntil(context.signal);
  for (const news of ['received', 'withheld'] as const)
    listen(window, `nidana:${news}:${settings.topic.name}`, (event) =>
      current()?.[news]((event as CustomEvent).detail),
    );
}

/**
 * Tells `syncTabs` what a read has found, to compare with what the other tabs had, what a user has taken from the
 * guests, whose other tabs must let go of it, or that the writes of a pause are deposited and need not be sent.
 */
export function announce<T>(
  { context, settings, window }: Setup<T>,
  news: 'read' | 'taken' | 'deposited',
  found?: { readonly value: T },
  details?: object | false,
): void {
  const { topic, allowSensitive } = settings;
  if (allowSensitive || context.isSensitive(topic) || typeof CustomEvent === 'undefined') return;
  const detail = found && { value: withPart(settings, initialOf(topic), found.value), ...details };
  window?.dispatchEvent?.(new CustomEvent(`nidana:${news}:${topic.name}`, { detail }));
}
