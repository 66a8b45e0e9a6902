import { bridge } from '@nidana/bridge';
import { createBus } from '@nidana/core';
import { searchTopology } from './search';
import { filter, matches, searchable } from './topics';

createBus({
  topologies: [searchTopology],
  services: [bridge('catalogue', { port: self, receive: [searchable, filter], send: [matches] })],
}).start();
