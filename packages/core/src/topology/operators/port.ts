import { Observable, type Observer, type Subscription } from 'rxjs';
import type { OpenTrace } from '../../service/traced';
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
  /** Counts work as in flight, until the function that it returns is called. Absent outside a bus. */
  readonly beginWork?: (name: string) => () => void;
  /** The correlation id in a lineage. Absent outside a bus. */
  flowOf?(origin: unknown): string;
  /** Begins the span of one try of an effect, if the bus is traced. */
  traceEffect?(origin: unknown, name: string, attempt: number): OpenTrace | undefined;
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

interface Chained {
  readonly nidanaPort?: Port;
  readonly destination?: Chained | null;
}

/** Subscribes so that our operators inside `source`, such as those of an effect, run on the clock of `port`. */
export function subscribeOnClock<T>(port: Port, source: Observable<T>, observer: Observer<T>): Subscription {
  return new Observable<T>((inner) => source.subscribe(Object.assign(inner, { nidanaPort: port }))).subscribe(
    observer,
  );
}

/** The port that {@link subscribeOnClock} left further down. Each RxJS operator links its subscriber to the next. */
export function portBelow(subscriber: object): Port | undefined {
  let link = subscriber as Chained['destination'];
  while (link && !link.nidanaPort) link = link.destination;
  return link?.nidanaPort;
}

/** The port on an operator's source, if a bus is running it. */
export function portOf(source: Observable<unknown>): Port | undefined {
  return (source as unknown as Ported).nidanaPort;
}
