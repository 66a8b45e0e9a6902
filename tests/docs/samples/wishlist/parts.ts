import { wishlistSaver } from './service';
import { wishlistTopology } from './topology';

// A stand-in for a request
const save = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 500));

export const topologies = [wishlistTopology];
export const services = [wishlistSaver(save)];
