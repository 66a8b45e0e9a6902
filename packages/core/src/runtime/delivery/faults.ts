// Turns what user code threw into a report.
import type { AppError } from '../../topic/app-errors';
import { refToString, setInFault } from '../model/lineage';
import { Moment } from '../model/probe';
import type { Origin } from '../model/records';
import type { Runtime } from '../model/runtime';

function messageOf(error: unknown): string {
  try {
    return String((error as Partial<Error> | null | undefined)?.message ?? error);
  } catch {
    return 'Unknown error';
  }
}

/** Reports what user code threw in the running wave, while it handled the message `cause`. */
export function reportInWave(
  rt: Runtime,
  error: unknown,
  source: string,
  cause: Origin['cause'],
  sensitive?: unknown,
): void {
  reportFault(rt, error, source, { cause, flow: rt.flow, inFault: rt.inFault }, sensitive);
}

/** Hands a fault to `onError`, and then to `appErrors` unless that is where it came from. Never throws. */
export function reportFault(
  rt: Runtime,
  error: unknown,
  source: string,
  origin: Origin,
  sensitive?: unknown,
  details?: Partial<AppError>,
): void {
  const invalid = (error as { code?: unknown } | null | undefined)?.code === 'invalid-payload';
  const fault: AppError = {
    kind: details?.kind ?? (invalid ? 'validation' : 'internal'),
    message: details?.message ?? messageOf(error),
    source,
    correlationId: details?.correlationId ?? (refToString(rt, origin.flow) || null),
    recoverable: details?.recoverable ?? true,
    cause: error,
  };
  rt.probe?.(Moment.Faulting, fault, origin, sensitive);
  const { cause, ...withoutCause } = fault;
  // What onError publishes or breaks counts as the handling of a fault, or the two would feed each other.
  const { inFault } = rt;
  setInFault(rt, true);
  try {
    rt.onError(fault);
  } catch (failure) {
    console.error(failure, cause);
  }
  setInFault(rt, inFault);
  if (origin.inFault || rt.phase === 'down') return;
  rt.publishFault(
    sensitive ? { ...withoutCause, message: 'A sensitive message could not be handled.' } : fault,
    origin,
  );
}
