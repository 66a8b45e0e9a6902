import type { Observable } from 'rxjs';
import type { Scheduler } from '../scheduler';

/** What a bus offers one operator of a `pipe`. */
export interface Port {
  readonly scheduler: Scheduler;
  /**
   * The lineage of the operator's next output. The bus sets it on each input; an operator that emits for an
   * earlier input puts back what it saw then.
   */
  origin: unknown;
  /** Reports a failure under `origin`, without ending the stream. Absent outside a bus. */
  readonly report?: (error: unknown) => void;
  /** Delivers the publishes that are waiting. Absent outside a bus. */
  readonly catchUp?: () => void;
}

interface Ported {
  nidanaPort?: Port;
  lift(operator: unknown): object;
}

/**
 * Hands a port to the operator that will be applied to `source`. RxJS operators derive their result with
 * `lift`, so the port also reaches our operators inside one that was composed with RxJS's `pipe()`.
 */
export function withPort<O extends object>(source: O, port: Port): O {
  const ported = source as O & Ported;
  const { lift } = ported;
  ported.nidanaPort = port;
  ported.lift = (operator) => withPort(lift.call(source, operator), port);
  return source;
}

/** The port on an operator's source, if a bus is running it. */
export function portOf(source: Observable<unknown>): Port | undefined {
  return (source as unknown as Ported).nidanaPort;
}
