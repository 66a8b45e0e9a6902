import { randomUUID } from 'node:crypto';
import { parse } from 'hono/utils/cookie';
import { type Grant, SESSION_ID_COOKIE } from '../src/contract';
import type { Account } from './accounts';

/** The HttpOnly cookie, which a page trades for a short-lived token. */
export const SECRET_COOKIE = 'steep_secret';

export interface Session {
  readonly id: string;
  readonly secret: string;
  readonly account: Account;
}

/** Who is logged in, and with which tokens. Each tab has a token of its own. */
export class Sessions {
  readonly #byId = new Map<string, Session>();
  readonly #tokens = new Map<string, { sessionId: string; expiresAt: number }>();

  constructor(private readonly tokenLifetime: number) {}

  open(account: Account): Session {
    const session = { id: randomUUID(), secret: randomUUID(), account };
    this.#byId.set(session.id, session);
    return session;
  }

  close(id: string): void {
    this.#byId.delete(id);
  }

  grant({ id: sessionId, account }: Session): Grant {
    const now = Date.now();
    for (const [token, { expiresAt }] of this.#tokens) if (expiresAt <= now) this.#tokens.delete(token);
    const token = randomUUID();
    this.#tokens.set(token, { sessionId, expiresAt: now + this.tokenLifetime });
    return { sessionId, username: account.username, token, expiresIn: this.tokenLifetime };
  }

  /** It takes both cookies, so a page that is offline can still log out: it drops the one it can reach. */
  fromCookies(header = ''): Session | undefined {
    const cookies = parse(header);
    const session = this.#byId.get(cookies[SESSION_ID_COOKIE] ?? '');
    return session?.secret === cookies[SECRET_COOKIE] ? session : undefined;
  }

  fromAuthorization(header = ''): Session | undefined {
    const token = this.#tokens.get(header.replace(/^Bearer /, ''));
    return token && token.expiresAt > Date.now() ? this.#byId.get(token.sessionId) : undefined;
  }
}
