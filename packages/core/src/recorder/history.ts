// Keeps the last waves, and folds the older ones into the state from before them.
import { appErrors } from '../topic/app-errors';
import { isSequel, type Note, type Wave } from './notes';
import { Past } from './past';
import type { RecordedMessage } from './recording';

/** The name of the topic or topology whose leaving a note is about. It is empty for any other note. */
function departedIn(note: Note): string {
  return note.type === 'left' ? note.topology : note.type === 'forgotten' ? note.name : '';
}

/** The waves of a recorder, in bounded memory. */
export class History {
  private readonly past = new Past();
  /** Each wave with its sequels. Once the ring is full, the entry at `oldest` is the next to go. */
  private readonly ring: Wave[][] = [];
  private oldest = 0;
  /** The last faults of the waves that have gone. */
  private faults: RecordedMessage[] = [];

  /** The names of the topics and topologies that were there at the last {@link forget}, and still are. */
  private readonly leftovers = new Set<string>();

  constructor(
    private readonly mostWaves: number,
    private readonly mostFaults: number,
  ) {}

  add(next: Wave): void {
    const { ring } = this;
    const wave = this.withoutLeftovers(next);
    if (wave !== next) for (const note of next.notes) this.leftovers.delete(departedIn(note));
    if (isSequel(wave) && ring.length > 0) {
      ring.at(this.oldest - 1)!.push(wave);
    } else if (ring.length < this.mostWaves) {
      ring.push([wave]);
    } else {
      for (const old of ring[this.oldest]!) this.retire(old);
      ring[this.oldest] = [wave];
      this.oldest = (this.oldest + 1) % this.mostWaves;
    }
  }

  /** Drops every wave and fault, and keeps the state that they led to. */
  clear(): void {
    for (const wave of this.kept()) this.past.advance(wave);
    this.ring.length = this.oldest = 0;
    this.faults = [];
  }

  /**
   * Clears the history because its user has left. Their page closes only a moment later, and the names of its topics may
   * say what they looked at. So the history is cleared again whenever something that is there now leaves.
   */
  forget(): void {
    this.clear();
    for (const name of [...this.past.topics.keys(), ...this.past.topologies.keys()]) this.leftovers.add(name);
  }

  /** The opening of a log, the waves, oldest first, and the `rest` that has not been added yet. */
  list(rest: Wave): Wave[] {
    const last = this.withoutLeftovers(rest);
    return [{ messages: [...this.faults], notes: this.past.toNotes() }, ...this.kept(), last];
  }

  /** If a leftover has gone just before a wave, makes the history begin with that wave. */
  private withoutLeftovers(wave: Wave): Wave {
    if (this.leftovers.size === 0 || !wave.notes.some((note) => this.leftovers.has(departedIn(note))))
      return wave;
    const isEarlier = (note: Note): boolean => note.type === 'retained' || departedIn(note) !== '';
    this.clear();
    this.past.enter({ messages: [], notes: wave.notes.filter(isEarlier) });
    return { messages: wave.messages, notes: wave.notes.filter((note) => !isEarlier(note)) };
  }

  private kept(): Wave[] {
    return [...this.ring.slice(this.oldest), ...this.ring.slice(0, this.oldest)].flat();
  }

  private retire(wave: Wave): void {
    this.past.advance(wave);
    if (this.mostFaults === 0) return;
    for (const message of wave.messages)
      if (message.topic === appErrors.name && this.faults.push(message) > this.mostFaults)
        this.faults.shift();
  }
}
