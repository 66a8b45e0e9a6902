import { broadcast } from '@nidana/bridge';
import { service, type ServiceMessage } from '@nidana/core';
import { online } from '@nidana/services';
import { filter, firstValueFrom } from 'rxjs';
import type { Grant } from '../../contract';
import { dropCookie, logIn, logOut, renew, sessionIdInCookie } from './api';
import {
  loggedIn,
  loggedOut,
  loginRequested,
  refreshRequested,
  sessionLost,
  sessionOpened,
  tokenGranted,
  tokenRefreshed,
} from './topics';

const RETRY_MS = 3_000;

/** Gets tokens and renews them before they expire. Only the latest request counts, and logout ends it. */
export const authService = service(
  'auth.server',
  {
    reads: [loginRequested, refreshRequested, sessionOpened, loggedOut, online],
    writes: [tokenGranted, tokenRefreshed, refreshRequested, sessionOpened, loggedIn, sessionLost],
  },
  ({ on, handle, observe, publish, report, scheduler, signal: stopped }) => {
    let sessionId: string | undefined;
    let attempt = new AbortController();

    const untilOnline = (): Promise<unknown> => firstValueFrom(observe(online).pipe(filter(Boolean)));
    const begin = (): AbortSignal => {
      attempt.abort();
      attempt = new AbortController();
      return attempt.signal;
    };
    const refreshIn = (ms: number): void => {
      const cancel = scheduler.schedule(() => publish(refreshRequested), ms);
      attempt.signal.addEventListener('abort', cancel);
    };
    const accept = (grant: Grant, message: ServiceMessage): void => {
      message.publish(tokenGranted, grant.token);
      if (sessionId) message.publish(tokenRefreshed);
      else message.publish(loggedIn, grant.username);
      sessionId = grant.sessionId;
      refreshIn(grant.expiresIn * 0.8);
    };

    /** The page holds one session's data. It lets go of that before it takes up the browser's present session. */
    const followCookie = (cause?: ServiceMessage): void => {
      if (sessionId === sessionIdInCookie()) return;
      if (sessionId) publish(sessionLost, undefined, cause);
      sessionId = undefined;
      publish(refreshRequested, undefined, cause);
    };

    handle(loginRequested, async (credentials, message) => {
      const signal = begin();
      await untilOnline();
      const grant = await logIn(message, credentials, signal).catch((cause: unknown) => {
        throw new Error('We could not reach the shop. Try again.', { cause });
      });
      if (!grant) throw new Error('That username and password do not match.');
      accept(grant, message);
      message.publish(sessionOpened);
    });

    on(refreshRequested, async (_, message) => {
      const signal = begin();
      try {
        await untilOnline();
        const grant = await renew(message, signal);
        if (signal.aborted) return;
        // The cookie may by now be another session's, and this page holds the data of the old one.
        if (!grant || grant.sessionId !== (sessionId ?? grant.sessionId)) {
          sessionId = undefined;
          message.publish(sessionLost);
        }
        if (grant) accept(grant, message);
      } catch (error) {
        if (signal.aborted) return;
        report(error, { kind: 'network' });
        refreshIn(RETRY_MS);
      }
    });

    on(sessionOpened, (_, message) => followCookie(message));
    // A page that was in the back-forward cache, or in a hidden tab, may have missed a logout and the next login.
    // `persist` and the outbox catch up with their storage by themselves, but only the cookie says who the user is.
    addEventListener('pageshow', ({ persisted }) => persisted && followCookie(), { signal: stopped });
    addEventListener('focus', () => sessionId && followCookie(), { signal: stopped });

    on(loggedOut, async (_, message) => {
      const ended = sessionId;
      sessionId = undefined;
      attempt.abort();
      if (!ended) return;
      dropCookie(ended);
      // Every tab hears of the logout, and only the one in which the user clicked tells the server.
      if (message.source !== `service:${authBroadcast.name}`)
        await untilOnline().then(() => logOut(message, ended));
    });

    publish(refreshRequested);
    return () => attempt.abort();
  },
);

/** Tabs log in and out together. No token crosses: each gets its own, with the cookies. */
export const authBroadcast = broadcast('auth', [sessionOpened, loggedOut]);
