// What a bus is doing: its phase, and whether a publish can run now or has to wait.
import { refusal } from '../../errors/misuse';
import { enterMessage, setCause, setInFault } from './lineage';
import { Moment } from './probe';
import type { Ref } from './records';
import { Activity, type Runtime } from './runtime';
import { tellWorkWatchers } from './work';

/** Throws `shut-down` once the bus has. */
export function demandAlive(rt: Runtime, name: unknown): void {
  if (rt.phase === 'down') throw refusal('shut-down', name);
}

/** Moves the bus on in its life. Publishes wait until it is starting, and for good once it is down. */
export function enterPhase(rt: Runtime, phase: Runtime['phase']): void {
  rt.phase = phase;
  if (phase !== 'running') becomeIdle(rt);
  rt.dev?.stopWaiting();
  tellWorkWatchers(rt);
}

/** Says what the bus is busy with, or goes back to what it was. */
export function setActivity(rt: Runtime, activity: Runtime['activity']): void {
  rt.activity = activity;
}

/** Starts a wave for a publish of `source`, whose messages belong to `flow`. */
export function beginWave(rt: Runtime, flow: Ref, source: string, inFault: boolean): void {
  rt.probe?.(Moment.WaveBegins);
  rt.activity = Activity.Propagating;
  rt.wave++;
  enterMessage(rt, rt.cause, flow, source, inFault);
}

/** Lets the next publish run at once, as the root of a flow. */
export function becomeIdle(rt: Runtime): void {
  rt.activity = rt.phase === 'down' ? Activity.Holding : Activity.Idle;
  setCause(rt, 0);
  setInFault(rt, false);
}
