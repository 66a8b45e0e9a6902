// What `persist` and `syncTabs` tell each other. The packages do not know each other, so they use events on the window.
import { listenUntil } from './listen';
import { initialOf, withPart } from './part';
import type { Setup } from './setup';

/** What `syncTabs` knows, and the topic alone does not show. */
export interface TabNews<T> {
  /** The topic has just taken this state from another tab. */
  received(state: T): void;
  /** But for a pause, the topic would hold `value`, which includes the other tabs' writes, in place of `shown`. */
  withheld(news: { readonly shown: T; readonly value: T }): void;
}

/** Hears `syncTabs` until the service stops. */
export function hearTabs<T>({ context, settings, window }: Setup<T>, handlers: TabNews<T>): void {
  const listen = listenUntil(context.signal);
  for (const [news, handler] of Object.entries(handlers))
    listen(window, `nidana:${news}:${settings.topic.name}`, (event) =>
      handler((event as CustomEvent).detail),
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
