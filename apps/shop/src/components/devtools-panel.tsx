import { mountDevtools } from '@nidana/devtools';
import { useBus } from '@nidana/react';
import { type ReactNode, useEffect, useRef } from 'react';

/** Loaded on demand. It records for as long as it is shown. */
export default function DevtoolsPanel(): ReactNode {
  const bus = useBus();
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => mountDevtools(bus, { container: container.current! }), [bus]);
  return <div className="devtools" ref={container} />;
}
