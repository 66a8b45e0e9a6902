import type { Bus } from '@nidana/core';
import { demandBus, type ScopeHolder, type WaitingScopes } from '@nidana/core/binding';
import {
  type Context,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from 'react';
import { useLayout } from './use-layout';

/**
 * The start or the end of a scope or a handler. An insertion effect may not cause a render, so it leaves this for the
 * layout phase. The lowest rank runs first.
 */
interface Task {
  readonly rank: number;
  readonly task: () => void;
}

/** What a provider shares with the hooks below it, which may come from another copy of this package. */
export interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
  /** The holds that the insertion effects of this commit have left for its layout phase. */
  readonly holds: Task[];
  /** The releases of the components that it has removed. */
  readonly releases: Task[];
  /** Counts the renders of scopes. A parent renders before its children, so it gets the lower rank. */
  renders: number;
  /** Rises in the layout phase of each commit, so the insertion effects of one commit all read the same number. */
  commit: number;
  /** Each scope that is held, with the commit in which its component mounted. */
  readonly scopes: Map<ScopeHolder, number>;
}

/**
 * React knows a context by its identity, and each micro-frontend may bundle this package. So the context is kept
 * on the one thing that they share, React itself. It is only a key, and holds no bus.
 */
function busContext(): Context<Provided | undefined> {
  const shared = createContext as unknown as Record<symbol, Context<Provided | undefined> | undefined>;
  return (shared[Symbol.for('nidana')] ??= createContext<Provided | undefined>(undefined));
}

/** Gives a bus to the components below it. It neither starts the bus nor shuts it down. */
export function BusProvider({ bus, children }: { bus: Bus; children?: ReactNode }): ReactElement {
  const value = useMemo<Provided>(
    () => ({ bus, waiting: new Set(), holds: [], releases: [], renders: 0, commit: 0, scopes: new Map() }),
    [bus],
  );
  return createElement(busContext().Provider, { value }, children);
}

/** Empties a list of tasks, and runs them. */
export function runTasks(tasks: Task[]): void {
  for (const { task } of tasks.splice(0).sort((a, b) => a.rank - b.rank)) task();
}

/** Stops and starts the scopes and handlers that the present commit has changed. */
export function runQueue(provided: Provided): void {
  runTasks(provided.releases);
  runTasks(provided.holds);
}

/** Every hook starts here, so whichever has the first layout effect of a commit starts that commit's scopes. */
export function useProvided(): Provided {
  const provided = useContext(busContext())!;
  demandBus(provided?.bus, '<BusProvider bus={bus}> around your app.');
  useLayout(() => {
    provided.commit++;
    runQueue(provided);
  });
  return provided;
}

/** The bus of the nearest `BusProvider`. */
export function useBus(): Bus {
  return useProvided().bus;
}
