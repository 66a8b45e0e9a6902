import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/query-core';
import type { OpenCache, Row } from './scenario';

/** The scenario on TanStack Query. It holds no entity once, so a mutation writes to the item and to the list. */
export const tanstack: OpenCache = (rows, show, showList) => {
  const server = [...rows];
  const client = new QueryClient();
  const stops: (() => void)[] = [];
  const hold = <T>(queryKey: unknown[], get: () => T, listener: (data: T) => void): Promise<void> =>
    new Promise((resolve) => {
      const observer = new QueryObserver(client, { queryKey, queryFn: async () => get() });
      stops.push(
        observer.subscribe(({ data }) => {
          if (data === undefined) return;
          listener(data);
          resolve();
        }),
      );
    });
  const change = (next: (list: Row[]) => Row[]): void =>
    void client.setQueryData<Row[]>(['rows'], (list) => list && next(list));
  const put = (row: Row): void => {
    client.setQueryData(['row', row.id], row);
    change((list) => list.map((other) => (other.id === row.id ? row : other)));
  };
  const mutationFn = async (row: Row): Promise<Row> => (server[row.id] = { ...row });

  return {
    async holdItems() {
      await Promise.all(rows.map(({ id }) => hold(['row', id], () => server[id]!, show)));
    },
    holdList: () => hold(['rows'], () => [...server], showList),
    async updateEach(n) {
      const options = { mutationFn, onMutate: put, onSuccess: put };
      await Promise.all(rows.map(({ id }) => new MutationObserver(client, options).mutate({ id, n })));
    },
    async updateOne(values) {
      // A scope sends them one after the other. Only the last answer is shown, since the others would undo later writes.
      const onSuccess = (row: Row): unknown => row.n === values.at(-1) && put(row);
      const options = { mutationFn, onMutate: put, onSuccess, scope: { id: 'first' } };
      await Promise.all(values.map((n) => new MutationObserver(client, options).mutate({ id: 0, n })));
    },
    async createEach(values) {
      const options = {
        mutationFn: async ({ n }: Row): Promise<Row> => (server[server.length] = { id: server.length, n }),
        onMutate: (draft: Row) => change((list) => [...list, draft]),
        onSuccess: (row: Row, draft: Row) =>
          change((list) => list.map((other) => (other.id === draft.id ? row : other))),
      };
      await Promise.all(values.map((n) => new MutationObserver(client, options).mutate({ id: -n, n })));
    },
    async deleteEach() {
      const options = {
        mutationFn: async (): Promise<void> => undefined,
        onMutate: (id: number) => change((list) => list.filter((row) => row.id !== id)),
      };
      await Promise.all(rows.map(({ id }) => new MutationObserver(client, options).mutate(id)));
    },
    close() {
      stops.forEach((stop) => stop());
      client.clear();
    },
  };
};
