import {
  keptView,
  type ShownView,
  showView,
  type UseViewOptions,
  type Viewable,
  viewOrIdle,
} from '@nidana/core/binding';
import { useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { useBus } from './provider';
import { useLayout } from './use-layout';
import { useTopic } from './use-topic';
import { useTopology } from './use-topology';

const neverChanges = () => (): void => undefined;

/** Keeps a view loaded while this component is mounted, and gives its state. `undefined` skips it. */
export function useView<V extends Viewable | null | undefined>(
  wanted: V,
  options?: UseViewOptions,
): ShownView<V> {
  const view = viewOrIdle(wanted);
  const bus = useBus();
  useTopology(view, options);
  const held = useTopic(view.state);

  // A view starts only at the commit, so the first render reads the resource's cache to avoid a flash of 'loading'. It
  // must not while hydrating, since the server has rendered from `state` alone.
  const isHydrating = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const peek = (): typeof held => {
    const cached = held.status === 'loading' && !isHydrating && view['~peek']?.(bus.getCurrentValue);
    return cached && cached.status !== 'loading' ? cached : held;
  };
  const state = peek();

  const before = useRef<Viewable>(undefined);
  const kept = keptView(view, state, before.current, options);
  const keptState = useTopic(kept.state);
  const [, renderAgain] = useState<object>();
  useLayout(() => {
    before.current = kept;
    // The cache may have been reset since the render, which changes nothing in a `state` that was still loading.
    if (state !== held && peek() === held) renderAgain({});
  });
  return useMemo(() => showView(state, keptState), [state, keptState]) as ShownView<V>;
}
