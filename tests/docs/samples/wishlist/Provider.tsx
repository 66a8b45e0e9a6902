'use client';

import { createBus } from '@nidana/core';
import { hydrate } from '@nidana/core/ssr';
import { mountDevtools } from '@nidana/devtools';
import { BusProvider } from '@nidana/react';
import { type ReactNode, useInsertionEffect, useMemo } from 'react';
import { services, topologies } from './parts';

export function Provider({ snapshot, children }: { snapshot: string; children: ReactNode }): ReactNode {
  const bus = useMemo(() => {
    const bus = createBus({ topologies, services });
    hydrate(bus, snapshot);
    return bus;
  }, [snapshot]);

  useInsertionEffect(() => {
    const unmount = process.env.NODE_ENV !== 'production' ? mountDevtools(bus) : undefined;
    bus.start();
    return () => {
      unmount?.();
      bus.shutdown();
    };
  }, [bus]);

  return <BusProvider bus={bus}>{children}</BusProvider>;
}
