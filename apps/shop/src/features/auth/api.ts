import type { FlowContext } from '@nidana/core';
import { tracedFetch } from '@nidana/opentelemetry';
import { type Credentials, type Grant, SESSION_ID_COOKIE } from '../../contract';

/** Resolves to undefined when the server says no, and rejects when it cannot say. */
async function requestGrant(flow: FlowContext, url: string, init: RequestInit): Promise<Grant | undefined> {
  const response = await tracedFetch(flow, url, { method: 'POST', ...init });
  if (response.status === 401) return undefined;
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return (await response.json()) as Grant;
}

/** The session that this browser has now, which another tab or page can change. */
export function sessionIdInCookie(): string | undefined {
  return document.cookie.match(`(?:^|; )${SESSION_ID_COOKIE}=([^;]+)`)?.[1];
}

export function logIn(
  flow: FlowContext,
  credentials: Credentials,
  signal: AbortSignal,
): Promise<Grant | undefined> {
  const headers = { 'content-type': 'application/json' };
  return requestGrant(flow, '/api/sessions', { headers, body: JSON.stringify(credentials), signal });
}

/** Trades the session's HttpOnly cookie for a new token. That is why no token is ever stored. */
export async function renew(flow: FlowContext, signal: AbortSignal): Promise<Grant | undefined> {
  return sessionIdInCookie() ? requestGrant(flow, '/api/tokens', { signal }) : undefined;
}

/** Ends the session in this browser, with no network. The cookie of a later session stays. */
export function dropCookie(sessionId: string): void {
  if (sessionIdInCookie() === sessionId) document.cookie = `${SESSION_ID_COOKIE}=; Max-Age=0; Path=/`;
}

export async function logOut(flow: FlowContext, sessionId: string): Promise<void> {
  await tracedFetch(flow, `/api/sessions/${sessionId}`, { method: 'DELETE', keepalive: true });
}
