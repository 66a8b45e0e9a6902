import {
  DestroyRef,
  type EnvironmentProviders,
  inject,
  type InjectionToken,
  makeEnvironmentProviders,
  NgZone,
  PendingTasks,
  provideEnvironmentInitializer,
} from '@angular/core';
import type { Bus } from '@nidana/core';
import { demandBus, whileBusy, wrapTimers } from '@nidana/core/binding';
import { sharedToken } from './shared-token';

/** The injection token of the bus that `provideNidana` provides. */
export const BUS: InjectionToken<Bus> = /* @__PURE__ */ sharedToken('BUS');

/**
 * Gives a bus to an app. A factory runs in an injection context, and its bus starts and shuts down with the app. If you
 * pass a bus, start it and shut it down yourself. Angular waits for the bus's async work before the app is stable, for
 * at most `maxWait` ms at a time. The default is 3,000.
 */
export function provideNidana(
  busOrFactory: Bus | (() => Bus),
  options?: { maxWait?: number | undefined },
): EnvironmentProviders {
  const useFactory = (): Bus => {
    if (typeof busOrFactory !== 'function') return busOrFactory;
    // A factory that starts its bus sets timers before they can be moved out of the zone.
    const bus = inject(NgZone).runOutsideAngular(busOrFactory);
    inject(DestroyRef).onDestroy(() => bus?.shutdown());
    return bus;
  };
  // The bus starts only once it is in the injector, so that its services can inject things that need the bus.
  const start = (): void => {
    const bus = injectBus();
    tieToStability(bus, options?.maxWait);
    if (typeof busOrFactory === 'function') bus.start();
  };
  return makeEnvironmentProviders([{ provide: BUS, useFactory }, provideEnvironmentInitializer(start)]);
}

/** Makes the app wait for the bus's work, and not for its idle timers. */
function tieToStability(bus: Bus, maxWait: number | undefined): void {
  const zone = inject(NgZone);
  const tasks = inject(PendingTasks);
  // With zone.js, an app is not stable while a timer is pending in its zone. What a timer does still runs there.
  const restore = wrapTimers(bus, (schedule, task) =>
    zone.runOutsideAngular(() => schedule(() => zone.runGuarded(task))),
  );
  inject(DestroyRef).onDestroy(restore);
  inject(DestroyRef).onDestroy(
    whileBusy(
      bus,
      () => tasks.add(),
      (work) => zone.runOutsideAngular(work),
      maxWait,
    ),
  );
}

/** The bus that `provideNidana` provides. Call it in an injection context. */
export function injectBus(): Bus {
  return demandBus(inject(BUS, { optional: true }), 'provideNidana(bus) to your providers.');
}
