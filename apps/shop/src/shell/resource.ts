import {
  type EventTopic,
  eventTopic,
  type Scope,
  type Service,
  service,
  type StateTopic,
  stateTopic,
} from '@nidana/core';
import { filter, firstValueFrom } from 'rxjs';

export interface ResourceOptions {
  readonly url: string;
  readonly headers: StateTopic<Record<string, string>>;
  readonly online: StateTopic<boolean>;
  readonly resetOn: readonly EventTopic[];
  readonly refetchOn?: readonly EventTopic[];
}

export interface ViewState<T> {
  readonly status: 'loading' | 'ready' | 'error';
  readonly data?: readonly T[];
  readonly fetching: boolean;
  readonly hasMore: boolean;
}

export interface ListView<T> extends Service {
  readonly state: StateTopic<ViewState<T>>;
  readonly refresh: EventTopic<void>;
  readonly loadMore: EventTopic<void>;
}

interface Resource<T extends { id: string }> {
  readonly service: Service;
  readonly create: EventTopic<Omit<T, 'id'>>;
  readonly update: EventTopic<Partial<T> & { id: string }>;
  readonly saved: EventTopic<T>;
  readonly failed: EventTopic<string>;
  list(query?: object, options?: { scope: Scope }): ListView<T>;
}

async function request(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response;
}

function listView<T>(name: string, scope: Scope, options: ResourceOptions): ListView<T> {
  const { url, headers, online, resetOn, refetchOn = [] } = options;
  const initial: ViewState<T> = { status: 'loading', fetching: false, hasMore: false };
  const state = stateTopic({ name, initial, ephemeral: true });
  const refresh = eventTopic({ name: `${name}.refresh` });
  const loadMore = eventTopic({ name: `${name}.load-more` });
  const reads = [headers, online, refresh, loadMore, ...resetOn, ...refetchOn];

  const view = service(name, { scope, reads, writes: [state] }, ({ on, get, publish }) => {
    let latest = new AbortController();
    let waiting = false;
    let next: string | undefined;

    const load = async (from = url, before: readonly T[] = []): Promise<void> => {
      latest.abort();
      waiting = !get(online);
      if (waiting) return;
      const { signal } = (latest = new AbortController());
      publish(state, { ...get(state), fetching: true });
      try {
        const response = await request(from, { headers: get(headers), signal });
        const data = [...before, ...((await response.json()) as T[])];
        next = response.headers.get('link')?.match(/<(.+)>; rel="next"/)?.[1];
        publish(state, { status: 'ready', data, fetching: false, hasMore: next !== undefined });
      } catch {
        if (!signal.aborted) publish(state, { ...get(state), status: 'error', fetching: false });
      }
    };

    for (const topic of [headers, refresh, ...refetchOn]) on<unknown>(topic, () => load());
    on(online, () => waiting && load());
    on(loadMore, () => next && load(next, get(state).data));
    for (const topic of resetOn)
      on(topic, () => {
        latest.abort();
        publish(state, initial);
      });
    return () => latest.abort();
  });
  return { ...view, state, refresh, loadMore };
}

/** A REST collection: views that fetch it, and events that change it. */
export function defineResource<T extends { id: string }>(
  name: string,
  options: ResourceOptions,
): Resource<T> {
  const { url, headers, online, resetOn, refetchOn = [] } = options;
  const create = eventTopic<Omit<T, 'id'>>({ name: `${name}.create` });
  const update = eventTopic<Partial<T> & { id: string }>({ name: `${name}.update` });
  const saved = eventTopic<T>({ name: `${name}.saved` });
  const failed = eventTopic<string>({ name: `${name}.failed` });
  const reads = [create, update, headers, online, ...resetOn];

  const writer = service(name, { reads, writes: [saved, failed] }, ({ on, get, observe, publish }) => {
    let user = new AbortController();
    const save = async (method: string, to: string, body: unknown): Promise<void> => {
      const { signal } = user;
      try {
        await firstValueFrom(observe(online).pipe(filter(Boolean)));
        const response = await request(to, {
          method,
          headers: get(headers),
          body: JSON.stringify(body),
          signal,
        });
        publish(saved, (await response.json()) as T);
      } catch (error) {
        if (!signal.aborted) publish(failed, (error as Error).message);
      }
    };
    on(create, (fields) => save('POST', url, fields));
    on(update, ({ id, ...changes }) => save('PATCH', `${url}/${encodeURIComponent(id)}`, changes));
    for (const topic of resetOn)
      on(topic, () => {
        user.abort();
        user = new AbortController();
      });
  });

  return {
    service: writer,
    create,
    update,
    saved,
    failed,
    list: (_, { scope } = { scope: 'page' }) =>
      listView(`${name}.list`, scope, { ...options, refetchOn: [...refetchOn, saved] }),
  };
}
