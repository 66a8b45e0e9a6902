// HTTP clients agree on little. This reads the answers of fetch, ky, axios, ofetch, Angular and XMLHttpRequest alike.

/** What a client says of an HTTP response. */
export interface Reply {
  readonly status: number;
  readonly header: (name: string) => string;
  /** The address that answered, if a redirect is known to have led there. */
  readonly redirectedTo: string | undefined;
  /** Whether a redirect is known to have turned the request into a GET, which has no body. */
  readonly lostBody: boolean;
  /** The body: text, what the client has parsed, or `undefined` if it cannot be had. */
  readonly body: () => Promise<unknown>;
}

interface Fields {
  readonly status?: unknown;
  readonly statusCode?: unknown;
  readonly headers?: { get?(name: string): unknown } & Record<string, unknown>;
  readonly getResponseHeader?: (name: string) => unknown;
  readonly redirected?: boolean;
  readonly url?: string;
  readonly clone?: () => Partial<Response>;
  readonly bodyUsed?: boolean;
  readonly body?: unknown;
  readonly data?: unknown;
  readonly _data?: unknown;
  readonly response?: unknown;
  readonly config?: { readonly url?: string; readonly method?: string };
  readonly request?: {
    readonly method?: string;
    readonly responseURL?: string;
    readonly res?: { readonly responseUrl?: string };
  };
}

function statusOf(value: unknown): number | undefined {
  const { status, statusCode } = (value ?? {}) as Fields;
  return [status, statusCode].find((code) => typeof code === 'number');
}

/** Whether a value is an HTTP response, and not merely data with a `status`. */
export function isResponse(value: unknown): boolean {
  const { headers, getResponseHeader } = (value ?? {}) as Fields;
  return statusOf(value) !== undefined && Boolean(headers ?? getResponseHeader);
}

// axios does not say that it was redirected, but it has both the address it asked for and the one that answered.
function redirectOf({ redirected, url = '', config, request }: Fields): string | undefined {
  if (redirected) return url;
  const answered = request?.responseURL ?? request?.res?.responseUrl;
  const asked = config?.url?.split('?')[0];
  return answered && asked && !answered.split('?')[0]!.endsWith(asked) ? answered : undefined;
}

async function bodyOf(response: Fields): Promise<unknown> {
  // A copy is read, since the app may still want the body.
  if (response.bodyUsed === false) return response.clone?.().text?.();
  if (response.bodyUsed) return response._data;
  return response.getResponseHeader ? response.response : (response.data ?? response.body);
}

/** The response in a result or an error: the value itself, or its `response`. */
export function replyOf(value: unknown): Reply | undefined {
  const inner = (value as Fields | null | undefined)?.response;
  const response = (isResponse(value) || statusOf(inner) === undefined ? value : inner) as Fields;
  const status = statusOf(response);
  if (status === undefined) return undefined;
  const { headers, config, request } = response;
  return {
    status,
    header: (name) =>
      String(response.getResponseHeader?.(name) ?? headers?.get?.(name) ?? headers?.[name] ?? ''),
    redirectedTo: redirectOf(response),
    lostBody: request?.method === 'GET' && (config?.method ?? 'get').toLowerCase() !== 'get',
    body: () => bodyOf(response).catch(() => undefined),
  };
}
