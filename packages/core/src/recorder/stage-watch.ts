// Follows topologies as they come and go, and notes what their pipes pass and their stages remember.
import { emissionsOf, NONE } from '../runtime/model/node';
import type { Member, Node } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { retainedMessages } from '../runtime/wave/retained';
import type { Joined, Note, Remembered, StagePlace } from './notes';
import { hasMemory, isHeld, placeOf, recordedStages } from './stages';

/** A stage of which the recording has values. */
interface Followed {
  readonly stage: StagePlace;
  /** A join further down uses its last value. */
  readonly keepsLast: boolean;
  /** It has a memory of its own, as `scan` has. */
  readonly keepsOwn: boolean;
  /** What was noted of it last, before any redaction. */
  noted: Remembered['values'] | undefined;
  /** The last wave whose emissions have been noted. */
  emittedIn: number;
}

/** How many retained values each reducer of a topology skips, since an earlier activation has reduced them. */
function skipsOf({ nodes, slots }: Member): Joined['skips'] {
  return nodes.flatMap(({ folded, outputs }) =>
    [...(folded ? slots : [])].flatMap((slot) => {
      const count = retainedMessages(slot).filter(({ id }) => folded!.has(id)).length;
      return count > 0 ? { target: outputs[0]!.slot!.topic.name, source: slot.topic.name, count } : [];
    }),
  );
}

/** The topologies of one bus, as a recorder follows them. */
export class StageWatch {
  private readonly members = new Map<Member, Map<Node, Followed>>();

  constructor(
    private readonly rt: Runtime,
    private readonly note: (note: Note) => void,
  ) {}

  joined(member: Member): void {
    const followed = new Map<Node, Followed>();
    for (const node of recordedStages(member.nodes)) {
      followed.set(node, {
        stage: placeOf(node),
        keepsLast: isHeld(node),
        keepsOwn: hasMemory(node),
        noted: undefined,
        emittedIn: node.wave,
      });
    }
    this.members.set(member, followed);
    this.note({
      type: 'joined',
      topology: member.name,
      writes: member.nodes.flatMap(({ op, outputs }) => (op === 'write' ? outputs[0]!.slot!.topic.name : [])),
      stages: Array.from(followed.values(), ({ stage }) => stage),
      skips: skipsOf(member),
    });
  }

  /** Returns whether the member was a connected topology. */
  left(member: Member): boolean {
    return this.members.delete(member);
  }

  pipeRan(pipe: Node, input: Node): void {
    const followed = this.members.get(pipe.member!)?.get(pipe);
    if (!followed) return;
    this.notePipe('given', followed, input);
    this.notePipe('emitted', followed, pipe);
    followed.emittedIn = this.rt.wave;
  }

  /** Notes what the present wave has done to the stages of a member. */
  look(member: Member): void {
    const { rt } = this;
    const stages = this.members.get(member);
    if (!stages) return;
    for (const [node, followed] of stages) {
      const { stage, keepsLast, keepsOwn, noted, emittedIn } = followed;
      // A pipe that has emitted without being fed is the one whose late result started the wave.
      if (stage.op === 'pipe' && node.wave === rt.wave && emittedIn !== rt.wave) {
        this.notePipe('emitted', followed, node);
        followed.emittedIn = rt.wave;
      }
      if (!keepsLast && !keepsOwn) continue;
      const [last, own] = [keepsLast ? node.value : NONE, keepsOwn ? node.memory : NONE];
      if (noted && Object.is(noted[0], last) && Object.is(noted[1], own)) continue;
      this.note({ type: 'remembered', stage, values: (followed.noted = [last, own]) });
    }
    // Stages are switched off only for answers from before a reset.
    if (rt.lastReset === 0) return;
    member.nodes.forEach((node, position) => {
      if (node.op === 'dead') this.note({ type: 'spared', stage: placeOf(node), position });
    });
  }

  private notePipe(type: 'given' | 'emitted', { stage }: Followed, node: Node): void {
    const values = emissionsOf(this.rt, node).map(({ value }) => value);
    if (values.length > 0) this.note({ type, stage, values });
  }
}
