import type { RequestContext } from '../client';
import { type Fields, hasKey, isFields, isId } from '../entity';
import { help } from '../misuse';
import type { Answer } from './request';
import type { ParsedPage, RestInit } from './rest-options';

type Options<T, Meta> = Pick<RestInit<T, Meta, never>, 'parse' | 'schema' | 'embedded'>;

/** Checks the entities of an answer, and hands over those that they embed. */
export async function entitiesIn<T>(
  options: Options<T, unknown>,
  answer: Answer,
  context: RequestContext,
  values: readonly unknown[],
): Promise<T[]> {
  const entities: Fields[] = [];
  for (const value of values) {
    // The schema comes first, since it may be what gives an entity its key.
    const result =
      options.schema && value !== undefined
        ? await options.schema['~standard'].validate(value)
        : ({ value } as { value: unknown; issues?: undefined });
    if (result.issues) throw answer.unexpected(help()?.misfit(result.issues));
    if (!hasKey(result.value, context.idField)) throw answer.unexpected(help()?.expectedKey(context.idField));
    entities.push(result.value);
  }
  options.embedded?.(entities as T[], context.include);
  return entities as T[];
}

/** The page in the answer to a list. */
export async function pageIn<T, Meta>(
  options: Options<T, Meta>,
  answer: Answer,
  context: RequestContext,
): Promise<ParsedPage<T, Meta>> {
  if (answer.response.status === 204) return { items: [] };
  let parsed = answer.content;
  try {
    if (options.parse && answer.body !== undefined) parsed = options.parse(answer.body, answer.response);
  } catch (error) {
    throw answer.unexpected(help()?.expectedByParse(error));
  }
  const { items, next, partial, meta } = (
    isFields(parsed) && options.parse ? parsed : { items: parsed }
  ) as ParsedPage<unknown, Meta>;
  if (!Array.isArray(items) || (next && !isId(next))) throw answer.unexpected(help()?.expectedList);

  return { items: await entitiesIn(options, answer, context, items), next, partial, meta };
}
