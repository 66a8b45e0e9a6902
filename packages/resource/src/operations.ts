import type { Requestable } from '@nidana/core';
import { requestableTopic } from '@nidana/core/extension';
import { demand } from '@nidana/internal';
import type { AnyClient, RequestContext } from './client';
import type { JsonSource } from './clients/json';
import { type Entity, type Fields, isFields, isId } from './entity';
import { demandValid, help } from './misuse';
import type { Settings } from './options';
import { eventOptions } from './topics';
import type { CustomWrite } from './write-types';

/** One way to change an entity. `create`, `update`, `delete` and an app's own writes are each one of these. */
export interface Operation {
  /** Its name, which `saved` and `failed` have as their `type`. */
  readonly type: string;
  readonly topic: Requestable;
  /** The id in an input, or nothing if the entity needs a temporary one. Throws if the input is not valid. */
  readonly idOf: (input: unknown) => Entity['id'] | undefined;
  /** The fields that it changes, as far as they can be told before the answer. */
  readonly changes?: (entity: Fields | undefined, input: never) => object | undefined;
  readonly send: (id: Entity['id'], input: never, context: RequestContext) => unknown;
  /** Whether what it may have made stale is fetched again. */
  readonly refetch: boolean;
  readonly creates?: boolean;
  readonly deletes?: boolean;
}

/** The client of a resource. Throws unless it has `method`. */
export function clientWith(settings: Settings, method: keyof AnyClient): Required<AnyClient> {
  demand(
    settings.client[method],
    `The client of "${settings.name}" has no \`${method}\`.${help()?.operation ?? ''}`,
  );
  return settings.client as Required<AnyClient>;
}

/** The declarations in a `writes` option, by name. */
export function declaredWrites<W>(settings: Settings): [string, W][] {
  const declared = settings.writes ? settings.writes((write) => write) : {};
  help()?.checkWrites(settings, declared, demandValid);
  return Object.entries(declared as Record<string, W>);
}

/** Adds an operation to the settings. Its own `refetch` wins over the resource's option, and the default is true. */
export function addOperation(
  settings: Settings,
  type: string,
  suffix: string,
  operation: Omit<Operation, 'type' | 'topic' | 'refetch'>,
  refetch?: boolean,
): void {
  refetch ??= (isFields(settings.refetch) ? (settings.refetch as Fields)[type] : settings.refetch) !== false;
  settings.operations.set(type, {
    ...operation,
    type,
    topic: requestableTopic(eventOptions(settings, suffix)),
    refetch,
  });
}

/** Gives the settings of a resource `create`, `update`, `delete` and the app's own writes. */
export function addEntityOperations(settings: Settings): void {
  const idIn =
    (type: string): Operation['idOf'] =>
    (input) => {
      demandValid(settings.isEntity(input), `\`${type}\``, type === 'update' ? 'update' : 'input');
      return input[settings.idField] as Entity['id'];
    };
  // JSON leaves `undefined` out, so the server would not make that change.
  const restOf = (input: Fields): Fields =>
    Object.fromEntries(
      Object.entries(input).filter(([name, value]) => name !== settings.idField && value !== undefined),
    );

  addOperation(settings, 'create', 'create', {
    creates: true,
    idOf(input) {
      demandValid(isFields(input), '`create`', 'create');
      return settings.isEntity(input) ? (input[settings.idField] as Entity['id']) : undefined;
    },
    changes: (_, fields) => (settings.placeholder ? settings.placeholder(fields) : fields),
    send: (_, fields, context) => clientWith(settings, 'create').create(fields, context),
  });
  addOperation(settings, 'update', 'update', {
    idOf: idIn('update'),
    changes: (_, input) => restOf(input),
    send: (id, input, context) => clientWith(settings, 'update').update(id, restOf(input), context),
  });
  addOperation(settings, 'delete', 'delete', {
    deletes: true,
    idOf(id) {
      demandValid(isId(id), '`delete`', 'delete');
      return id;
    },
    send: (id, _, context) => clientWith(settings, 'delete').delete(id, context),
  });
  for (const [type, { optimistic, send, refetch }] of declaredWrites<CustomWrite>(settings)) {
    const operation: Parameters<typeof addOperation>[3] = {
      idOf: idIn(type),
      changes: (entity, input) => entity && optimistic?.(entity, restOf(input)),
      send: (id, input, context) =>
        send(id, restOf(input), {
          ...context,
          '~json': { client: settings.client, id } satisfies JsonSource,
        }),
    };
    addOperation(settings, type, `writes.${type}`, operation, refetch);
  }
}
