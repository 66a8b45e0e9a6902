// The stored format. Pages are cached, so every later release has to open what this one writes.
import { stringify, unflatten } from 'devalue';

const VERSION = 1;

/** One topic in a snapshot. `resumed` says that what the server's topologies fold into it is in `value`. */
export type Entry = { readonly name: string; readonly resumed: boolean } & (
  | { readonly kind: 'state'; readonly value: unknown }
  | { readonly kind: 'replay'; readonly value: readonly unknown[] }
);

/**
 * JSON without `<`, U+2028 or U+2029, which devalue escapes. All entries are one graph, so an object that two
 * topics share is sent once and stays one object. Throws if a value cannot be serialised.
 */
export function encode(entries: readonly Entry[]): string {
  return `{"nidana":${VERSION},"topics":${stringify(entries)}}`;
}

function isEntry(entry: unknown): entry is Entry {
  const { name, kind, value, resumed } = (entry ?? {}) as Record<string, unknown>;
  if (typeof name !== 'string' || typeof resumed !== 'boolean') return false;
  return kind === 'state' ? 'value' in (entry as object) : kind === 'replay' && Array.isArray(value);
}

/** The entries of a snapshot. Throws if the text is damaged, foreign or from a later release. */
export function decode(snapshot: string): Entry[] {
  const { nidana: version, topics } = (JSON.parse(snapshot) ?? {}) as { nidana?: unknown; topics: unknown[] };
  if (typeof version !== 'number') throw new Error('dehydrate() did not write it');
  if (version !== VERSION) throw new Error(`it has version ${version}, and this release reads ${VERSION}`);
  const entries: unknown = unflatten(topics);
  if (!Array.isArray(entries) || !Array.from(entries).every(isEntry)) {
    throw new Error('its list of topics is damaged');
  }
  return entries as Entry[];
}
