import { checkForm, demand } from '../errors/misuse';
import { asWave } from '../runtime/publishing/dispatch';
import { equalityOf } from '../runtime/publishing/slots';
import { link, unlink } from '../runtime/wiring/compile';
import { createMember, dismiss } from '../runtime/wiring/members';
import { isTopology, type Topology } from '../topology/topology';
import { approve, demandChangeable, transact, wire } from './admit';
import { announce, type Host } from './host';
import { launch } from './launch';

/** Swaps an active topology for a new declaration. If that is refused, the old one goes on untouched. */
export function replace(host: Host, topology: Topology): void {
  checkForm(() => demand(isTopology(topology), 'replace()', 'a topology'));
  demandChangeable(host.rt, topology.id);
  const activation = host.activations.get(`topology:${topology.id}`);
  demand(activation, `replace() got "${topology.id}", but`, 'an active id');

  const old = activation.member;
  const scope = activation.parents.size > 0 ? old.scope : topology.scope;
  const member = createMember(host.rt, 'topology', topology.id, scope, old.evict);
  // The old topology steps aside without losing anything, so that it can be put back if the new one is refused.
  const claims = [...old.slots].filter((slot) => slot.owner === old);
  const readings = [...old.slots].filter((slot) => slot.users.get(old));
  transact(
    host,
    () => {
      unlink(old);
      for (const slot of claims) slot.owner = undefined;
      for (const slot of readings) slot.users.set(old, false);
      wire(host.rt, member, topology);
      approve(host.rt, [member]);
    },
    () => {
      dismiss(host.rt, member);
      for (const slot of claims) slot.owner = old;
      for (const slot of readings) slot.users.set(old, true);
      link(old);
    },
  );

  // The reloaded module may have brought a new schema or equality for the topics that it writes.
  for (const topic of topology.writes)
    Object.assign(host.rt.slots.get(topic.name)!, { topic, equals: equalityOf(topic) });
  (activation.replaced ??= new WeakSet()).add(activation.declaration);
  activation.declaration = topology;
  activation.member = member;
  // What stopping the old one publishes must wait until the new one is connected.
  asWave(host.rt, () => {
    dismiss(host.rt, old);
    launch(host);
  });
  announce(host);
}
