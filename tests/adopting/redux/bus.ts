import { fromStore } from '@nidana/bridge';
import { createBus, service } from '@nidana/core';
import { connectivityService } from '@nidana/services';
import { offline, reconnected, unsentCount } from '../offline';
import { drafts, store } from './store';

const storeToBus = fromStore(unsentCount, store, (state) => state.drafts.unsent.length);

const busToStore = service('drafts', { reads: [reconnected] }, ({ on }) => {
  on(reconnected, () => store.dispatch(drafts.actions.sendAll()));
});

export const bus = createBus({
  topologies: [offline],
  services: [connectivityService(), storeToBus, busToStore],
}).start();
