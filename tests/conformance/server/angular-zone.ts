import 'zone.js/node';
import '@angular/compiler';
import { provideAppInitializer, provideZoneChangeDetection } from '@angular/core';
import { injectBus } from '@nidana/angular';
import { createBus, debounce, eventTopic, service, topology } from '@nidana/core';
import { probe } from '../suite/fixtures';
import { render as renderWith } from './angular';

const empty = { name: 'empty' };
const HOUR = 3_600_000;
const typed = eventTopic({ name: 'search.typed' });
const rested = eventTopic({ name: 'search.rested' });
const search = topology('search', ({ read, write }) => write(rested, read(typed).pipe(debounce(HOUR))));
const poller = service('poller', {}, ({ scheduler }) => void scheduler.schedule(() => {}, HOUR));

/** Sets each kind of timer from inside the zone: an operator's, a service's and a grace period. */
function setTimers() {
  const bus = injectBus();
  bus.publish(typed);
  bus.activate(poller);
  bus.acquire(probe().declaration, { grace: HOUR })();
}

/** Renders with zone.js, once for each way to provide a bus. */
export async function render(bus, view) {
  const zone = [provideZoneChangeDetection(), provideAppInitializer(setTimers)];
  const create = () => createBus({ topologies: [search], services: [poller] });
  for (const factory of [create, () => create().start()]) await renderWith(factory, empty, zone);
  bus.activate(search);
  return renderWith(bus, view, zone);
}
