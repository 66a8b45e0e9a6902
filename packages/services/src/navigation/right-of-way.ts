import { isPending } from '@nidana/internal';
import { queryOf, toRoute } from './route';
import type { Router } from './router';

/** Tells the service's own navigations from those that the user or other code starts, so that the later one wins. */
export interface RightOfWay {
  /** Notes a new intent. It is later than whatever the router is loading, and so may cancel that. */
  readonly claim: () => void;
  /** Makes a call of the router, and notes it as the service's own. `url` is left out for `go`. */
  readonly call: (url: string | undefined, work: () => unknown) => unknown;
  /** Whether the router is loading a page that was asked for after the latest intent. Any call would cancel it. */
  readonly mustYield: () => boolean;
  /** Notes that the router has announced a change, and says whether that was someone else's navigation arriving. */
  readonly arrived: () => boolean;
}

/** Routers differ in which characters of a query they escape, and some bring the values of a repeated name together. */
function spellingOf(address: string): string {
  const route = toRoute(address);
  const query = queryOf(route);
  const names = [...new Set(query.keys())];
  return JSON.stringify([route.path, names.map((name) => [name, query.getAll(name)]), route.hash]);
}

function isSameUrl(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && other !== undefined && spellingOf(one) === spellingOf(other);
}

/** Follows a router's `destination`. A router without one is never yielded to. */
export function trackRightOfWay(router: Router): RightOfWay {
  let url = router.url();
  /** Where the latest call led, or else where the router has arrived since. */
  let own: string | undefined;
  /** What the latest call returned, until it settles. Till then, another URL may be a redirect of that call. */
  let unsettled: unknown;
  /**
   * The URL that the router was loading when the latest intent came. The intent is later, so it does not wait for
   * that.
   */
  let outranked: string | undefined;
  /** The URL of someone else's navigation that the service is waiting for. */
  let yieldedTo: string | undefined;

  return {
    claim() {
      outranked = router.destination?.();
      yieldedTo = undefined;
    },
    call(target, work) {
      own = target;
      outranked = yieldedTo = undefined;
      const result = work();
      unsettled = isPending(result) ? result : undefined;
      const settle = (): void => {
        if (unsettled === result) unsettled = undefined;
      };
      if (isPending(result)) void result.then(settle, settle);
      return result;
    },
    mustYield() {
      const destination = router.destination?.();
      yieldedTo = destination === outranked || isSameUrl(destination, own) ? undefined : destination;
      return yieldedTo !== undefined;
    },
    arrived() {
      const before = url;
      url = router.url();
      // A link to the URL that is showing changes nothing, so it is only known by having been yielded to.
      if (!router.destination || (url === before && !isSameUrl(url, yieldedTo))) return false;
      const isOthers = !unsettled && !isSameUrl(url, own) && !isSameUrl(url, outranked);
      // SvelteKit still names a page as its destination for a moment after it has arrived there.
      own = url;
      outranked = yieldedTo = undefined;
      return isOthers;
    },
  };
}
