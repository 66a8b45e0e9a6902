import type { Bus } from '@nidana/core';
import { demandBus, type WaitingScopes } from '@nidana/core/binding';
import { getContext, setContext } from 'svelte';
import { beforeMounts } from './before-mounts.svelte';
import { together } from './selection-store';

/** What a provider shares with the helpers below it, which may come from another copy of this package. */
export interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
  /** Set while the provider hydrates: for each store that shows the server's value, a function that updates it. */
  hydrating: (() => void)[] | undefined;
}

const KEY = /* @__PURE__ */ Symbol.for('nidana');

/** A bus is marked with the key once a provider of it has mounted, since no later render hydrates. */
type Marked = Bus & { [KEY]?: true };

/** Svelte does not say whether it hydrates. It does so in a bus's first render, if the page has a server's markers. */
function seemsToHydrate(bus: Marked): boolean {
  const SHOW_COMMENT = 128;
  if (bus?.[KEY]) return false;
  const comments = document.createNodeIterator(document, SHOW_COMMENT);
  let comment;
  do comment = comments.nextNode();
  while (comment && comment.nodeValue !== '[');
  return !!comment;
}

/**
 * Gives a bus to this component and those below it. It neither starts the bus nor shuts it down. `hydrating`
 * says whether this render takes over a server's HTML, for a page with several roots.
 */
export function provideBus(bus: Bus, options?: { hydrating?: boolean | undefined }): void {
  const updates: (() => void)[] = [];
  // A server renders what its bus holds, whatever the option says.
  const hydrating =
    typeof document !== 'undefined' && (options?.hydrating ?? seemsToHydrate(bus)) ? updates : undefined;
  const provided = setContext<Provided>(KEY, { bus, waiting: new Set(), hydrating });
  beforeMounts(() => {
    (bus as Marked)[KEY] = true;
    provided.hydrating = undefined;
    together(() => updates.splice(0).forEach((update) => update()));
  });
}

/** What the nearest `provideBus` shares. */
export function useProvided(): Provided {
  const provided = getContext<Provided>(KEY);
  demandBus(provided?.bus, 'provideBus(bus) to your root component.');
  return provided;
}

/** The provider of a bus, if a component below it is running and it has yet to take over the server's HTML. */
export function hydratingProvider(bus: Bus): Provided | undefined {
  try {
    const provided = useProvided();
    return provided.bus === bus && provided.hydrating ? provided : undefined;
  } catch {
    // Svelte has no way to ask whether a component is running.
    return undefined;
  }
}

/** The bus of the nearest `provideBus`. */
export function useBus(): Bus {
  return useProvided().bus;
}
