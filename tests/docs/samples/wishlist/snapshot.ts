import { createBus } from '@nidana/core';
import { dehydrate } from '@nidana/core/ssr';
import { topologies } from './parts';
import { saved, toggled } from './topics';

export function snapshotOf(items: readonly string[]): string {
  const bus = createBus({ topologies }).start();
  try {
    for (const item of items) bus.publish(toggled, item);
    bus.publish(saved);
    return dehydrate(bus);
  } finally {
    bus.shutdown();
  }
}
