import { demand } from '../errors/misuse';
import { type Bus, NidanaError } from '../index';

/** Returns the bus that a provider gave. Without one, throws an error that shows the `line` to add. */
export function demandBus(bus: Bus | null | undefined, line: string): Bus {
  if (bus?.acquire) return bus;
  throw new NidanaError('invalid-argument', `No bus is provided. Add ${line}`);
}

/** Throws `invalid-argument` unless something is provided. It is a shorter `demandBus`, for a production build. */
export const demandProvided: (provided: unknown, subject: string, expected: 'a bus') => void = demand;
