import { service, type Service, type Topic } from '@nidana/core';
import { demand, demandName, portableTopics } from '../arguments';
import type { BridgePort } from '../wire';
import { demandPort, makePort, type NodePort } from './port';
import { runBridge } from './run-bridge';

/** What a {@link bridge} carries, and where to. */
export interface BridgeOptions {
  /**
   * A `Worker`, a worker's own scope, a `MessagePort` or Node's `parentPort`, which the bridge leaves open. Or a
   * function that makes one when the service starts; a worker made that way ends with the service.
   */
  readonly port: BridgePort | NodePort | null | (() => BridgePort | NodePort | null | undefined);
  /** The topics that go to the other side. */
  readonly send?: readonly Topic[];
  /** The topics that come from it. The bridge owns the state topics among them. */
  readonly receive?: readonly Topic[];
}

/** A service that carries the listed topics between this bus and a bridge of the same name behind `port`. */
export function bridge(name: string, options: BridgeOptions): Service {
  demandName(name, 'bridge()');
  const subject = `bridge "${name}"`;
  const { port, send = [], receive = [] } = options ?? {};
  if (typeof port !== 'function') demandPort(port, subject);
  const sent = portableTopics(send, `\`send\` of ${subject}`);
  const received = portableTopics(receive, `\`receive\` of ${subject}`);
  for (const topic of sent.values()) {
    const need = `"${topic.name}" in \`send\` or in \`receive\`, not in both: a state topic has one owner`;
    demand(topic.kind !== 'state' || !received.has(topic.name), subject, need);
  }
  const serviceName = `bridge:${name}`;
  return service(serviceName, { reads: [...sent.values()], writes: [...received.values()] }, (context) => {
    if (typeof port !== 'function') return runBridge(context, serviceName, port, sent, received);
    const own = makePort(port, subject);
    if (!own) return undefined;
    const leave = runBridge(context, serviceName, own, sent, received);
    return () => {
      leave();
      (own as Partial<Worker>).terminate?.();
    };
  });
}
