import { help } from './misuse';
import { RequestError } from './request-error';

const PREFIX = 'nidana-pending:';

/** A temporary id at the start of a text, or as a value in JSON, a path or a query string. Prose that names one does not match. */
const AS_A_VALUE = /(^|["/=]|%2C)nidana-pending(:|%3A)/;

/** The id of an entity that the server has not named yet, made from the serial of its `create`. */
export function temporaryId(serial: number): string {
  return PREFIX + serial;
}

/** Whether an id stands for a new entity that the server has not named yet. No request can carry such an id. */
export function isTemporaryId(id: unknown): boolean {
  return String(id).startsWith(PREFIX);
}

/** Throws if a value, a URL or the text of a body has a temporary id, which means nothing to the server. */
export function demandNamed(value: unknown): void {
  if (typeof value === 'string' && AS_A_VALUE.test(value))
    throw new RequestError(`The entity ${help()?.unnamed ?? 'has no id'}.`, { kind: 'unknown' });
}
