import { createBus } from '@nidana/core';
import { currentRoute, navigate, navigationService, routeHistory } from '@nidana/services';
import { guard, sessionChanged, sessionOwner } from '../../../../packages/services/test/session-guard';

// Decoded, since routers differ in which characters they escape.
const urlOf = (route) => route && decodeURIComponent(route.url);
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Starts a guarded bus on a router, and lets the test drive it. `link` moves without the bus, as a link would. */
export function startApp(router, link) {
  if (window.withoutDestination) delete router.destination;
  const errors = [];
  const shown = [];
  const bus = createBus({
    topologies: [sessionOwner],
    services: [navigationService({ router, guard })],
    onError: ({ kind, message }) => errors.push({ kind, message }),
  });
  bus.subscribe(currentRoute, (route) => route && shown.push(urlOf(route)));
  bus.start();

  window.app = {
    errors,
    shown,
    link,
    ask: (intent) => bus.publish(navigate, intent),
    /** Sends a `replace` per task, as a slider does, and gives the route that shows at the end. */
    async slide(steps) {
      for (let n = 1; n <= steps; n++) {
        await nextTask();
        bus.publish(navigate, { type: 'replace', to: `?n=${n}` });
      }
      // A framework's router takes a moment over a step that was not held back.
      for (let task = 0; task < 20 && !shown.at(-1).endsWith(`=${steps}`); task++) await nextTask();
      return shown.at(-1);
    },
    async walk(pages) {
      for (let page = 1; page <= pages; page++) {
        bus.publish(navigate, { type: 'goTo', to: `/${page}` });
        while (shown.at(-1) !== `/${page}`) await nextTask();
      }
    },
    become: (state) => bus.publish(sessionChanged, state),
    where: () => ({
      address: decodeURIComponent(location.pathname + location.search + location.hash),
      route: urlOf(bus.getCurrentValue(currentRoute)),
    }),
    trail: () => bus.getCurrentValue(routeHistory).map(urlOf),
  };
}
