import type { EventTopic, ServiceContext } from '@nidana/core';
import { missed, standBy, warnerOf } from '@nidana/core/extension';

/** In dev mode, warns of each of `events` that is published while the store is inactive, or was before it started. */
export function warnOfMissedEvents(
  store: string,
  events: readonly EventTopic[],
  context: ServiceContext,
): void {
  const warn = warnerOf(context);
  if (!warn) return;
  for (const event of events) {
    const warnOfEvent = (): void =>
      warn(
        'missed-event',
        `Store "${store}" was not active when "${event.name}" was published, so its \`on\` missed it. If the ` +
          'event should empty the store, list it in `resetOn`. Otherwise give the store a longer scope.',
      );
    if (missed(context, event)) warnOfEvent();
    standBy(context, event, () => context.signal.aborted && warnOfEvent());
  }
}
