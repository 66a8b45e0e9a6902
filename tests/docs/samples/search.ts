import { debounce, type Effect, service, type Service, stateTopic, switchMap, topology } from '@nidana/core';

export const query = stateTopic({ name: 'search.query', initial: '' });
export const hits = stateTopic<string[] | 'failed'>({ name: 'search.hits', initial: [] });

export function searchService(search: Effect<string, string[]>): Service {
  const find: Effect<string, string[]> = (text, context) =>
    text ? search(text, context) : Promise.resolve([]);
  const searching = topology('search', ({ read, write }) => {
    const request = switchMap(find, { retry: { count: 2, delay: 500 }, onError: () => 'failed' as const });
    write(hits, read(query).pipe(debounce(300), request));
  });
  return service('search', { topologies: [searching] }, () => {});
}
