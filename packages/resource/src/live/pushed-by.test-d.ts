import { eventTopic } from '@nidana/core';
import { expectTypeOf, it } from 'vitest';
import { defineResource, pushedBy, rest } from '..';

type Book = { id: number; title: string };
type Issue = { key: string; title: string; votes: number };

const topicOf = <T>() => eventTopic<T>({ name: 'pushed' });

it('takes the topics that suit the entity, in both forms', () => {
  defineResource<Book>('books', {
    client: rest({ url: '/books' }),
    live: pushedBy({ changed: topicOf<Book[]>(), created: topicOf<Book>(), deleted: topicOf<number>() }),
  });
  const issues = defineResource<Issue>()('issues', {
    idField: 'key',
    client: rest({ url: '/issues' }),
    live: pushedBy({ changed: topicOf<{ key: string; votes: number }>(), deleted: topicOf<string[]>() }),
  });
  expectTypeOf(issues.item).parameter(0).toEqualTypeOf<string>();
  const live = pushedBy({ created: topicOf<Book>() });
  defineResource<Book>()('books', { client: rest({ url: '/books' }), live });
});

it('refuses those that do not', () => {
  const client = rest<Book>({ url: '/books' });
  // @ts-expect-error A change needs the key.
  defineResource<Book>('books', { client, live: pushedBy({ changed: topicOf<{ title: string }>() }) });
  // @ts-expect-error A new entity is whole.
  defineResource<Book>('books', { client, live: pushedBy({ created: topicOf<{ id: number }>() }) });
  // @ts-expect-error The topics go through `pushedBy`.
  defineResource<Book>('books', { client, live: { changed: topicOf<Book>() } });
  defineResource<Issue>()('issues', {
    idField: 'key',
    client: rest({ url: '/issues' }),
    // @ts-expect-error The key is a string.
    live: pushedBy({ deleted: topicOf<number>() }),
  });
});
