import { demand } from '@nidana/internal';
import type { Entry, Write } from '../cache/cache';
import { isTemporary } from '../cache/writes';
import type { AnyClient, Page } from '../client';
import { type Entity, isEntity } from '../entity';
import { help } from '../misuse';
import type { Settings } from '../options';
import type { Target } from '../query';
import { RequestError } from '../request-error';
import type { Exchange } from './exchange';

type Operation = Exclude<keyof AnyClient, 'type'>;

function clientWith({ name, client }: Settings, operation: Operation): Required<AnyClient> {
  demand(
    client[operation],
    `The client of "${name}" has no \`${operation}\`.${help()?.notes.operation ?? ''}`,
  );
  return client as Required<AnyClient>;
}

function demandEntities({ name }: Settings, items: unknown): void {
  if (Array.isArray(items) && items.every(isEntity)) return;
  const problem = help()?.notes.flaw(items) ?? 'no entities';
  throw new RequestError(`The client of "${name}" returned ${problem}.`, { kind: 'unknown' });
}

function demandCreated(id: Entity['id']): Entity['id'] {
  if (isTemporary(id)) throw new RequestError('The entity was never created.', { kind: 'unknown' });
  return id;
}

/** Reads an item, or up to `count` pages of a list, from its start or from `next`. */
export async function read(
  settings: Settings,
  target: Target,
  exchange: Exchange,
  { pages: count, next }: Pick<NonNullable<Entry['result']>, 'pages' | 'next'>,
): Promise<Page<Entity> & { readonly pages: number }> {
  if ('id' in target) {
    const items = [await clientWith(settings, 'get').get(demandCreated(target.id), exchange.context())];
    demandEntities(settings, items);
    return { items, pages: 1 };
  }
  const pages: Page<Entity>[] = [];
  do {
    const page = await clientWith(settings, 'list').list(target.query, exchange.context(next));
    demandEntities(settings, page?.items);
    pages.push(page);
    // A page that names itself as the next would never end.
    next = page.next && page.next !== next ? page.next : undefined;
  } while (next !== undefined && pages.length < count);
  const partial = pages.some((page) => page.partial);
  return { items: pages.flatMap(({ items }) => items), next, partial, pages: pages.length };
}

/** Sends a write. Resolves to the entity in the answer, if there is one. */
export async function send(
  settings: Settings,
  write: Write,
  exchange: Exchange,
): Promise<Entity | undefined> {
  if (write.type === 'create') {
    const entity = await clientWith(settings, 'create').create(write.fields, exchange.context());
    demandEntities(settings, [entity]);
    return entity;
  }
  const id = demandCreated(write.id);
  if (write.type === 'delete')
    return void (await clientWith(settings, 'delete').delete(id, exchange.context()));
  const entity = await clientWith(settings, 'update').update(id, write.changes, exchange.context());
  return isEntity(entity) ? entity : undefined;
}
