import type { Result } from '../cache/cache';
import type { Page } from '../client';
import type { Fields } from '../entity';
import { help } from '../misuse';
import { clientWith } from '../operations';
import type { Settings } from '../options';
import type { Target } from '../query';
import { type Absence, RequestError } from '../request-error';
import { demandNamed } from '../temporary-id';
import type { Exchange } from './exchange';

/** Throws unless what a client has returned is a list of entities. */
export function demandEntities(settings: Settings, items: unknown): asserts items is Fields[] {
  if (Array.isArray(items) && items.every(settings.isEntity)) return;
  throw new RequestError(
    `The client of "${settings.name}" returned ${help()?.flaw(items, settings.idField) ?? 'no entities'}.`,
    { kind: 'unknown' },
  );
}

/** Reads an item, or up to `count` pages of a list, from its start or from `next`. */
export async function read(
  settings: Settings,
  target: Target,
  exchange: Exchange,
  { pages: count, next }: Pick<Result, 'pages' | 'next'>,
): Promise<Page<Fields> & Pick<Result, 'pages' | 'next'>> {
  demandNamed(JSON.stringify(target));
  if ('id' in target) {
    const items: unknown[] = [];
    try {
      items.push(await clientWith(settings, 'get').get(target.id, exchange.context(undefined, target.id)));
    } catch (thrown) {
      if (!(thrown as Partial<Absence> | undefined)?.isAbsent) throw thrown;
    }
    demandEntities(settings, items);
    return { items, pages: 1 };
  }
  const pages: Page<unknown>[] = [];
  let meta: unknown;
  do {
    const page = await clientWith(settings, 'list').list(target.query, exchange.context(next));
    demandEntities(settings, page?.items);
    pages.push(page);
    meta = page.meta ?? meta;
    // A page that names itself as the next would never end.
    next = page.next && page.next !== next ? page.next : undefined;
  } while (next !== undefined && pages.length < count);
  const partial = pages.some((page) => page.partial);
  return { items: pages.flatMap(({ items }) => items as Fields[]), next, partial, meta, pages: pages.length };
}
