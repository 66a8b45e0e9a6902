import { createBus, type Requestable } from '@nidana/core';
import type { RequestState } from '@nidana/core/binding';
import { expectTypeOf, it } from 'vitest';
import { defineQuery, defineResource, type ResourceError, rest } from '.';

type Problem = { fields?: Record<string, string> };

const bus = createBus();
const books = defineResource<{ id: number }>()('books', {
  client: rest({ url: '/books' }),
  errorType: {} as Problem,
});
declare function stateOf<In, Out, Failure>(topic: Requestable<In, Out, Failure>): RequestState<Failure>;

it('`errorType` types the details of a resource and of a query', () => {
  const tags = defineQuery('tags', { fetch: async () => ['sf'], errorType: {} as Problem });
  expectTypeOf(bus.getCurrentValue(books.list().state).error!.details).toEqualTypeOf<Problem | undefined>();
  expectTypeOf(bus.getCurrentValue(tags.view().state).error!.details).toEqualTypeOf<Problem | undefined>();
});

it("a binding's error for a write is a partial `ResourceError`, since a dropped write has no `kind`", () => {
  const error = stateOf(books.create).error!;
  expectTypeOf(error.details?.fields).toEqualTypeOf<Problem['fields']>();
  expectTypeOf(error).toExtend<Partial<ResourceError<Problem>>>();
  expectTypeOf(error).not.toExtend<ResourceError<Problem>>();
});
