import { outbox } from '@nidana/services';
import { canRequest, loggedOut } from '../auth/topics';
import { tracked } from './topics';

/** Each event has an id, so the server counts it once however often it is sent. */
export const analyticsOutbox = outbox('analytics', {
  topics: [tracked],
  online: canRequest,
  resetOn: [loggedOut],
  storage: () => localStorage,
  send(events, { signal }) {
    const headers = { 'content-type': 'application/json' };
    return fetch('/api/analytics', { method: 'POST', headers, body: JSON.stringify(events), signal });
  },
});
