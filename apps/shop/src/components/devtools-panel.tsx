import type { Bus } from '@nidana/core';
import { mountDevtools } from '@nidana/devtools';
import { useBus } from '@nidana/react';
import { type ReactNode, useEffect, useRef } from 'react';
import { user } from '../features/auth/topics';

/** The recording outlasts a logout, so that the logout can be traced. It starts afresh when another user logs in. */
function mountPerUser(bus: Bus, container: HTMLElement): () => void {
  let unmount = mountDevtools(bus, { container });
  let recorded: string | undefined;
  const unsubscribe = bus.subscribe(user, (id) => {
    if (!id) return;
    if (recorded && id !== recorded) {
      unmount();
      unmount = mountDevtools(bus, { container });
    }
    recorded = id;
  });
  return () => {
    unsubscribe();
    unmount();
  };
}

/** Loaded on demand. It records for as long as it is shown. */
export default function DevtoolsPanel(): ReactNode {
  const bus = useBus();
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => mountPerUser(bus, container.current!), [bus]);
  return <div className="devtools" ref={container} />;
}
