// Finds the topologies and topics that stand for those in a log.
import { demand } from '../../errors/misuse';
import { NidanaError } from '../../errors/nidana-error';
import { type Joined, notesOf, type Traits, type Wave } from '../../recorder/notes';
import { isService, type Service } from '../../service/service';
import { resetEventsOf, type Topic, wholeOf } from '../../topic/topic';
import { isTopology, type Topology } from '../../topology/topology';

type Resolved = Topology | Service | null | undefined;

/** The app's code, as `replay` is given it. */
export interface Given {
  /** The topologies to run. Each is active whenever the log says that it was. */
  readonly topologies?: readonly Topology[] | undefined;
  /** They lend their topologies and topics, and never run. */
  readonly services?: readonly Service[] | undefined;
  /** Is asked once for each other topology in the log. It may give the service that has it, or nothing. */
  readonly resolve?: ((id: string) => Resolved | PromiseLike<Resolved>) | undefined;
}

/** The declarations for one log. */
export class Declarations {
  private readonly topologies = new Map<string, Topology>();
  private readonly topics = new Map<string, Topic>();
  private readonly recordedIds = new Set<string>();
  /** The state and replay topics that the recorded bus had. */
  private readonly recordedTopics = new Set<string>();

  /** Gathers what is given, and asks `resolve` for the rest. */
  static async of(
    waves: readonly Wave[],
    { topologies = [], services = [], resolve }: Given,
  ): Promise<Declarations> {
    const all = new Declarations();
    for (const declaration of [...topologies, ...services]) all.add(declaration);
    for (const wave of waves) {
      for (const { topology } of notesOf(wave, 'joined')) all.recordedIds.add(topology);
      for (const { topic } of notesOf(wave, 'retained')) all.recordedTopics.add(topic.name);
    }
    for (const id of all.recordedIds) {
      const found = all.topologies.has(id) ? undefined : await resolve?.(id);
      if (found === undefined || found === null) continue;
      demand(isTopology(found) || isService(found), `resolve("${id}")`, 'a topology or a service');
      all.add(found);
      if (isTopology(found) && found.id !== id)
        throw new NidanaError(
          'invalid-argument',
          `resolve("${id}") gave topology "${found.id}". Return undefined for an id that you do not know.`,
        );
    }
    return all;
  }

  /**
   * What runs in place of a recorded topology: the one with its id, and any with a new id that has taken over one of
   * its topics, as after a renaming or a split. The writers of new states that these read run with them.
   */
  successorsOf({ topology: id, writes }: Joined): Topology[] {
    const own = this.topologies.get(id);
    const given = new Set(own?.writes.map(({ name }) => name));
    const moved = writes.filter((name) => !given.has(name));
    const heirs = [...(moved.length > 0 ? this.topologies.values() : [])].filter(
      (other) =>
        !this.recordedIds.has(other.id) &&
        // Any number of topologies can write an event, so that says nothing of one that is simply not given.
        other.writes.some(({ name, kind }) => moved.includes(name) && (own || kind === 'state')),
    );
    const successors = new Set(own ? [own, ...heirs] : heirs);
    for (const { reads } of successors)
      for (const topic of reads)
        for (const writer of this.newWritersOf(wholeOf(topic))) successors.add(writer);
    return [...successors];
  }

  /** The app's declaration of a recorded topic, or else one that agrees with it in all that a bus checks. */
  topicOf(traits: Pick<Traits, 'name' | 'kind'> & Partial<Traits>): Topic {
    const declared = this.topics.get(traits.name);
    if (!declared) return { ...traits, ephemeral: true, initial: () => undefined } as Topic;
    if (declared.kind === traits.kind) return declared;
    throw new NidanaError(
      'topic-conflict',
      `"${traits.name}" is a ${declared.kind} topic here, and a ${traits.kind} topic in the log. Make a new recording.`,
    );
  }

  /** A log has every state that its topologies read, so one that it lacks was added since, and so was its writer. */
  private newWritersOf({ name, kind }: Topic): Topology[] {
    if (kind !== 'state' || this.recordedTopics.has(name)) return [];
    return [...this.topologies.values()].filter(
      ({ id, writes }) => !this.recordedIds.has(id) && writes.some((topic) => topic.name === name),
    );
  }

  private add(declaration: Topology | Service): void {
    for (const used of [...declaration.reads, ...declaration.writes])
      for (const topic of [wholeOf(used), ...resetEventsOf(wholeOf(used))])
        if (!this.topics.has(topic.name)) this.topics.set(topic.name, topic);
    if (isService(declaration)) declaration.topologies.forEach((topology) => this.add(topology));
    // The log says how long each one lives, so scopes have nothing to add.
    else if (!this.topologies.has(declaration.id))
      this.topologies.set(declaration.id, { ...declaration, scope: 'application' });
  }
}
