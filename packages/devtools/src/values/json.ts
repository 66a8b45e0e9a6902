/** Data that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Whether a value is an object literal, or has no prototype. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The two halves of a value that `toJson` tagged. For any other value, `type` is absent. */
export function untag(json: Json): { type?: string; value: Json | undefined } {
  return isPlain(json) && typeof json.$type === 'string'
    ? { type: json.$type, value: json.value }
    : { value: json };
}
