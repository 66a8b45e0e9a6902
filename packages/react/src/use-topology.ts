import type { Service, Topology } from '@nidana/core';
import { createScope } from '@nidana/core/binding';
import {
  createElement,
  Fragment,
  type ReactElement,
  type ReactNode,
  useCallback,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useProvided } from './provider';
import { useLifetime } from './use-lifetime';

interface ScopeProps {
  topology: Topology | Service;
  /** How long it stays active after the last holder has left, in ms. */
  grace?: number | undefined;
}

/** Keeps a topology or a service active from this component's commit until it unmounts. */
export function useTopology(topology: Topology | Service, options?: { grace?: number | undefined }): void {
  const provided = useProvided();
  const [failure, setFailure] = useState<{ error: unknown }>();
  const scope = useMemo(
    () => createScope(provided.bus, provided.waiting, (error) => setFailure({ error })),
    [provided],
  );
  const mountedIn = useRef(0);
  useInsertionEffect(() => {
    mountedIn.current = provided.commit;
  }, [provided]);
  const hold = (): void => {
    provided.scopes.set(scope, mountedIn.current);
    scope.hold(topology, options?.grace);
  };
  const release = useCallback(() => {
    provided.scopes.delete(scope);
    scope.release();
  }, [provided]);
  useLifetime(provided, ++provided.renders, hold, release);
  if (failure) throw failure.error;
}

function Scope(props: ScopeProps): null {
  useTopology(props.topology, props);
  return null;
}

/** Keeps a topology or a service active while its children are mounted. */
export function NidanaModule({ children, ...props }: ScopeProps & { children?: ReactNode }): ReactElement {
  // React runs a parent's effects after its children's, but an earlier sibling's before. So the scope is a sibling, and
  // starts even before those children that use none of these hooks.
  return createElement(Fragment, null, createElement(Scope, props), children);
}
