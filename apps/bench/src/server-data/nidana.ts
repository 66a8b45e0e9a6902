import { createBus, settled } from '@nidana/core';
import { defineResource } from '@nidana/resource';
import type { OpenCache, Row } from './scenario';

/** The scenario on a resource. */
export const nidana: OpenCache = (rows, show, showList) => {
  const server = [...rows];
  const resource = defineResource<Row>('rows', {
    refetch: false,
    client: {
      list: async () => ({ items: [...server] }),
      get: async (id) => server[id]!,
      update: async (id, changes) => (server[id] = { ...server[id]!, ...changes }),
      create: async ({ n }) => (server[server.length] = { id: server.length, n }),
      delete: async () => undefined,
    },
  });
  const bus = createBus({ services: [resource.service] }).start();
  return {
    holdItems() {
      for (const { id } of rows) {
        const view = resource.item(id);
        bus.acquire(view);
        bus.subscribe(view.state, ({ data }) => show(data));
      }
      return settled(bus);
    },
    holdList() {
      const view = resource.list();
      bus.acquire(view);
      bus.subscribe(view.state, ({ data }) => showList(data));
      return settled(bus);
    },
    updateEach(n) {
      for (const { id } of rows) bus.publish(resource.update, { id, n });
      return settled(bus);
    },
    updateOne(values) {
      for (const n of values) bus.publish(resource.update, { id: 0, n });
      return settled(bus);
    },
    createEach(values) {
      for (const n of values) bus.publish(resource.create, { n });
      return settled(bus);
    },
    deleteEach() {
      for (const { id } of rows) bus.publish(resource.delete, id);
      return settled(bus);
    },
    close: () => bus.shutdown(),
  };
};
