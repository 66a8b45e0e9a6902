import { createBus } from '@nidana/core';
import { mountDevtools } from '@nidana/devtools';

export const bus = createBus().start();
if (process.env.NODE_ENV !== 'production') mountDevtools(bus);
