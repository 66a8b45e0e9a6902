// A server that wants a login often redirects to a page that answers 200, and `fetch` hides the redirect's status.
import { type Fields, isFields } from '../entity';
import { partsOf } from './address';

/** The last step of a URL's path, without an extension. */
function nameOf(url: string): string | undefined {
  return /([^/.]*)[^/]*\/?$/.exec(partsOf(url).path)![1];
}

/** The entity in a body, which JSON:API wraps in `data`. */
function fieldsOf(body: unknown): Fields {
  const { data } = Object(body) as Fields;
  return isFields(data) ? data : (Object(body) as Fields);
}

/**
 * Whether the answer at `lastUrl` is about the write that was sent to `url`. It is if that URL still names the
 * collection or the entity, or if it has an entity with the id in either URL, or with a field as it was sent.
 */
export function isAboutWrite(
  collection: string,
  url: string,
  sent: unknown,
  lastUrl: string,
  answer: unknown,
): boolean {
  const entity = fieldsOf(answer);
  return (
    [collection, url].map(nameOf).includes(nameOf(lastUrl)) ||
    ('id' in entity &&
      ([lastUrl, url].map(nameOf).includes(String(entity.id)) ||
        Object.entries(fieldsOf(sent)).some(([name, value]) => value != null && entity[name] === value)))
  );
}
