import { createBus } from '@nidana/core';
import { connectivityService } from '@nidana/services';

export const bus = createBus({ services: [connectivityService()] }).start();
