import { tracedFetch } from '@nidana/opentelemetry';
import { outbox } from '@nidana/services';
import { authHeaders, canRequest, formerUser, loggedOut, user } from '../auth/topics';
import { tracked } from './topics';

/** Each event has an id, so the server counts it once however often it is sent. */
export const analyticsOutbox = outbox('analytics', {
  topics: [tracked],
  online: canRequest,
  storage: () => localStorage,
  user,
  userOf: formerUser,
  resetOn: [loggedOut],
  reads: [authHeaders],
  // With this page's token, since the browser's cookies may by now be another user's.
  send(events, context) {
    const { signal, get } = context;
    const headers = { 'content-type': 'application/json', ...get(authHeaders) } as HeadersInit;
    return tracedFetch(context, '/api/analytics', {
      method: 'POST',
      headers,
      body: JSON.stringify(events),
      redirect: 'manual',
      signal,
    });
  },
});
