import { type Service, service, stateTopic } from '@nidana/core';

export const online = stateTopic({ name: 'connectivity.online', initial: true });

export function connectivityService(): Service {
  return service('connectivity', { writes: [online] }, ({ publish, seed, signal }) => {
    seed(online, navigator.onLine);
    addEventListener('online', () => publish(online, true), { signal });
    addEventListener('offline', () => publish(online, false), { signal });
  });
}
