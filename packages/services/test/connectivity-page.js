// Runs as a Web Worker, and posts each value of `online`. The worker's name is the URL of its probe, if it has one.
import { createBus } from '@nidana/core';
import { connectivityService, online } from '@nidana/services';

const probe = async ({ signal }) => (await fetch(self.name, { signal, cache: 'no-store' })).ok;
const bus = createBus({ services: [connectivityService(self.name ? { probe } : {})] }).start();
bus.subscribe(online, (value) => postMessage(value));
