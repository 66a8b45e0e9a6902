import type { Cause } from '@nidana/core';
import type { Write } from '../cache/cache';
import type { Entity } from '../entity';
import { help } from '../misuse';
import type { Failed, Saved } from '../outcomes';
import { RequestError, type ResourceError } from '../request-error';
import { send } from './call-client';
import type { Exchange } from './exchange';
import type { Reader } from './reader';
import type { Shell } from './shell';

// No write has this serial.
const UNSEEN = 0;

function failureOf(write: Write, error: ResourceError): Failed<Entity, object> {
  if (write.type === 'create') return { type: 'create', input: write.fields, error };
  if (write.type === 'delete') return { type: 'delete', input: write.id, error };
  return { type: 'update', input: { id: write.id, ...write.changes }, error };
}

/** Whether the server may have made the change after all: it was not heard, not understood, or a proxy spoke. */
function isUncertain({ status }: ResourceError): boolean {
  return status === undefined || status < 300 || status === 502 || status === 504;
}

/** Sends the cache's writes, once each. Those to one entity go one after the other, and so do the creates. */
export class Writer {
  /** When the server's data last changed by a write, or stopped being this user's. */
  changedAt = -Infinity;
  readonly #causes = new Map<number, Cause>();
  readonly #running = new Map<number, Exchange>();
  /** The lists are fetched again once no write is on its way. */
  #listsDue: Cause | undefined;
  /** The serials of the writes that have no outcome yet. */
  readonly #open = new Set<number>();

  constructor(
    private readonly shell: Shell,
    private readonly reader: Reader,
    /** Writes up to this serial came with the cache, and are not this service's to send. */
    private inherited: number,
  ) {}

  /** Takes on the write that a message has just put in the cache. */
  accept(type: Write['type'], cause: Cause): void {
    const { cache, gate, sendSoon } = this.shell;
    const write = cache().writes.find(
      ({ serial, type: other }) => other === type && serial > this.inherited && !this.#causes.has(serial),
    );
    // In a batch, a reset can take a write away before it is heard of. It counts as open until the next `send`.
    this.#open.add(write?.serial ?? UNSEEN);
    sendSoon();
    if (!write) return;
    this.#causes.set(write.serial, cause);
    if (gate.refuses(cause)) this.#refuse(write, cause);
    else gate.used?.();
  }

  /** Sends each write that need not wait. */
  send(): void {
    const { cache, gate } = this.shell;
    const { writes } = cache();
    this.#open.delete(UNSEEN);
    const waiting = new Set(writes.map(({ serial }) => serial));
    for (const serial of this.#causes.keys()) if (!waiting.has(serial)) this.#causes.delete(serial);

    const busy = new Set<string>();
    for (const write of writes) {
      const lanes = write.type === 'create' ? [`id:${write.id}`, 'create'] : [`id:${write.id}`];
      const cause = this.#causes.get(write.serial);
      const free = !this.#running.has(write.serial) && !lanes.some((lane) => busy.has(lane));
      if (cause && free && gate.admits(cause)) void this.#run(write, cause);
      for (const lane of lanes) busy.add(lane);
    }

    if (this.#listsDue && this.#running.size === 0) {
      this.reader.invalidate(this.#listsDue, (target) => 'query' in target);
      this.#listsDue = undefined;
    }
  }

  /** Aborts the writes on their way, and drops those that wait. Returns whether there were any. */
  cancel(): boolean {
    const hadWrites = this.#open.size > 0;
    this.#open.clear();
    this.inherited = 0;
    this.#running.forEach((exchange) => exchange.abort());
    this.#running.clear();
    this.#causes.clear();
    this.#listsDue = undefined;
    this.changedAt = this.shell.scheduler.now();
    return hadWrites;
  }

  #refuse(write: Write, cause: Cause): void {
    const problem = `A write to "${this.shell.settings.name}" was refused${help()?.notes.refused ?? ''}.`;
    this.#open.delete(write.serial);
    const error = this.shell.begin(cause).fail(new RequestError(problem, { kind: 'authorization' }));
    this.shell.tell({ type: 'write-failed', serial: write.serial, failed: failureOf(write, error) }, cause);
  }

  async #run(write: Write, cause: Cause): Promise<void> {
    const { settings, begin, tell, sendSoon } = this.shell;
    const { serial } = write;
    const exchange = begin(cause);
    this.#running.set(serial, exchange);
    try {
      const answer = await send(settings, write, exchange);
      if (exchange.signal.aborted) return;
      this.#open.delete(serial);
      exchange.succeed();
      if (exchange.signal.aborted) return;
      tell({ type: 'saved', serial, saved: this.#record(write, answer, cause) }, cause);
      if (write.type === 'update' && !answer) this.#doubt(write, exchange, cause);
    } catch (thrown) {
      if (exchange.signal.aborted) return;
      this.#open.delete(serial);
      const error = exchange.fail(thrown);
      if (!exchange.signal.aborted)
        tell({ type: 'write-failed', serial, failed: failureOf(write, error) }, cause);
      if (isUncertain(error)) this.#doubt(write, exchange, cause);
    } finally {
      // After a reset, the serial may be that of another write.
      if (!exchange.signal.aborted) this.#running.delete(serial);
      sendSoon();
    }
  }

  /** Has whatever may show an entity fetched again. */
  #doubt({ id }: Write, { signal }: Exchange, cause: Cause): void {
    if (signal.aborted) return;
    this.#listsDue = cause;
    this.reader.invalidate(cause, (target) => 'id' in target && `${target.id}` === `${id}`);
  }

  /** Tells the reads on their way about an accepted write, and returns it as `saved` will have it. */
  #record(write: Write, answer: Entity | undefined, cause: Cause): Saved<Entity> {
    const { overtaking } = this.reader;
    const key = String(answer?.id ?? write.id);
    const known = this.shell.cache().entities.get(key);
    const id = answer?.id ?? known?.id ?? write.id;
    this.changedAt = this.shell.scheduler.now();
    this.#listsDue = cause;
    if (write.type === 'delete') {
      overtaking.note(key, { type: 'deleted' });
      return { type: 'delete', id };
    }
    if (write.type === 'create') {
      overtaking.note(key, { type: 'created', entity: answer! });
      return { type: 'create', id, entity: answer! };
    }
    const changed = { ...write.changes, ...answer, id };
    overtaking.note(key, { type: 'partial', entity: changed });
    return { type: 'update', id, entity: (known ?? answer) && { ...known, ...changed } };
  }
}
