import { retryAfterOf } from '@nidana/internal';
import { isFields } from '../entity';
import { help } from '../misuse';
import { RequestError } from '../request-error';
import { resolve, textOf } from './address';

/** A response whose body has been read. */
export interface Reply {
  readonly response: Response;
  /** Its JSON, or `undefined` if it has none. */
  readonly body: unknown;
  /** The body as it came. */
  readonly text: string;
  /** What the body is instead of JSON, unless it is empty. */
  readonly flaw: string | undefined;
  /** Resolves a link in it. */
  readonly link: (href: string) => string;
  /** An error that names the request and the status, and goes on with `cause`. */
  readonly failure: (cause: string, details?: unknown, kind?: RequestError['kind']) => RequestError;
  /** The error for a body that is not what was `expected`, which only dev mode spells out. */
  readonly unexpected: (expected?: string) => RequestError;
}

/** The `flaw` of a web page, such as a sign-in form or a proxy's apology. */
export const PAGE = 'HTML';
/** Text that is longer than this is no sentence for a message. It is not cut, since half a token could not be redacted. */
const LONGEST_REASON = 300;

/** The reason in an error body, by the usual names, which include those of JSON:API and RFC 9457. */
export function reasonIn(body: unknown): string | undefined {
  if (Array.isArray(body)) return body.flatMap((part) => reasonIn(part) ?? []).join('; ') || undefined;
  if (!isFields(body)) return typeof body === 'string' ? body : undefined;
  return reasonIn(body.detail ?? body.message ?? body.error ?? body.title ?? body.errors ?? body.code);
}

/** Reads the response that came from `url`. `subject` names the request. */
export function replyOf(subject: string, response: Response, url: string, text: string): Reply {
  let body: unknown;
  let flaw: string | undefined;
  try {
    if (text) body = JSON.parse(text);
  } catch {
    // Express and PHP call any text HTML, so the type only counts where it says XML.
    const isPage =
      /<html/i.test(text) || (text[0] === '<' && !/\/xml/.test(`${response.headers.get('content-type')}`));
    flaw = isPage ? PAGE : 'text';
  }
  const failure: Reply['failure'] = (cause, details, kind) =>
    new RequestError(`${subject} answered ${response.status}${cause}`, {
      kind,
      status: response.status,
      details,
      retryAfter: retryAfterOf((name) => response.headers.get(name)),
    });
  const unexpected: Reply['unexpected'] = (expected = 'as expected') =>
    failure(
      ` with ${flaw ? (help()?.insteadOfJson(flaw === PAGE) ?? flaw) : text ? `JSON that is not ${expected}` : 'an empty body'}.`,
    );
  const link: Reply['link'] = (href) => {
    try {
      return textOf(resolve(href, url));
    } catch {
      throw failure(` with ${help()?.badLink ?? 'a bad link'}.`);
    }
  };
  return { response, body, text, flaw, link, failure, unexpected };
}

/** The error for a status that is no success. `details` is what the server said, as JSON or as text. */
export function refusalIn(reply: Reply, details: unknown): RequestError {
  if (reply.flaw === PAGE || details === '') return reply.unexpected();
  const reason =
    (reply.flaw && (details as string).length > LONGEST_REASON ? '' : reasonIn(details)) ||
    reply.response.statusText;
  return reply.failure(reason ? `: ${reason}` : '.', details);
}
