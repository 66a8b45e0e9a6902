// @vitest-environment jsdom
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { defineResource, jsonApi, type ResourceOptions, rest } from '.';
import { BareAbortController, BareAbortSignal } from '../../../tooling/src/bare-abort';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { eventually, headers, loggedOut, startBus } from '../test/app';
import { type Book, dune, emma } from '../test/server';
import { user } from '../test/users';

/** The least capable of React Native's `URL`s: it glues a link to its base, adds a slash, and has only `href`. */
class BareUrl {
  readonly href: string;

  constructor(url: string, base?: string) {
    this.href = !base || url.includes('://') ? `${url}/` : `${base}/${url}`;
  }
}

function stubReactNative() {
  const absent = ['crypto', 'BroadcastChannel', 'DOMException', 'structuredClone', 'URLSearchParams'];
  for (const name of [...absent, 'document', 'location', 'CustomEvent']) vi.stubGlobal(name, undefined);
  vi.stubGlobal('window', {});
  vi.stubGlobal('AbortController', BareAbortController);
  vi.stubGlobal('AbortSignal', BareAbortSignal);
  vi.stubGlobal('URL', BareUrl);
  onTestFinished(() => void vi.unstubAllGlobals());
}

/** A `fetch` that gives these answers in turn, with no more than React Native's `Response` has. */
function scripted(...answers: { json: unknown; link?: string }[]) {
  const sent: string[] = [];
  const fetch = async (url: string, init: RequestInit) => {
    sent.push([init.method, url, init.headers!['authorization']].join(' ').trim());
    const { json, link = '' } = answers.shift() ?? { json: [] };
    const text = async () => JSON.stringify(json);
    return { ok: true, status: 200, headers: new Map([['link', link]]), text } as unknown as Response;
  };
  return { fetch, sent };
}

const context = { headers: { authorization: 'token' }, include: () => undefined } as never;

describe.each([
  ['jsdom', () => undefined],
  ["React Native's globals", stubReactNative],
])('with %s', (_, prepare) => {
  it('a resource reads, writes, stores and resets', async () => {
    prepare();
    const { fetch, sent } = scripted({ json: [dune] }, { json: emma }, { json: [dune, emma] });
    const memory = new MemoryStorage();
    const options: ResourceOptions<Book> = {
      client: rest({ url: 'https://api.test/books', fetch }),
      storage: new SlowStorage(memory),
      headers,
      user,
      resetOn: [loggedOut],
    };
    const books = defineResource<Book>('books', options);
    const bus = startBus({ services: [books.service] });
    const rows = () => bus.getCurrentValue(books.list().state).data;
    bus.set(user, 'ann');
    bus.acquire(books.list());
    await eventually(bus, () => expect(rows()).toEqual([dune]));
    bus.publish(books.create, { title: 'Emma', genre: 'novel' });
    await eventually(bus, () => expect(sent).toHaveLength(3));
    await bus.advanceTimeBy(1000);
    expect([rows(), [...memory.items.values()].join()]).toEqual([
      [dune, emma],
      expect.stringContaining('Emma'),
    ]);
    bus.publish(loggedOut);
    await bus.advanceTimeBy(1000);
    expect([rows(), bus.errors]).toEqual([[], []]);
    expect([...memory.items.values()].join()).not.toContain('Emma');
  });

  it('ids and queries are encoded as URLSearchParams does it', async () => {
    const q = "a&b=c#d +é!'()~*\ud83d";
    const encoded = new URLSearchParams({ q, 'range[from]': '0' });
    prepare();
    const { fetch, sent } = scripted({ json: [] }, { json: dune });
    const client = rest({ url: 'https://api.test/books?lang=en&range[from]=5', fetch });
    await client.list({ q, range: { from: 0 } }, context);
    await client.get('a/b', context);
    expect(sent).toEqual([
      `GET https://api.test/books?lang=en&${encoded} token`,
      'GET https://api.test/books/a%2Fb?lang=en&range[from]=5 token',
    ]);
  });

  it.each([
    ['?page=2', 'https://api.test/v1/books?page=2 token'],
    ['more?at=1:2', 'https://api.test/v1/more?at=1:2 token'],
    ['/v2/books', 'https://api.test/v2/books token'],
    ['https://api.test/more', 'https://api.test/more token'],
    ['//other.test/books', 'https://other.test/books'],
    ['https://api.test.other.test/books', 'https://api.test.other.test/books'],
    ['https://api.test@other.test/books', 'https://api.test@other.test/books'],
    ['http://api.test/books', 'http://api.test/books'],
  ])('the next link %s leads to %s', async (link, expected) => {
    prepare();
    const { fetch, sent } = scripted({ json: [], link: `<${link}>; rel=next` });
    const client = rest({ url: 'https://api.test/v1/books', fetch });
    const { next } = await client.list({ page: 1 }, context);
    await client.list({}, { ...(context as object), next } as never);
    expect(sent[1]).toBe(`GET ${expected}`);
  });

  it('JSON:API recognises sparse fields', async () => {
    prepare();
    const { fetch } = scripted({ json: { data: [] } }, { json: { data: [] } });
    const client = jsonApi({ url: 'https://api.test/books', type: 'books', fetch });
    const pages = [
      await client.list({ fields: { books: ['title'] } }, context),
      await client.list({}, context),
    ];
    expect(pages.map(({ partial }) => partial)).toEqual([true, false]);
  });
});
