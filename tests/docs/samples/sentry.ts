import { createBus } from '@nidana/core';
import { record } from '@nidana/core/recorder';
import * as Sentry from '@sentry/browser';

export const bus = createBus({ onError: ({ cause }) => Sentry.captureException(cause) });
const recorder = record(bus);

Sentry.addEventProcessor((event, hint) => {
  if (event.exception) {
    const log = { filename: 'nidana-log.json', contentType: 'application/json', data: recorder.export() };
    hint.attachments = [...(hint.attachments ?? []), log];
  }
  return event;
});
