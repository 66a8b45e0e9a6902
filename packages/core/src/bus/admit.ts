import { demand, refusal } from '../errors/misuse';
import { demandAlive } from '../runtime/model/activity';
import type { Member } from '../runtime/model/records';
import { Activity, type Runtime } from '../runtime/model/runtime';
import { dropSlot, isUsed } from '../runtime/publishing/slots';
import { compile, link } from '../runtime/wiring/compile';
import { awaitConnection } from '../runtime/wiring/connect';
import { claim, Conflict, createMember, use } from '../runtime/wiring/members';
import { findLoop } from '../runtime/wiring/ordering';
import { spreadSensitivity } from '../runtime/wiring/sensitivity';
import type { Service } from '../service/service';
import type { Scope } from '../topology/scope';
import type { Topology } from '../topology/topology';
import { deactivate, overrulingGrace } from './deactivate';
import { type Activation, announce, type Host } from './host';

type Declaration = Topology | Service;

function nameOf(declaration: Declaration): string {
  return declaration.kind === 'topology' ? declaration.id : declaration.name;
}

/** Throws unless the graph can change now. */
export function demandChangeable(rt: Runtime, name: string): void {
  demandAlive(rt, name);
  demand(
    rt.activity === Activity.Idle || rt.activity === Activity.Holding,
    `Activating "${name}"`,
    'a settled bus',
  );
}

/** Runs a change that may be refused. If it throws, `undo` runs and the bus forgets the topics that it had brought. */
export function transact<T>(host: Host, attempt: () => T, undo: () => void): T {
  return overrulingGrace(host, () => {
    const known = host.rt.slots.size;
    try {
      return attempt();
    } catch (error) {
      // Topics are dropped newest first, because a table counts as used until its rows have gone.
      const brought = [...host.rt.slots.values()].slice(known).reverse();
      undo();
      for (const slot of brought) if (!isUsed(slot)) dropSlot(host.rt, slot.topic.name);
      throw error;
    }
  });
}

/** Registers a member with its declaration's topics, and links a topology's nodes into the graph. */
export function wire(rt: Runtime, member: Member, declaration: Declaration): void {
  if (declaration.kind === 'service') {
    for (const topic of declaration.reads) use(rt, member, topic);
    for (const topic of declaration.writes) claim(rt, member, topic);
    return;
  }
  awaitConnection(rt, member);
  // This goes by the stages, since `reads` and `writes` list each name once, and would hide two declarations of one
  // name that contradict each other.
  for (const { op, topic } of declaration.stages) {
    if (op === 'read') use(rt, member, topic!, true);
    else if (topic) claim(rt, member, topic);
  }
  compile(rt, member, declaration);
  link(member);
}

/** The last step of linking topologies: refuses a loop, and otherwise marks what has become sensitive. */
export function approve(rt: Runtime, members: readonly Member[]): void {
  const nodes = members.flatMap((member) => member.nodes);
  const loop = findLoop(nodes);
  if (loop) {
    const topics = loop.flatMap(({ slot }) => (slot && !slot.topic['~part'] ? slot.topic.name : []));
    const parties = loop.flatMap(({ member }) => member ?? []);
    throw new Conflict(
      refusal(
        'cycle',
        topics,
        parties.map(({ label }) => label),
      ),
      parties,
    );
  }
  spreadSensitivity(rt, nodes);
}

function findActive(host: Host, declaration: Declaration): Activation | undefined {
  const live = host.activations.get(`${declaration.kind}:${nameOf(declaration)}`);
  if (!live || live.declaration === declaration || live.replaced?.has(declaration)) return live;
  if (declaration.key !== undefined && declaration.key === live.declaration.key) return live;
  throw new Conflict(refusal('topology-conflict', nameOf(declaration), declaration.kind), [live.member]);
}

function createActivation(host: Host, declaration: Declaration, scope: Scope): Activation {
  const name = nameOf(declaration);
  if (declaration.kind === 'topology' && host.topologyCount >= host.rt.limits.topologies) {
    const members = [...host.activations.values()].map(({ member }) => member);
    throw new Conflict(refusal('limit', name, host.rt.limits.topologies, 'topologies'), members);
  }
  const end = (): void => deactivate(host, activation);
  const activation: Activation = {
    declaration,
    replaced: undefined,
    member: createMember(host.rt, declaration.kind, name, scope, end),
    handle: { deactivate: end },
    pinned: false,
    leases: 0,
    parents: new Set(),
    children: [],
    cancelGrace: undefined,
  };
  host.activations.set(activation.member.source, activation);
  if (declaration.kind === 'topology') host.topologyCount++;
  else host.unstarted.add(activation);
  return activation;
}

/** Checks and links declarations, all or none, and returns their activations. Nothing runs yet. */
export function admit(host: Host, declarations: readonly Declaration[]): Activation[] {
  for (const declaration of declarations) demandChangeable(host.rt, nameOf(declaration));
  const created: Activation[] = [];

  const admitted = transact(
    host,
    () => {
      const add = (declaration: Declaration, scope: Scope): Activation => {
        const live = findActive(host, declaration);
        if (live) return live;
        const activation = createActivation(host, declaration, scope);
        created.push(activation);
        wire(host.rt, activation.member, declaration);
        for (const topology of declaration.kind === 'service' ? declaration.topologies : []) {
          const child = add(topology, scope);
          child.parents.add(activation);
          activation.children.push(child);
        }
        return activation;
      };
      const all = declarations.map((declaration) => add(declaration, declaration.scope));
      approve(
        host.rt,
        created.map(({ member }) => member),
      );
      return all;
    },
    () => created.splice(0).forEach((activation) => deactivate(host, activation)),
  );
  if (created.length > 0) announce(host);
  return admitted;
}
