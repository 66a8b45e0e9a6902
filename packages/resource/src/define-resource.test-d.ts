import { createBus, eventTopic, stateTopic } from '@nidana/core';
import { expectTypeOf, it } from 'vitest';
import { defineResource, jsonApi, type ResourceClient, type ResourceError, rest } from '.';

interface Book {
  id: number;
  title: string;
  author: string;
}

const bus = createBus();
const url = '/books';
const books = defineResource<Book>('books', { client: rest({ url }) });

it('types the views from the entity alone', () => {
  const list = bus.getCurrentValue(books.list({ genre: 'sf', filter: { year: [1, 2] } }).state);
  expectTypeOf(list.data).toEqualTypeOf<readonly Book[]>();
  expectTypeOf(list.status).toEqualTypeOf<'loading' | 'ready' | 'error'>();
  expectTypeOf(list.error).toEqualTypeOf<ResourceError | undefined>();
  expectTypeOf(bus.getCurrentValue(books.item(1).state).data).toEqualTypeOf<Book | undefined>();
  bus.acquire(books.item(1, { scope: 'module' }));
  bus.publish(books.list().loadMore);
  // @ts-expect-error a function has no place in a query
  books.list({ match: () => true });
  // @ts-expect-error an entity needs an id
  defineResource<{ title: string }>('books', { client: rest({ url }) });
});

it('checks the writes', () => {
  bus.publish(books.create, { title: 'Dune', author: 'a' });
  bus.publish(books.update, { id: 1, title: 'Dune' });
  bus.publish(books.delete, 1);
  // @ts-expect-error a field is missing
  bus.publish(books.create, { title: 'Dune' });
  // @ts-expect-error the id is missing
  bus.publish(books.update, { title: 'Dune' });
  // @ts-expect-error there is no such field
  bus.publish(books.update, { id: 1, name: 'Dune' });
  // @ts-expect-error it takes the id
  bus.publish(books.delete, { id: 1 });
});

it('narrows the outcomes by their type', () => {
  bus.subscribe(
    books.saved,
    (saved) => saved.type === 'create' && expectTypeOf(saved.entity).toEqualTypeOf<Book>(),
  );
  bus.subscribe(
    books.failed,
    (failed) => failed.type === 'update' && bus.publish(books.update, failed.input),
  );
});

it('infers the entity and the query from a client', () => {
  interface Search {
    text: string;
  }
  const client: ResourceClient<Book, Search> = { list: async () => ({ items: [] }) };
  const found = defineResource('found', { client });
  expectTypeOf(bus.getCurrentValue(found.list({ text: 'a' }).state).data).toEqualTypeOf<readonly Book[]>();
  // @ts-expect-error there is no such parameter
  found.list({ txt: 'a' });
  expectTypeOf(defineResource('books', { client: rest<Book>({ url }) })).toEqualTypeOf(books);
  defineResource<Book, Search>('books', { client: rest({ url }) });
});

it('demands a placeholder when the new fields are not a whole entity', () => {
  type New = { isbn: string };
  const placeholder = ({ isbn }: New) => ({ title: isbn, author: '' });
  const scanned = defineResource<Book, object, New>('books', { client: rest({ url }), placeholder });
  bus.publish(scanned.create, { isbn: '1' });
  defineResource<Book, object, New>('books', { client: rest({ url }), placeholder: () => undefined });
  // @ts-expect-error lists would show a book without a title
  defineResource<Book, object, New>('books', { client: rest({ url }) });
});

it('checks the options', () => {
  const client = rest<Book>({ url, fetch });
  const token = stateTopic({ name: 'token', initial: '' });
  defineResource('books', {
    client,
    headers: stateTopic<{ Authorization?: string } | null>({ name: 'headers', initial: null }),
    refetchOn: [eventTopic<number>({ name: 'changed' }), books.saved],
    storage: () => localStorage,
    included: { books },
  });
  // @ts-expect-error headers are an object
  defineResource('books', { client, headers: token });
  // @ts-expect-error online is a boolean
  defineResource('books', { client, online: token });
  // @ts-expect-error a state topic is no event
  defineResource('books', { client, resetOn: [token] });
});

it('checks the options of the clients', () => {
  defineResource<Book>('books', {
    client: rest({ url, parse: (body: { results: Book[] }) => body.results }),
  });
  defineResource<Book>('books', {
    client: jsonApi({ url, type: 'books', relationships: { author: 'people' } }),
  });
  // @ts-expect-error these are no books
  rest<Book>({ url, parse: () => ['Dune'] });
  // @ts-expect-error a book has no such field
  jsonApi<Book>({ url, type: 'books', relationships: { editor: 'people' } });
});
