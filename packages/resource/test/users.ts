import { type BusConfig, stateTopic } from '@nidana/core';
import {
  defineResource,
  type RequestHeaders,
  type ResourceClient,
  type ResourceOptions,
  type View,
} from '../src';
import { bearer, startBus } from './app';

export type Id = string | number | null | undefined;

/** A row that says whose it is. */
export interface Note {
  id: string;
  text: string;
}

export const user = stateTopic<Id>({ name: 'auth.user', initial: undefined });
export const token = stateTopic<RequestHeaders>({ name: 'auth.token', initial: {}, sensitive: true });

/** Headers with a JWT. Its `note` puts both characters into it in which base64url differs from base64. */
export function jwt(sub: string | number, serial: number): RequestHeaders {
  const claims = JSON.stringify({ sub, serial, note: '???>>>é' });
  return bearer(`e30.${Buffer.from(claims).toString('base64url')}.signature`);
}

function callerOf(authorization: string): string {
  const [, claims] = authorization.split('.');
  if (claims) return String(JSON.parse(Buffer.from(claims, 'base64url').toString()).sub);
  return authorization.replace(/^Bearer |#.*/g, '');
}

/** A request, as the backend saw it. */
export interface Call {
  /** Such as `list as ann`, or `create "milk" as bob`. */
  line: string;
  as: string;
  text?: string;
  signal: AbortSignal;
  answer: () => void;
  fail: (error: unknown) => void;
}

/** A backend that knows the caller by the token, or else by a cookie. It answers also after an abort. */
export function backend() {
  const state = { calls: [] as Call[], slow: false, cookie: 'guest' };
  const call = <T>(what: string, text: string | undefined, context, result: (as: string) => T) =>
    new Promise<T>((resolve, fail) => {
      const { Authorization } = context.headers;
      const as = Authorization === undefined ? state.cookie : callerOf(Authorization);
      const line = `${what}${text ? ` "${text}"` : ''} as ${as}`;
      const answer = () => resolve(result(as));
      state.calls.push({ line, as, text, signal: context.signal, answer, fail });
      if (!state.slow) answer();
    });
  const client: ResourceClient<Note> = {
    list: (_, context) =>
      call('list', undefined, context, (as) => {
        context.include('tags', { items: [{ id: 'tag', text: `of ${as}` } as Note] });
        return { items: [{ id: '1', text: `of ${as}` }] };
      }),
    get: (id, context) => call('get', undefined, context, (as) => ({ id, text: `of ${as}` })),
    create: ({ text }, context) => call('create', text, context, (as) => ({ id: 'new', text: `of ${as}` })),
    update: (id, { text }, context) => call('update', text, context, (as) => ({ id, text: `of ${as}` })),
  };
  return Object.assign(state, { client, lines: () => state.calls.map(({ line }) => line) });
}

/** A resource of notes with `user`, and a bus on which its service is not active yet. */
export function startNotes(options: Partial<ResourceOptions<Note>> = {}, config: BusConfig = {}) {
  const api = backend();
  const notes = defineResource<Note>('notes', {
    client: api.client,
    user,
    headers: token,
    staleTime: 600_000,
    retry: false,
    ...options,
  });
  const bus = startBus(config);
  const state = <Data>(view: View<Data>) => bus.getCurrentValue(view.state);
  return {
    api,
    notes,
    bus,
    state,
    texts: (view = notes.list()) => state(view).data.map(({ text }) => text),
    /** Lets every request leave, and every quick one finish. */
    async settle(ms = 0) {
      for (let round = 0; round < 4; round++) await bus.advanceTimeBy(round === 2 ? ms : 0);
    },
    /** Changes the user and the token together. */
    become(id: Id) {
      api.cookie = String(id ?? 'guest');
      bus.batch(() => {
        bus.set(user, id);
        bus.set(token, id == null ? {} : bearer(String(id)));
      });
    },
  };
}
