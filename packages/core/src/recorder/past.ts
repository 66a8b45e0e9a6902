// The state of a bus at one point of a recording, which follows from the waves up to there.
import { stringToId } from '../runtime/model/lineage';
import {
  HIDDEN,
  type Joined,
  type Note,
  type Remembered,
  type Retained,
  type StagePlace,
  type Wave,
} from './notes';

/** What a bus held between two waves. */
export class Past {
  /** The state and replay topics, by name. */
  readonly topics: Map<string, Retained> = new Map();
  readonly topologies: Map<string, Joined> = new Map();
  readonly stages: Map<StagePlace, Remembered> = new Map();

  /** Takes in what happened just before a wave. */
  enter({ notes }: Wave): void {
    for (const note of notes) {
      if (note.type === 'retained') this.topics.set(note.topic.name, note);
      else if (note.type === 'forgotten') this.topics.delete(note.name);
      else if (note.type === 'joined') this.topologies.set(note.topology, note);
      else if (note.type === 'left') {
        for (const stage of this.topologies.get(note.topology)?.stages ?? []) this.stages.delete(stage);
        this.topologies.delete(note.topology);
      }
    }
  }

  /** Takes in what the wave itself did. */
  pass({ messages, notes }: Wave): void {
    for (const note of notes) {
      if (note.type === 'remembered') this.stages.set(note.stage, note);
      else if (note.type === 'reset' && this.topics.get(note.name)?.topic.kind === 'replay')
        this.topics.set(note.name, { ...this.topics.get(note.name)!, values: [], ids: [] });
    }
    for (const { topic: name, id, payload, sensitive } of messages) {
      const before = this.topics.get(name);
      if (!before) continue;
      const { topic, values, ids } = before;
      const dropped = Math.max(0, values.length + 1 - (topic.bufferSize ?? 1));
      this.topics.set(name, {
        type: 'retained',
        topic,
        values: [...values.slice(dropped), sensitive ? HIDDEN : payload],
        ids: [...ids.slice(dropped), stringToId(id)],
      });
    }
  }

  /** Takes in a whole wave. */
  advance(wave: Wave): void {
    this.enter(wave);
    this.pass(wave);
  }

  /** All of it, as the opening of a log. */
  toNotes(): Note[] {
    return [...this.topics.values(), ...this.topologies.values(), ...this.stages.values()];
  }
}
