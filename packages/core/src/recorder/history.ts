// Keeps the last waves, and folds the older ones into the state from before them.
import { appErrors } from '../topic/app-errors';
import { isSequel, type Wave } from './notes';
import { Past } from './past';
import type { RecordedMessage } from './recording';

/** The waves of a recorder, in bounded memory. */
export class History {
  private readonly past = new Past();
  /** Each wave with its sequels. Once the ring is full, the entry at `oldest` is the next to go. */
  private readonly ring: Wave[][] = [];
  private oldest = 0;
  /** The last faults of the waves that have gone. */
  private faults: RecordedMessage[] = [];

  constructor(
    private readonly mostWaves: number,
    private readonly mostFaults: number,
  ) {}

  add(wave: Wave): void {
    const { ring } = this;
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

  /** The opening of a log, and then the waves, oldest first. */
  list(): Wave[] {
    return [{ messages: [...this.faults], notes: this.past.toNotes() }, ...this.kept()];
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
