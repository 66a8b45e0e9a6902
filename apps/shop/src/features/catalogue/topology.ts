import { combine, topology } from '@nidana/core';
import { loggedOut } from '../auth/topics';
import { search } from './search';
import { type Filter, filter, filterChanged, matches, productList } from './topics';

export function changeFilter(state: Filter, change: Partial<Filter>): Filter {
  return { ...state, ...change };
}

export function clearFilter(): Filter {
  return { text: '', category: null };
}

export const catalogueTopology = topology('catalogue', ({ read, write, reduceInto }) => {
  reduceInto(filter, read(filterChanged), changeFilter);
  reduceInto(filter, read(loggedOut), clearFilter);
  write(
    matches,
    combine(read(productList.state), read(filter), ({ data, status }, by) =>
      status === 'loading' ? null : search(data, by),
    ),
  );
});
