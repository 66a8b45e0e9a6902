import { type Bus, NidanaError } from '../index';

/** Returns the bus that a provider gave. Without one, throws an error that shows the `line` to add. */
export function demandBus(bus: Bus | null | undefined, line: string): Bus {
  if (bus?.acquire) return bus;
  throw new NidanaError('invalid-argument', `No bus is provided. Add ${line}`);
}
