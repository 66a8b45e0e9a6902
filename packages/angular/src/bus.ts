import {
  DestroyRef,
  type EnvironmentProviders,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import type { Bus } from '@nidana/core';
import { demandBus } from '@nidana/core/binding';

/** The token of the app's bus. */
export const BUS: InjectionToken<Bus> = /* @__PURE__ */ new InjectionToken('BUS');

/**
 * Gives a bus to an app. A factory runs in an injection context, and its bus starts and shuts down with the
 * app. A bus that is passed in is its maker's to start and shut down.
 */
export function provideNidana(busOrFactory: Bus | (() => Bus)): EnvironmentProviders {
  const useFactory = (): Bus => {
    if (typeof busOrFactory !== 'function') return busOrFactory;
    const bus = busOrFactory();
    inject(DestroyRef).onDestroy(() => bus?.shutdown());
    return bus;
  };
  // Started once it is in the injector, so that what its services inject can inject the bus.
  const start = (): unknown => typeof busOrFactory === 'function' && injectBus().start();
  return makeEnvironmentProviders([{ provide: BUS, useFactory }, provideEnvironmentInitializer(start)]);
}

/** The app's bus. */
export function injectBus(): Bus {
  return demandBus(inject(BUS, { optional: true }), 'provideNidana(bus) to your providers.');
}
