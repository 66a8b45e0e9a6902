import { createBus } from '@nidana/core';
import { currentRoute, navigate, navigationService, routeHistory } from '@nidana/services';
import { guard, sessionChanged, sessionOwner } from '../../../../packages/services/test/session-guard';

// Decoded, since routers differ in which characters they escape.
const urlOf = (route) => route && decodeURIComponent(route.url);

/** Starts a guarded bus on a router, and lets the test drive it. `link` moves without the bus, as a link would. */
export function startApp(router, link) {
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
    become: (state) => bus.publish(sessionChanged, state),
    where: () => ({
      address: decodeURIComponent(location.pathname + location.search + location.hash),
      route: urlOf(bus.getCurrentValue(currentRoute)),
    }),
    trail: () => bus.getCurrentValue(routeHistory).map(urlOf),
  };
}
