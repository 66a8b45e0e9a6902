import type { ServiceContext } from '@nidana/core';
import { warnerOf } from '@nidana/core/extension';
import type { RequestContext } from '../client';
import { hasKey, isFields } from '../entity';
import type { Answer } from './request';

type Warning = RequestContext & { readonly '~warn'?: ReturnType<typeof warnerOf> };

const MAX_DEPTH = 4;

/** Lets {@link checkWrapper} warn through the bus, to which a client has no other access. */
export function lendWarner(context: object, service: ServiceContext): void {
  Object.assign(context, { '~warn': warnerOf(service) });
}

/** The names that lead to the outermost value in `body` that passes the test. */
function pathTo(body: unknown, isWanted: (value: unknown) => boolean): string[] | undefined {
  const queue: [value: unknown, path: string[]][] = [[body, []]];
  for (const [value, path] of queue) {
    if (isWanted(value)) return path;
    if (!isFields(value) || path.length === MAX_DEPTH) continue;
    for (const [name, part] of Object.entries(value)) queue.push([part, [...path, name]]);
  }
  return undefined;
}

/** Warns if the answer to a write has its entity in a wrapper that the client does not know. */
export function checkWrapper({ body, content }: Answer, context: Warning): void {
  const { idField = 'id', current } = context;
  if (content === undefined || hasKey(content, idField)) return;
  // Where the entity is known, an object with another key is something else, such as its author.
  const path = pathTo(
    body,
    (value) => hasKey(value, idField) && (!current || String(value[idField]) === String(current[idField])),
  );
  if (!path?.[0]) return;
  const names = path.map((name) => `'${name}'`).join(', ');
  context['~warn']?.(
    'unknown-wrapper',
    `A write was saved, but its answer was not used, since the entity is inside \`${path.join('.')}\`. ` +
      `Give the client \`unwrap: ${path.length > 1 ? `[${names}]` : names}\`.`,
  );
}
