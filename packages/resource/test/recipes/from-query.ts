import { service, type Service, type StateTopic } from '@nidana/core';
import { type QueryClient, QueryObserver, type QueryObserverOptions } from '@tanstack/query-core';

export interface QueryState<T> {
  status: 'pending' | 'success' | 'error';
  data: T | undefined;
  error: Error | null;
}

export function fromQuery<T>(
  topic: StateTopic<QueryState<T>>,
  client: QueryClient,
  options: QueryObserverOptions<T>,
): Service {
  return service(`query:${topic.name}`, { writes: [topic] }, ({ publish }) => {
    const observer = new QueryObserver(client, options);
    const feed = ({ status, data, error }: QueryState<T>): void => publish(topic, { status, data, error });
    client.mount(); // refetch on focus and reconnect, as under a QueryClientProvider
    const unsubscribe = observer.subscribe(feed);
    feed(observer.getCurrentResult());
    return () => {
      unsubscribe();
      client.unmount();
    };
  });
}
