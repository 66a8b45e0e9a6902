import type { WebSocket } from 'ws';
import type { StockLevel } from '../src/contract';
import { products } from './products';

const LOTS = 10_000;
const TICK_MS = 100;
/** Half of each tick's changes are among the first lots, so that there is something to see without scrolling. */
const [CHANGES, FIRST_LOTS] = [20, 200];

const below = (limit: number): number => Math.floor(Math.random() * limit);

/** The stock of every lot. It moves only while a WebSocket watches it. */
export class Stockroom {
  readonly levels = Array.from({ length: LOTS }, (_, index): StockLevel => ({
    lot: `L-${String(index + 1).padStart(5, '0')}`,
    name: products[index % products.length]!.name,
    units: below(200),
  }));
  readonly watchers = new Set<WebSocket>();
  #timer: NodeJS.Timeout | undefined;

  /** Sends a socket all lots and then each change, or stops that. */
  watch(socket: WebSocket, wanted: boolean): void {
    if (wanted) {
      this.watchers.add(socket);
      socket.send(JSON.stringify({ stock: this.levels }));
      this.#timer ??= setInterval(() => this.#move(), TICK_MS).unref();
    } else if (this.watchers.delete(socket) && this.watchers.size === 0) {
      this.rest();
    }
  }

  /** Stops the changes, until the next watcher comes. */
  rest(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #move(): void {
    const stock = Array.from({ length: CHANGES }, (_, change) => {
      const index = below(change % 2 ? LOTS : FIRST_LOTS);
      const level = this.levels[index]!;
      return (this.levels[index] = { ...level, units: level.units < 5 ? 200 : level.units - 1 - below(4) });
    });
    for (const socket of this.watchers) socket.send(JSON.stringify({ stock }));
  }
}
