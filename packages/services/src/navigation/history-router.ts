import { numberEntries } from './entry-numbers';
import { storePosition, writeEntry } from './history-state';
import { createListeners } from './listeners';
import { findNavigationApi } from './navigation-api';
import { type OwnRouter, REFUSED } from './router';

/** A router on the History API. It leaves the position to the Navigation API where there is one. */
export function historyRouter(): OwnRouter {
  const { history, location } = window;
  const listeners = createListeners();
  const navigation = findNavigationApi();
  const numbers = navigation ? undefined : numberEntries();
  const position = (): number => numbers?.position() ?? navigation!.currentEntry.index;
  const takesCalls = (): boolean => storePosition(position());

  const write = (method: 'pushState' | 'replaceState', nidanaPosition: number, url: string): unknown => {
    if (!writeEntry(method, { nidanaPosition }, url)) return REFUSED;
    numbers?.wrote(nidanaPosition);
    return listeners.tell();
  };

  const catchUp = (event?: Event): void => {
    const changed = numbers?.catchUp(event?.type === 'popstate');
    if (changed || event) listeners.tell();
  };

  return {
    url: () => location.pathname + location.search + location.hash,
    position: numbers?.position,
    push: (url) => write('pushState', position() + 1, url),
    replace: (url) => write('replaceState', position(), url),
    // A browser ignores a `go` past its limit without a sign, so a `replaceState` first tests whether it takes calls.
    go: (delta) => (takesCalls() ? history.go(delta) : REFUSED),
    '~takesCalls': takesCalls,
    '~catchUp': numbers && catchUp,
    listen(onChange) {
      const target = navigation ?? window;
      const types = navigation ? ['currententrychange'] : ['popstate', 'pageshow'];
      const remove = listeners.add(onChange);
      for (const type of types) target.addEventListener(type, catchUp);
      return () => {
        remove();
        for (const type of types) target.removeEventListener(type, catchUp);
      };
    },
  };
}
