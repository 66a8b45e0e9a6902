import { memoryOf } from '@nidana/core/extension';
import type { KeyValueStorage } from '@nidana/internal';
import type { Setup } from './setup';

/** For each storage and key that a running service uses, the name of its topic. */
type Holders = WeakMap<KeyValueStorage, Map<string, string>>;

/** Reports it if another running service stores another topic under this key, since each would get the other's value. */
export function claimKey<T>({ context, settings, shelf }: Setup<T>): void {
  const { key, topic } = settings;
  const all: Holders = (memoryOf<{ holders: Holders }>(context, 'persist').holders ??= new WeakMap());
  const holders = all.get(shelf.storage) ?? new Map<string, string>();
  const rival = holders.get(key);
  if (rival !== undefined && rival !== topic.name)
    return shelf.report(
      `"${rival}" and "${topic.name}" are both stored under "${key}". Give each its own \`key\``,
    );
  all.set(shelf.storage, holders.set(key, topic.name));
  context.signal.addEventListener('abort', () => holders.delete(key));
}
