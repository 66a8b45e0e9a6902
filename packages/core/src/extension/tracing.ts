// How a package traces a bus, and how a package's service puts its own calls into the trace.
import type { Bus } from '../bus/bus';
import { hostOf } from '../bus/host';
import { NidanaError } from '../errors/nidana-error';
import { addProbe } from '../runtime/model/probe';
import { setTracer } from '../runtime/model/tracer';
import type { Cause, ServiceContext } from '../service/context';
import type { OpenTrace } from '../service/traced';
import { type Topic, wholeOf } from '../topic/topic';
import type { BusTracer } from '../tracing/bus-tracer';
import { FlowTracer } from '../tracing/flow-tracer';
import { insidesOf } from './insides';

/** Gives a bus its one tracer. Returns a function that takes it away, after which the open spans end by themselves. */
export function attachTracer(bus: Bus, tracer: BusTracer): () => void {
  const { rt } = hostOf(bus, 'traceBus()');
  if (rt.tracer)
    throw new NidanaError(
      'invalid-argument',
      'This bus is traced already. First call the function that traceBus() returned.',
    );
  const flows = new FlowTracer(rt, tracer);
  const removeProbe = addProbe(rt, flows.probe);
  setTracer(rt, flows);
  return () => {
    if (rt.tracer !== flows) return;
    setTracer(rt, undefined);
    removeProbe();
    flows.endWave();
  };
}

/**
 * The `key` options of the topologies and services that use a topic, or of the one with a source such as
 * `topology:cart`. Such a key is often an id that is also in the name, and a tracer wants it out of span names.
 */
export function declarationKeysOf(bus: Bus, subject: Topic | string): string[] {
  const { rt, activations } = hostOf(bus, 'declarationKeysOf()');
  const sources =
    typeof subject === 'string'
      ? [subject]
      : [...(rt.slots.get(wholeOf(subject).name)?.users.keys() ?? [])].map(({ source }) => source);
  return sources.flatMap((source) => activations.get(source)?.declaration.key ?? []).map(String);
}

/**
 * Begins the span of a service's call to the outside, if the bus is traced. An abort of `signal` ends it. `links` are
 * the correlation ids of the other flows that the call serves.
 */
export function traceCall(
  context: ServiceContext,
  cause: Cause,
  signal: AbortSignal,
  links?: readonly string[],
): OpenTrace | undefined {
  const { rt, member, originOf } = insidesOf(context, 'traceCall()');
  return rt.tracer?.traceOutgoing(member, originOf(cause), signal, links);
}
