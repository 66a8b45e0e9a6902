// Message ids, and which message the bus is handling: what lets an effect name its cause.
import type { Node, Origin, Ref, Trace } from './records';
import type { Runtime } from './runtime';

/** Up to this length, searching a list for a twin is faster than making a set of it. */
const SHORT_LIST = 32;

/** The id of the message behind a value. */
export function idOf(cause: Trace): number {
  return typeof cause === 'number' ? cause : cause.id;
}

/** The string that users see for an id or a flow. It is empty for none. */
export function refToString(rt: Runtime, ref: Ref): string {
  if (typeof ref === 'string') return ref;
  if (ref === 0) return '';
  // Printing a large number is most of what an envelope costs. V8 keeps the text of a small one, so only the
  // thousands are printed, and only when they change.
  const thousands = Math.floor(ref / 1000);
  if (thousands !== rt.idThousands)
    rt.idHead = `${(rt.idPrefix ??= Math.random().toString(36).slice(2))}-${(rt.idThousands = thousands)}`;
  // The remainder gets a leading 1, which pads it to four digits. `stringToId` skips that digit.
  return rt.idHead + (1000 + ref - thousands * 1000);
}

/** The number behind the string of one of this bus's ids. */
export function stringToId(text: string): number {
  return Number(text.slice(text.lastIndexOf('-') + 1, -4) + text.slice(-3));
}

/** Takes back a flow that a service was shown. This bus's own becomes a number again, so that it equals itself. */
export function stringToRef(rt: Runtime, text: string): Ref {
  return refToString(rt, stringToId(text)) === text ? stringToId(text) : text;
}

/** The origin of whatever the message being handled leads to. */
export function currentOrigin(rt: Runtime): Origin {
  return {
    cause: rt.cause,
    flow: rt.cause ? rt.flow : 0,
    inFault: rt.inFault,
    '~trace': rt.tracer?.runningTrace,
  };
}

/**
 * The cause of a join's result, with the other flows that went into it: the flow of each input, and those that an input
 * collected at an earlier join in this wave.
 */
export function withParents(rt: Runtime, cause: Trace, inputs: readonly Node[]): Trace {
  const parents = typeof cause === 'object' ? [...cause.parents] : [];
  for (const { flow, wave, cause: own } of inputs) {
    addParent(rt, parents, flow);
    if (wave === rt.wave && typeof own === 'object')
      for (const other of own.parents) addParent(rt, parents, other);
  }
  if (parents.length === 0) return cause;
  return { id: idOf(cause), parents: parents.length > SHORT_LIST ? [...new Set(parents)] : parents };
}

function addParent(rt: Runtime, parents: Ref[], flow: Ref): void {
  // An initial value has no flow.
  if (flow && flow !== rt.flow && (parents.length > SHORT_LIST || !parents.includes(flow)))
    parents.push(flow);
}

/** Hands out an id for a message or a flow. */
export function nextId(rt: Runtime): number {
  return ++rt.lastId;
}

/** Says whether what happens next is the handling of a fault. */
export function setInFault(rt: Runtime, inFault: boolean): void {
  rt.inFault = inFault;
}

/** Says which message is the cause of what happens next. */
export function setCause(rt: Runtime, id: number): void {
  rt.cause = id;
}

/** Says which message the bus is about to handle. */
export function enterMessage(rt: Runtime, id: number, flow: Ref, source: string, inFault: boolean): void {
  rt.cause = id;
  rt.flow = flow;
  rt.source = source;
  rt.inFault = inFault;
}
