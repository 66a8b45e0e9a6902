import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { z } from 'zod';

/** Ends the request with `{ message }`. */
export function refuse(status: ContentfulStatusCode, message: string): never {
  throw new HTTPException(status, { res: Response.json({ message }, { status }) });
}

/** The request's JSON body, if it fits the schema. */
export async function bodyOf<T>(context: Context, schema: z.ZodType<T>): Promise<T> {
  const json: unknown = await context.req.json().catch(() => refuse(400, 'The body is not JSON.'));
  const { success, data, error } = schema.safeParse(json);
  if (success) return data;
  return refuse(422, error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '));
}

/** One page of a list, chosen by `?page=`, with a `Link` header if there is another. */
export function pageOf(context: Context, items: readonly unknown[], size: number): Response {
  const page = Number(context.req.query('page') ?? 1);
  if (!Number.isInteger(page) || page < 1) refuse(400, 'page must be a whole number, from 1.');
  if (page * size < items.length)
    context.header('Link', `<${context.req.path}?page=${page + 1}>; rel="next"`);
  return Response.json(items.slice((page - 1) * size, page * size), { headers: context.res.headers });
}
