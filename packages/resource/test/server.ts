import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Book {
  id: number;
  title: string;
  genre: string;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  text?: string;
  /** Closes the connection: at once, or in the middle of the body. */
  drop?: 'at once' | 'midway';
}

export interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: any; // eslint-disable-line @typescript-eslint/no-explicit-any
  aborted: boolean;
}

export const dune = { id: 1, title: 'Dune', genre: 'sf' };
export const emma = { id: 2, title: 'Emma', genre: 'novel' };
export const ubik = { id: 3, title: 'Ubik', genre: 'sf' };

/** A REST collection at /books on loopback, whose next answers can be replaced or held back. */
export async function startServer(initial: Book[] = [dune, emma, ubik]) {
  const books = new Map(initial.map((book) => [String(book.id), book]));
  const received: Received[] = [];
  const scripts: { line: string; answer?: Answer; wait?: Promise<void>; arrive?: (r: Received) => void }[] =
    [];
  let lastId = 100;

  function serve({ method, url, body }: Received): Answer {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    const id = pathname.split('/')[2];
    if (method === 'POST') {
      const book = { id: ++lastId, ...body };
      books.set(String(book.id), book);
      return { status: 201, json: book };
    }
    if (id === undefined) {
      const genre = searchParams.get('genre');
      const all = [...books.values()].filter((book) => !genre || book.genre === genre);
      const [from, limit] = [Number(searchParams.get('from')), Number(searchParams.get('limit') ?? Infinity)];
      searchParams.set('from', String(from + limit));
      const link = from + limit < all.length ? `</books?${searchParams}>; rel="next"` : '';
      return { json: all.slice(from, from + limit), headers: { link } };
    }
    if (!books.has(id)) return { status: 404, json: { message: 'No such book' } };
    if (method === 'DELETE') return { status: books.delete(id) ? 204 : 404 };
    if (method === 'PATCH') books.set(id, { ...books.get(id), ...body });
    return { json: books.get(id) };
  }

  const server = createServer(async (request, response) => {
    const raw = await text(request).catch(() => '');
    const { method = '', url = '', headers } = request;
    const record = { method, url, headers, body: raw ? JSON.parse(raw) : undefined, aborted: false };
    response.on('close', () => (record.aborted = !response.writableEnded));
    received.push(record);
    const index = scripts.findIndex(({ line }) => line === `${method} ${url}`);
    const [script] = index < 0 ? [] : scripts.splice(index, 1);
    // The answer is made on arrival, so one that is held back is out of date when it leaves.
    const answer = script?.answer ?? serve(record);
    script?.arrive?.(record);
    await script?.wait;
    if (answer.drop === 'at once') return void request.socket.destroy();
    const type = answer.json === undefined ? {} : { 'content-type': 'application/json' };
    response.writeHead(answer.status ?? 200, { ...type, ...answer.headers });
    if (answer.drop) response.write('[', () => request.socket.destroy());
    else response.end(answer.text ?? JSON.stringify(answer.json));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    origin,
    url: `${origin}/books`,
    books,
    received,
    lines: () => received.map(({ method, url }) => `${method} ${url}`),
    /** Replaces the answers to the next requests with this line. */
    answer: (line: string, ...answers: Answer[]) =>
      void scripts.push(...answers.map((answer) => ({ line, answer }))),
    /** Holds back the answer to the next request with this line. */
    hold(line: string, answer?: Answer) {
      let release!: () => void;
      const wait = new Promise<void>((resolve) => (release = resolve));
      const arrived = new Promise<Received>((arrive) => scripts.push({ line, answer, wait, arrive }));
      return { arrived, release };
    },
  };
}
