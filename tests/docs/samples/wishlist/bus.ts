import { createBus } from '@nidana/core';
import { wishlistSaver } from './service';
import { wishlistTopology } from './topology';

// A stand-in for a request: fetch('/api/wishlist', { method: 'PUT', body: JSON.stringify(items), signal })
const save = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 500));

export const bus = createBus({ topologies: [wishlistTopology], services: [wishlistSaver(save)] });
