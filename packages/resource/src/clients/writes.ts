// What a server's answer says about a create, an update or a delete. Both built-in clients read it the same way.
import type { RequestContext } from '../client';
import { type Fields, hasKey } from '../entity';
import { help } from '../misuse';
import { resolve } from './address';
import { reasonIn } from './reply';
import type { Answer } from './request';

/** Returns the entity in an answer, or throws. */
export type EntityReader<T> = (answer: Answer, context: RequestContext) => Promise<T>;

/**
 * A message that says only that the session has expired, or that the user must sign in, or both. One that says more,
 * such as "Password changed. Please sign in again", may well be about a write that was made.
 */
const SIGN_IN =
  /^((\w+ )?session (has |is )?(expired|timed out|invalid)(\W.*(sign|log) ?in.*)?|(please )?(sign|log) ?in( to continue| required)?|unauth\w+)\W*$/is;

/** Throws if a server that answers everything with 200 has said in the body that it refused the write. */
export function demandAccepted(answer: Answer, context: RequestContext): void {
  const details = answer.body ?? answer.text;
  const { error, errors, success, ok } = Object(details) as Fields;
  const reason = reasonIn(details) ?? 'refused';
  const needsSignIn = SIGN_IN.test(reason);
  if (
    answer.response.status === 200 &&
    !hasKey(answer.content, context.idField) &&
    (error === true || Object.keys(error || errors || {})[0] || (success ?? ok) === false || needsSignIn)
  )
    throw answer.failure(`: ${reason}`, details, needsSignIn ? 'authorization' : undefined);
}

/** The outcome of an update: the entity, if the server names it. */
export async function updated<T>(
  answer: Answer,
  context: RequestContext,
  read: EntityReader<T>,
): Promise<T | undefined> {
  // The write is made, so an answer that cannot be used only names no entity.
  const entity = await read(answer, context).catch(() => undefined);
  if (!entity) demandAccepted(answer, context);
  return entity;
}

/** The outcome of a create: the entity in the body, the one at the `Location`, or else a stand-in. */
export async function created<T>(
  answer: Answer,
  context: RequestContext,
  read: EntityReader<T>,
  fields: object,
  get: (url: string) => Promise<Answer>,
): Promise<T> {
  // The `Location` of a 202 is that of a job.
  const location = answer.response.status !== 202 && answer.response.headers.get('location');
  const readAt = async (url: string): Promise<T> => read(await get(resolve(answer.link(url))), context);
  const entity =
    (await updated(answer, context, read)) ?? (location && (await readAt(location).catch(() => undefined)));
  if (entity) return entity;

  // A 301 or 302 to the collection's new address has turned the POST into a GET, which made nothing.
  const isList =
    answer.moved &&
    answer.response.status === 200 &&
    [answer.body, ...Object.values(answer.body ?? {})].some(Array.isArray);
  if (answer.response.status !== 202 && answer.body === undefined && hasKey(fields, context.idField))
    return fields as T;
  if (!isList && context.accepted) return context.accepted<T>();
  throw answer.unexpected(help()?.expectedEntity);
}
