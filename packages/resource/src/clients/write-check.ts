import { demand } from '@nidana/internal';
import { partsOf } from './address';
import { refusalIn, replyOf } from './reply';
import type { Fetch } from './transport';

/**
 * Makes a client's `fetch` for a server that refuses writes with a 2xx status: a write fails unless `isAccepted`
 * returns true. It gets the body as JSON, or else as text, which is `''` if there is none. `send` makes the requests,
 * and is the global `fetch` by default.
 */
export function withWriteCheck<Body = unknown>(
  isAccepted: (body: Body, response: Response) => unknown,
  send?: Fetch,
): Fetch {
  demand(
    typeof isAccepted === 'function',
    "withWriteCheck() takes a function, such as (body) => body.status === 'ok'.",
  );
  return async (url, init) => {
    const response = await (send ?? fetch)(url, init);
    const { method = 'GET' } = init;
    if (method === 'GET' || !response.ok) return response;
    const reading = response.text();
    // A body that breaks off is left to the client, which goes by the status then.
    const text = await reading.then((whole) => whole.trim()).catch(() => undefined);
    if (text !== undefined) {
      const reply = replyOf(`${method} ${partsOf(url).path}`, response, url, text);
      const body = reply.body === undefined ? text : reply.body;
      if (!(await isAccepted(body as Body, response))) throw refusalIn(reply, body);
    }
    return Object.assign(response, { text: () => reading });
  };
}
