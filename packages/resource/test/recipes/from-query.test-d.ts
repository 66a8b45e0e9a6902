import { stateTopic } from '@nidana/core';
import { QueryClient } from '@tanstack/query-core';
import { it } from 'vitest';
import { fromQuery, type QueryState } from './from-query';

it('ties the query to the type of the topic', () => {
  const initial = { status: 'pending', data: undefined, error: null } as const;
  const count = stateTopic<QueryState<number>>({ name: 'count', initial });
  fromQuery(count, new QueryClient(), { queryKey: ['count'], queryFn: async () => 1 });
  // @ts-expect-error the topic holds a number
  fromQuery(count, new QueryClient(), { queryKey: ['count'], queryFn: async () => 'one' });
});
