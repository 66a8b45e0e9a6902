import { type Entity, type Fields, isEntity, isFields } from '../entity';

/** A JSON:API resource object. */
export type ResourceObject = Entity & Fields & { readonly type: string };

/** Whether a value is a resource object or an identifier of one. */
export function isResourceObject(value: unknown): value is ResourceObject {
  return isEntity(value) && typeof value.type === 'string';
}

function idsIn(linkage: unknown): unknown {
  if (Array.isArray(linkage)) return linkage.filter(isEntity).map(idsIn);
  return isEntity(linkage) ? linkage.id : null;
}

/** The fields among `attributes` or `relationships`. The specification says to ignore those that start with `@`. */
function fieldsIn(members: unknown): [string, unknown][] {
  return Object.entries(isFields(members) ? members : {}).filter(([name]) => !name.startsWith('@'));
}

/** The names of the relationships that have only links or meta, and so do not say what they point to. */
export function unlinkedIn({ relationships }: ResourceObject): string[] {
  return fieldsIn(relationships).flatMap(([name, value]) => (isFields(value) && 'data' in value ? [] : name));
}

/** Whether a resource object only identifies its entity, as those at a relationship's URL do. */
export function isIdentifier({ attributes, relationships }: ResourceObject): boolean {
  return !attributes && !relationships;
}

/** A resource object as one flat entity. A relationship that has only links is left out. */
export function flatten({ id, attributes, relationships }: ResourceObject): Entity {
  const related = fieldsIn(relationships).flatMap(([name, relationship]) =>
    isFields(relationship) && 'data' in relationship ? [[name, idsIn(relationship.data)]] : [],
  );
  return { ...Object.fromEntries([...fieldsIn(attributes), ...related]), id };
}

/**
 * The primary data of a document as a list, or nothing if the body is no valid document with data. A document may have
 * only `meta` or an extension's members. An identifier is replaced by its resource object, if that is `included`.
 */
export function primaryIn(document: Fields): ResourceObject[] | undefined {
  const isValidWithoutData =
    !document.errors &&
    (isFields(document.meta) || Object.keys(document).some((name) => /^[a-z\d]+:/i.test(name)));
  const { data = isValidWithoutData ? null : undefined } = document;
  const all = data === null ? [] : [data].flat();
  if (!all.every(isResourceObject)) return undefined;
  const keyOf = ({ type, id }: ResourceObject): string => `${type}/${id}`;
  const included = new Map(includedIn(document).map((object) => [keyOf(object), object]));
  return all.map((object) => (isIdentifier(object) && included.get(keyOf(object))) || object);
}

/** The resource objects that a compound document has beside its primary data. */
export function includedIn({ included }: Fields): ResourceObject[] {
  return [included].flat().filter(isResourceObject);
}

/** Whether two types differ only in case, separators or number, as `blog-posts` and `BlogPost` do. */
export function isSpeltAlike(a: string, b: string): boolean {
  const stemOf = (type: string): string => type.toLowerCase().replace(/[-_ ]|(ies|y|e?s|e)$/g, '');
  return stemOf(a) === stemOf(b);
}

/** The resource object that creates or changes an entity. */
export function toResourceObject(
  type: string,
  related: Readonly<Record<string, string>>,
  entity: object,
): object {
  const { id, ...fields } = entity as Fields;
  const attributes: [string, unknown][] = [];
  const relationships: [string, unknown][] = [];
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const identify = (other: unknown): object => ({ type: related[name], id: String(other) });
    if (!Object.hasOwn(related, name)) attributes.push([name, value]);
    else if (Array.isArray(value)) relationships.push([name, { data: value.map(identify) }]);
    else relationships.push([name, { data: value === null ? null : identify(value) }]);
  }
  return {
    type,
    ...(id !== undefined && { id: String(id) }),
    ...(attributes.length > 0 && { attributes: Object.fromEntries(attributes) }),
    ...(relationships.length > 0 && { relationships: Object.fromEntries(relationships) }),
  };
}

/** The target of a document's `links.next`, which is a string or a link object. */
export function nextIn({ links }: Fields): string | undefined {
  const next = isFields(links) ? links.next : undefined;
  const href = isFields(next) ? next.href : next;
  return typeof href === 'string' ? href : undefined;
}
