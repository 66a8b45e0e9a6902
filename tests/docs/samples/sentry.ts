import { createBus, eventTopic } from '@nidana/core';
import { record } from '@nidana/core/recorder';
import * as Sentry from '@sentry/browser';

const loggedOut = eventTopic({ name: 'auth.logged-out' });

export const bus = createBus({ onError: ({ cause }) => Sentry.captureException(cause) });
const recorder = record(bus, { resetOn: [loggedOut] });

Sentry.addEventProcessor((event, hint) => {
  if (event.exception) {
    const log = { filename: 'nidana-log.json', contentType: 'application/json', data: recorder.export() };
    hint.attachments = [...(hint.attachments ?? []), log];
  }
  return event;
});
