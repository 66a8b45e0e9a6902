import {
  DestroyRef,
  type EnvironmentProviders,
  inject,
  type InjectionToken,
  makeEnvironmentProviders,
  NgZone,
  provideEnvironmentInitializer,
} from '@angular/core';
import type { Bus } from '@nidana/core';
import { demandBus, wrapTimers } from '@nidana/core/binding';
import { sharedToken } from './shared-token';

/** The token of the app's bus. */
export const BUS: InjectionToken<Bus> = /* @__PURE__ */ sharedToken('BUS');

/**
 * Gives a bus to an app. A factory runs in an injection context, and its bus starts and shuts down with the
 * app. A bus that is passed in is its maker's to start and shut down.
 */
export function provideNidana(busOrFactory: Bus | (() => Bus)): EnvironmentProviders {
  const useFactory = (): Bus => {
    if (typeof busOrFactory !== 'function') return busOrFactory;
    // A factory that starts its bus sets timers before they can be moved out of the zone.
    const bus = inject(NgZone).runOutsideAngular(busOrFactory);
    inject(DestroyRef).onDestroy(() => bus?.shutdown());
    return bus;
  };
  // Started once it is in the injector, so that what its services inject can inject the bus.
  const start = (): void => {
    const bus = injectBus();
    keepTimersOutOfZone(bus);
    if (typeof busOrFactory === 'function') bus.start();
  };
  return makeEnvironmentProviders([{ provide: BUS, useFactory }, provideEnvironmentInitializer(start)]);
}

/** With zone.js, an app is not stable while a timer is pending in its zone. What a timer does still runs there. */
function keepTimersOutOfZone(bus: Bus): void {
  const zone = inject(NgZone);
  const restore = wrapTimers(bus, (schedule, task) =>
    zone.runOutsideAngular(() => schedule(() => zone.runGuarded(task))),
  );
  inject(DestroyRef).onDestroy(restore);
}

/** The app's bus. */
export function injectBus(): Bus {
  return demandBus(inject(BUS, { optional: true }), 'provideNidana(bus) to your providers.');
}
