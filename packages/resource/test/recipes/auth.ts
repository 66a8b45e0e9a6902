import { combine, stateTopic, topology } from '@nidana/core';
import type { RequestHeaders } from '@nidana/resource';

type User = string | null | undefined; // an id, a guest, or not known yet
type Grant = { user: string; token: string } | null;

export const user = stateTopic<User>({ name: 'auth.user', initial: undefined });
export const grant = stateTopic<Grant>({ name: 'auth.grant', initial: null, sensitive: true });
export const headers = stateTopic<RequestHeaders>({ name: 'auth.headers', initial: null, sensitive: true });

function headersOf(id: User, held: Grant): RequestHeaders {
  if (id === null) return {};
  // Requests wait while there is no token, or it is somebody else's.
  return held && held.user === id ? { Authorization: `Bearer ${held.token}` } : null;
}

export const auth = topology('auth', ({ read, write }) => {
  write(headers, combine(read(user), read(grant), headersOf));
});
