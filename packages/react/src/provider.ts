import type { Bus } from '@nidana/core';
import { demandBus, type WaitingScopes } from '@nidana/core/binding';
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useImperativeHandle,
  useMemo,
} from 'react';

/** What a provider shares with the hooks below it. */
export interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
  /** What the insertion effects of this commit have left for its first layout effect, lowest rank first. */
  readonly queue: [rank: number, task: () => void][];
  /** Counts the renders of scopes. A parent renders before its children, so it gets the lower rank. */
  renders: number;
}

const Context = /* @__PURE__ */ createContext<Provided | undefined>(undefined);

/** Gives a bus to the components below it. It neither starts the bus nor shuts it down. */
export function BusProvider({ bus, children }: { bus: Bus; children?: ReactNode }): ReactElement {
  const value = useMemo(() => ({ bus, waiting: new Set<never>(), queue: [], renders: 0 }), [bus]);
  return createElement(Context.Provider, { value }, children);
}

/** A layout effect without a clean-up. Unlike `useLayoutEffect`, React 18 does not warn of it on the server. */
export function useLayout(effect: () => void): void {
  useImperativeHandle(
    () => {},
    () => void effect(),
  );
}

/** Every hook starts here, so whichever has the first layout effect of a commit starts that commit's scopes. */
export function useProvided(): Provided {
  const provided = useContext(Context)!;
  demandBus(provided?.bus, '<BusProvider bus={bus}> around your app.');
  useLayout(() => {
    for (const [, task] of provided.queue.splice(0).sort((a, b) => a[0] - b[0])) task();
  });
  return provided;
}

/** The bus of the nearest `BusProvider`. */
export function useBus(): Bus {
  return useProvided().bus;
}
