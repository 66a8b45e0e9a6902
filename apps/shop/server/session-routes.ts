import { Hono } from 'hono';
import { setCookie } from 'hono/cookie';
import { z } from 'zod';
import { SESSION_ID_COOKIE } from '../src/contract';
import type { Account } from './accounts';
import { bodyOf, refuse } from './http';
import { SECRET_COOKIE, type Sessions } from './sessions';

const credentials = z.object({ username: z.string(), password: z.string() });
const events = z.array(z.looseObject({ id: z.string() }));

/** The routes that need no token: they go by a password or by the session's cookies. */
export function sessionRoutes(accounts: Map<string, Account>, sessions: Sessions): Hono {
  return new Hono()
    .post('/sessions', async (context) => {
      const { username, password } = await bodyOf(context, credentials);
      const account = accounts.get(username.trim().toLowerCase());
      if (account?.password !== password) return refuse(401, 'That username and password do not match.');
      const session = sessions.open(account);
      setCookie(context, SECRET_COOKIE, session.secret, { sameSite: 'Strict', httpOnly: true });
      setCookie(context, SESSION_ID_COOKIE, session.id, { sameSite: 'Strict' });
      return context.json(sessions.grant(session), 201);
    })
    .delete('/sessions/:id', (context) => {
      sessions.close(context.req.param('id'));
      return context.body(null, 204);
    })
    .post('/tokens', (context) => {
      const session = sessions.fromCookies(context.req.header('cookie')) ?? refuse(401, 'Log in first.');
      return context.json(sessions.grant(session), 201);
    })
    .post('/analytics', async (context) => {
      const { authorization, cookie } = context.req.header();
      const session = authorization
        ? sessions.fromAuthorization(authorization)
        : sessions.fromCookies(cookie);
      const { account } = session ?? refuse(401, 'Log in first.');
      for (const event of await bodyOf(context, events)) account.analytics.set(event.id, event);
      return context.body(null, 204);
    });
}
