import type { Cause } from '@nidana/core';
import type { Pushed } from '../cache/facts';
import { type Fields, isId } from '../entity';
import type { Settings } from '../options';

/** What the server has said about one entity, and the message that brought it. */
export interface Push {
  readonly kind: Pushed['kind'];
  /** The entity's key, with the fields that were sent. */
  readonly item: Fields;
  readonly cause: Cause;
}

/** The items in a payload, each with its key in `idField`. Returns `undefined` if any of them has no key. */
export function itemsOf(settings: Settings, kind: Push['kind'], payload: unknown): Fields[] | undefined {
  const values: unknown[] = Array.isArray(payload) ? [...(payload as unknown[])] : [payload];
  if (kind === 'deleted')
    return values.every(isId) ? values.map((id) => ({ [settings.idField]: id })) : undefined;
  if (!values.every(settings.isEntity)) return undefined;
  // As in an update, `undefined` leaves a field as it is.
  return values.map((item) =>
    Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)),
  );
}

/** An entity with pushed fields on top. It keeps its own key, since a socket may send `'1'` for `1`. */
export function withFields({ idField }: Settings, entity: Fields | undefined, item: Fields): Fields {
  return { ...entity, ...item, [idField]: (entity ?? item)[idField] };
}
