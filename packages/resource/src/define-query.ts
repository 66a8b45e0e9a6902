import type { EventTopic, Service, StateTopic } from '@nidana/core';
import { assemble } from './assemble';
import type { AnyClient, RequestContext } from './client';
import type { JsonSource, SendContext } from './clients/json';
import { type Entity, type Fields, isFields } from './entity';
import { demandValid } from './misuse';
import { addOperation, declaredWrites } from './operations';
import { type AnyOptions, type ErrorSchema, settingsOf, type SharedOptions } from './options';
import { normaliseQuery, type Query } from './query';
import type { ResourceError } from './request-error';
import type { View, ViewOptions } from './view';
import type { DeclaredWrite, DeclaredWrites, InputOf, WriteTopic } from './write-types';

/** A write to the data of a query, such as `PUT /user`. */
export interface QueryWrite<T = unknown, Args = unknown, Input = unknown> extends DeclaredWrite<Input> {
  /** The arguments of the view whose data it changes. The default is none. */
  readonly args?: (input: Input) => Args;
  /** What to show until the answer: the changed fields of an object, or all of any other data. It must be pure. */
  readonly optimistic?: (data: T, input: Input) => T extends readonly unknown[] ? T : Partial<T>;
  /** Makes the request. Resolves to the data as it now is, or to nothing if the server does not say. */
  readonly send: (input: Input, context: SendContext) => Promise<T | void>;
}

/** A query that needs arguments needs each write to say which. */
type ArgsRule<Args, Input> = undefined extends Args ? unknown : { readonly args: (input: Input) => Args };

/** The options of `defineQuery`. */
export interface QueryOptions<T, Args, Details, W> extends SharedOptions<NoInfer<T>> {
  /** Gets the data for the arguments of a view. They are plain data, in which a `Date` has become its ISO text. */
  readonly fetch: (args: Args, context: SendContext) => Promise<T>;
  /** Checks and types a failure's `details`. Those that do not fit are left out. */
  readonly errorSchema?: ErrorSchema<Details>;
  /** Types a failure's `details` without checking them: `{} as Problem`. Its value is never read. */
  readonly errorType?: Details;
  /** The writes, by name. `write` takes the type of the input. */
  readonly writes?: (
    write: <Input = void>(
      write: QueryWrite<T, Args, Input> & ArgsRule<Args, Input>,
    ) => DeclaredWrite<NoInfer<Input>>,
  ) => W;
}

/** Server data without ids: its service, its views and the topics that change it. */
export interface QueryResource<T, Args, Details, W extends DeclaredWrites> {
  /** Makes the requests and owns the cache. List it in the bus's `services`. */
  readonly service: Service;
  /** The view of the data for some arguments. Equal ones are one view, so this can be called in every render. */
  readonly view: (
    ...args: undefined extends Args
      ? [args?: Args, options?: ViewOptions]
      : [args: Args, options?: ViewOptions]
  ) => View<T | undefined, unknown, Details>;
  /** Each answers with the data, if the server or the cache has it. */
  readonly writes: { readonly [N in keyof W]: WriteTopic<InputOf<W[N]>, T | undefined, Details> };
  /** `entity` is the data after the write. */
  readonly saved: EventTopic<{ readonly type: keyof W; readonly entity: T | undefined }>;
  readonly failed: EventTopic<
    {
      [N in keyof W]: {
        readonly type: N;
        readonly input: InputOf<W[N]>;
        readonly error: ResourceError<Details>;
      };
    }[keyof W]
  >;
  /** The whole cache, to name in `dehydrate`. Its shape is private. */
  readonly cache: StateTopic;
}

// The cache holds the data of each view as an entity `{ '~args', data }`, whose key is the JSON of the arguments.
const ARGS = '~args';

const dataOf = (entity: Fields | undefined): unknown => entity?.data;

const argsOf = (key: Entity['id']): unknown => (JSON.parse(String(key)) as unknown[])[0];

/** The context for a `fetch` or a `send`. The cached entity is only a wrapper, so routes are filled from the arguments. */
function contextOf(
  { signal, headers, include, correlationId, '~trace': trace }: RequestContext,
  key: Entity['id'],
  isRead: boolean,
): SendContext {
  const args = argsOf(key);
  const context = {
    signal,
    headers,
    include,
    correlationId,
    '~trace': trace,
    query: isFields(args) ? args : undefined,
  };
  return { ...context, '~json': { isRead } satisfies JsonSource };
}

/** Declares server data that has no ids, such as `/me`, `/tags` or statistics. */
export function defineQuery<
  T,
  Args = Query | undefined,
  Details = unknown,
  W extends DeclaredWrites = Record<never, never>,
>(name: string, options: QueryOptions<T, Args, Details, W>): QueryResource<T, Args, Details, W> {
  demandValid(typeof name === 'string' && name, 'defineQuery()', 'name');
  demandValid(typeof options?.fetch === 'function', `\`fetch\` of query "${name}"`, 'function');
  const { fetch, userOf } = options;
  const keyOf = (args: unknown): string =>
    JSON.stringify(normaliseQuery({ list: [args] }, `${name}.view()`).list);
  const client: AnyClient = {
    async get(key, context) {
      const data = await fetch(argsOf(key) as Args, contextOf(context, key, true));
      return { [ARGS]: key, data } as unknown as Entity;
    },
  };
  const settings = {
    ...settingsOf(name, {
      ...options,
      client,
      idField: ARGS,
      userOf:
        userOf &&
        (({ entities }: { entities: Fields[] }) => userOf({ entities: entities.map(dataOf) as T[] })),
    } as unknown as AnyOptions),
    present: dataOf,
  };

  for (const [type, { args, optimistic, send, refetch }] of declaredWrites<QueryWrite>(settings)) {
    demandValid(!args || typeof args === 'function', `\`args\` of the write \`${type}\``, 'function');
    const operation: Parameters<typeof addOperation>[3] = {
      idOf: (input) => keyOf(args?.(input)),
      changes(entity, input) {
        if (!entity || !optimistic) return undefined;
        const { data } = entity;
        const changes = optimistic(data, input);
        return { data: isPlain(data) && isPlain(changes) ? { ...data, ...changes } : changes };
      },
      async send(key, input, context) {
        const data = await send(input, contextOf(context, key, false));
        return data === undefined ? undefined : { [ARGS]: key, data };
      },
    };
    addOperation(settings, type, `writes.${type}`, operation, refetch);
  }

  const { members, viewOf } = assemble(settings);
  const view = (args?: unknown, viewOptions?: ViewOptions): unknown =>
    viewOf({ id: keyOf(args) }, viewOptions);
  return Object.freeze({ ...members, view }) as unknown as QueryResource<T, Args, Details, W>;
}

function isPlain(value: unknown): value is Fields {
  return isFields(value) && Object.prototype.toString.call(value) === '[object Object]';
}
