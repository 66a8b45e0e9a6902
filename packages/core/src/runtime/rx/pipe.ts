// Runs the RxJS operators of a `pipe` stage, inside a wave and after it.
import { Observable, type OperatorFunction, type Subscriber, type Subscription } from 'rxjs';
import { type Port, withPort } from '../../topology/operators/port';
import { reportFault } from '../delivery/faults';
import { currentOrigin, idOf, refToString, setCause } from '../model/lineage';
import { emissionsOf, emit, NONE } from '../model/node';
import { Moment } from '../model/probe';
import type { Member, Node, Origin, PipeControl, PipeInput, Trace } from '../model/records';
import type { Runtime } from '../model/runtime';
import { beginWork } from '../model/work';
import { dispatch } from '../publishing/dispatch';
import { flush } from '../publishing/queue';
import { hasOldWork } from '../wave/pipe-result';
import { junction } from './junction';

type Operator = OperatorFunction<unknown, unknown>;

/** How often a failed operator is subscribed again without a new input. */
const RESUBSCRIPTIONS = 3;

/** Makes a `pipe` node run RxJS operators. Its `fn` takes the node that feeds it. */
export function runOnRxjs(rt: Runtime, node: Node, member: Member, operators: readonly Operator[]): void {
  let inlet: Subscriber<unknown> | undefined;
  let chain: Observable<unknown> | undefined;
  let subscription: Subscription | undefined;
  let attempts = 0;
  let failures = 0;
  /** The wave is feeding the chain, so what it emits stays in that wave. */
  let feeding = false;
  /** The lineage of the value that is passing between two operators. */
  let origin: PipeInput = { cause: 0, flow: 0, inFault: false, wave: 0 };
  let restartedIn = 0;

  const keepsInputsApart = operators.every((operator) => '~apart' in operator);
  const report = (error: unknown, at: Origin): void => reportFault(rt, error, member.source, at, node.secret);

  const apply = (source: Observable<unknown>, operator: Operator): Observable<unknown> => {
    const port: Port = {
      get scheduler() {
        return rt.scheduler;
      },
      origin,
      report: (error) => report(error, port.origin as Origin),
      flowOf: (at: Origin) => refToString(rt, at.flow),
      traceEffect: (...args: [Origin, string, number]) => rt.tracer?.traceEffect(node, ...args),
      catchUp: () => flush(rt),
      beginWork: (name) => beginWork(rt, `${name} in ${member.source}`),
    };
    const input = junction(source, () => {
      const attempt = attempts;
      port.origin = origin;
      return () => {
        port.origin = origin;
        // It comes from above the operator that failed, so it is a new input and no part of a restart.
        if (attempt !== attempts) failures = 0;
      };
    });
    return junction(operator(withPort(input, port)), () => () => (origin = port.origin as PipeInput));
  };

  const failed = (error: unknown): void => {
    subscription = undefined;
    if (failures++ === 0 || !feeding) report(error, origin);
    if (failures <= RESUBSCRIPTIONS) subscribe();
  };

  const subscribe = (): void => {
    if (node.op === 'dead') return;
    attempts++;
    try {
      chain ??= operators.reduce(apply, new Observable((subscriber) => void (inlet = subscriber)));
    } catch (error) {
      return failed(error);
    }
    new Observable((subscriber) => chain!.subscribe((subscription = subscriber))).subscribe({
      next(value) {
        if (feeding) emit(rt, node, value, origin.cause as Trace, origin.flow);
        else if (node.op !== 'dead') dispatch(rt, node, value, member.source, origin);
      },
      error: failed,
    });
  };

  const control: PipeControl = {
    fedIn: 0,
    inherited: undefined,
    restart(value) {
      const fresh = (origin = { ...currentOrigin(rt), wave: rt.wave });
      if (restartedIn !== rt.wave) {
        restartedIn = rt.wave;
        try {
          subscription?.unsubscribe();
        } catch (error) {
          report(error, fresh);
        }
        origin = fresh;
        failures = 0;
        subscribe();
      }
      if (value !== NONE) inlet?.next(value);
    },
  };
  node.memory = control;

  node.fn = (input) => {
    const { flow, inFault, cause: waveCause } = rt;
    const wave = control.inherited ?? rt.wave;
    control.fedIn = rt.wave;
    feeding = true;
    // Work from before a reset may finish for the topics that were not reset. But if an operator could mix it into the
    // result of this new input, or make that wait, the operators start afresh.
    if (!keepsInputsApart && hasOldWork(rt, node, origin)) control.restart(NONE);
    origin = { cause: 0, flow, inFault, wave };
    if (attempts === 0) subscribe();
    for (const { value, cause } of emissionsOf(rt, input as Node)) {
      failures = 0;
      if (!subscription) subscribe();
      setCause(rt, idOf(cause));
      origin = { cause, flow, inFault, wave };
      inlet?.next(value);
    }
    setCause(rt, waveCause);
    feeding = false;
    rt.probe?.(Moment.PipeRan, node, input);
  };
  member.cleanUps.push(() => subscription?.unsubscribe());
}
