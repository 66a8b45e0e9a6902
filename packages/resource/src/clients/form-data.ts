import { demandNamed } from '../temporary-id';
import { isFile } from './body';

/** The options of {@link formData}. */
export interface FormDataOptions {
  /** Also a write without a file is sent as a form. The default is JSON for those. */
  readonly always?: boolean;
  /** The values of an array are named `tags[]`, as Rails and PHP expect. The default is to repeat `tags`. */
  readonly brackets?: boolean;
}

type Part = [name: string, value: string | Blob];

/** React Native has no files from the disk, and its `FormData` takes `{ uri, name, type }` in their place. */
function isUpload(value: unknown): value is Blob {
  const { uri, name, type } = Object(value) as Record<string, unknown>;
  return isFile(value) || ('getParts' in FormData.prototype && !!uri && !!name && !!type);
}

function partsIn(name: string, given: unknown, brackets: boolean): Part[] {
  if (isUpload(given)) return [[name, given]];
  const value = (given as { toJSON?: () => unknown } | undefined)?.toJSON?.() ?? given;
  if (value === undefined) return [];
  demandNamed(value);
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]];

  const items =
    Symbol.iterator in value && !(value instanceof Map) ? [...(value as Iterable<unknown>)] : undefined;
  // A form has no empty array. Left out, the field would keep its old values.
  if (items?.length === 0) return [[name, '']];
  if (items?.every((item) => typeof item !== 'object' || isUpload(item))) {
    return items.flatMap((item) => partsIn(brackets ? `${name}[]` : name, item, brackets));
  }
  const entries = value instanceof Map ? [...value] : Object.entries(items ?? value);
  return entries.flatMap(([key, part]) => partsIn(name ? `${name}[${key}]` : key, part, brackets));
}

/** The `serialize` of a client that uploads files. A nested field is named `book[cover]`, and `null` is sent as `''`. */
export function formData({ always = false, brackets = false }: FormDataOptions = {}): (
  body: unknown,
) => unknown {
  return (body) => {
    const parts = partsIn('', body, brackets);
    if (!always && parts.every(([, value]) => typeof value === 'string')) return body;
    const form = new FormData();
    for (const [name, value] of parts) form.append(name, value);
    return form;
  };
}
