import { outbox } from '../../shell/outbox';
import { canRequest, loggedOut } from '../auth/topics';
import { tracked } from './topics';

/** Each event has an id, so the server counts it once however often it is sent. */
export const analyticsOutbox = outbox('analytics.outbox', {
  topics: [tracked],
  online: canRequest,
  resetOn: [loggedOut],
  async send(events, { signal }) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch('/api/analytics', {
      method: 'POST',
      headers,
      body: JSON.stringify(events),
      signal,
    });
    if (!response.ok) throw new Error(`/api/analytics answered ${response.status}.`);
  },
});
