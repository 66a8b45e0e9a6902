import { Observable, type OperatorFunction, type Subscriber, type Subscription, tap } from 'rxjs';
import { type Port, withPort } from '../topology/operators/port';
import { dispatch } from './dispatch';
import { reportFault } from './faults';
import { idOf } from './lineage';
import type { Member, Node, Origin, Runtime, Trace } from './model';
import { emit } from './node';

/** How often a failed chain is subscribed again without a new input. */
const RESUBSCRIPTIONS = 3;

/** Makes a `pipe` node run RxJS operators. Its `fn` takes the node that feeds it. */
export function runOnRxjs(
  rt: Runtime,
  node: Node,
  member: Member,
  operators: readonly OperatorFunction<unknown, unknown>[],
): void {
  const inlets = new Set<Subscriber<unknown>>();
  let subscription: Subscription | undefined;
  let subscribed = false;
  let failures = 0;
  /** The wave is feeding the chain, so what it emits stays in that wave. */
  let feeding = false;
  /** The lineage of the value that is passing between two operators. */
  let origin: Origin = { cause: 0, flow: 0, inFault: false };

  const report = (error: unknown, at: Origin): void => reportFault(rt, error, member.source, at, node.secret);

  const apply = (
    source: Observable<unknown>,
    operator: OperatorFunction<unknown, unknown>,
  ): Observable<unknown> => {
    const port: Port = {
      scheduler: rt.scheduler,
      origin,
      report: (error) => report(error, port.origin as Origin),
    };
    const enter = (): unknown => (port.origin = origin);
    const leave = (): unknown => (origin = port.origin as Origin);
    // The last wrapper ends the reach of this port.
    const output = operator(withPort(source.pipe(tap({ next: enter, error: enter })), port));
    return new Observable((next) => output.subscribe(next)).pipe(tap({ next: leave, error: leave }));
  };

  const failed = (error: unknown): void => {
    subscribed = false;
    if (failures++ === 0 || !feeding) report(error, origin);
    if (failures <= RESUBSCRIPTIONS) subscribe();
  };

  const subscribe = (): void => {
    if (node.op === 'dead') return;
    subscribed = true;
    const attempt = failures;
    const source = new Observable<unknown>((inlet) => {
      inlets.add(inlet);
      return () => inlets.delete(inlet);
    });
    try {
      const made = operators.reduce(apply, source).subscribe({
        next(value) {
          if (feeding) emit(rt, node, value, origin.cause as Trace, origin.flow);
          else if (node.op !== 'dead') dispatch(rt, node, value, member.source, origin);
        },
        error: failed,
      });
      // If it failed at once, a newer subscription has taken its place.
      if (failures === attempt) subscription = made;
      if ((node.op as Node['op']) === 'dead') made.unsubscribe();
    } catch (error) {
      failed(error);
    }
  };

  node.fn = (from) => {
    const input = from as Node;
    const { flow, inFault, cause: waveCause } = rt;
    feeding = true;
    origin = { cause: 0, flow, inFault };
    const emissions = input.wave === rt.wave ? [...(input.earlier ?? []), input] : [];
    if (emissions.length === 0 && !subscribed) subscribe();
    for (const { value, cause } of emissions) {
      failures = 0;
      if (!subscribed) subscribe();
      failures = 0;
      rt.cause = idOf(cause);
      for (const inlet of [...inlets]) {
        origin = { cause, flow, inFault };
        inlet.next(value);
      }
    }
    rt.cause = waveCause;
    feeding = false;
  };
  member.cleanUps.push(() => subscription?.unsubscribe());
}
