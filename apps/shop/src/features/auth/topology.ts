import { type AppError, appErrors, combine, debounce, merge, topology } from '@nidana/core';
import { online } from '@nidana/services';
import {
  authHeaders,
  canRequest,
  loggedIn,
  loggedOut,
  refreshRequested,
  type Session,
  session,
  sessionLost,
  tokenGranted,
  user,
} from './topics';

export function activeSession(username: string): Session {
  return { status: 'active', username };
}

export function noSession(): Session {
  return { status: 'anonymous' };
}

export function userOf(state: Session): string | null | undefined {
  if (state.status === 'active') return state.username;
  return state.status === 'anonymous' ? null : undefined;
}

export function bearerHeaders(token: string): Record<string, string> {
  return { authorization: `Bearer ${token}` };
}

export function noHeaders(): null {
  return null;
}

export function isActiveAndOnline({ status }: Session, isOnline: boolean): boolean {
  return status === 'active' && isOnline;
}

export function isUnauthorized({ kind }: Pick<AppError, 'kind'>): boolean {
  return kind === 'authorization';
}

function nothing(): void {}

export const authTopology = topology('auth', ({ read, write }) => {
  const ended = merge(read(loggedOut), read(sessionLost));
  write(session, read(loggedIn).map(activeSession));
  write(session, ended.map(noSession));
  write(user, read(session).map(userOf));
  write(authHeaders, read(tokenGranted).map(bearerHeaders));
  write(authHeaders, ended.map(noHeaders));
  write(canRequest, combine(read(session), read(online), isActiveAndOnline));
  // A token can run out while the machine sleeps. Views are then refused together, and one refresh serves all.
  write(refreshRequested, read(appErrors).filter(isUnauthorized).pipe(debounce(250)).map(nothing));
});
