import { type Bus, createBus } from '@nidana/core';
import { wishlistTopology } from '../../topology';

export function createAppBus(): Bus {
  return createBus({ topologies: [wishlistTopology] });
}
