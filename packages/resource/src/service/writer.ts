import { type Cause, structuralEquals } from '@nidana/core';
import type { Call } from '@nidana/core/extension';
import { holdersOf, LISTS, type Write, writesTo } from '../cache/cache';
import { applyWrite, changesOf } from '../cache/pending';
import { withWrite, writeOf } from '../cache/writes';
import type { Entity, Fields } from '../entity';
import { help } from '../misuse';
import type { Operation } from '../operations';
import type { Settings } from '../options';
import { RequestError, type ResourceError } from '../request-error';
import { demandNamed } from '../temporary-id';
import { demandEntities } from './call-client';
import type { Exchange } from './exchange';
import type { Reader } from './reader';
import type { Shell } from './shell';

/** A write that has no outcome yet. */
interface Task {
  readonly operation: Operation;
  readonly cause: Cause;
  readonly call: Call;
  /** The key of its entity when it was published. That of a `create` stays so until it is answered. */
  readonly key: string;
  exchange?: Exchange;
}

/** Why writes are dropped while their service goes on. */
export const RESET = 'the user left or the cache was reset';

/**
 * Whether the server may have made the change despite this error: no answer came, a success could not be used, or a
 * gateway answered in its place.
 */
function isUncertain({ status = 0 }: ResourceError): boolean {
  return status < 300 || status === 502 || status === 504;
}

/** Whether the answer to a create is the entity as the server has it, and not only its id or what was sent. */
function isWhole(answer: Fields, sent: Fields): boolean {
  return answer !== sent && Object.keys(sent).every((name) => name in answer);
}

/** Sends the cache's writes, once each. Those to one entity go one after the other, and so do the creates. */
export class Writer {
  /** The time of the last saved write or reset. Included entities that were asked for earlier are out of date. */
  changedAt = -Infinity;
  /** By the serial of their write. */
  readonly #tasks = new Map<number, Task>();
  /** The creates among them, in order. Only the first may be on its way. */
  #creates: Task[] = [];
  /** The keys of the entities whose first write may be able to leave. */
  readonly #due = new Set<string>();
  #running = 0;
  /** Set if the lists have to be fetched again, which happens once no write is on its way. */
  #listsDue: Cause | undefined;
  /**
   * In a batch, a reset can remove a write from the cache before this service hears of it. This flag lets such a
   * write be reported as dropped, and is cleared by the next `send`.
   */
  #hasUnseen = false;

  constructor(
    private readonly shell: Shell,
    private readonly settings: Settings,
    private readonly reader: Reader,
    /** The serial of the last write that is known. Those that came with the cache are not this service's to send. */
    private heardUpTo: number,
  ) {}

  /** The key of the entity whose `create` is on its way. */
  createOnItsWay(): string | undefined {
    return this.#creates[0]?.exchange && this.#creates[0].key;
  }

  /** Takes on the write that a message has just put in the cache. */
  takeOn(operation: Operation, input: unknown, cause: Cause, call: Call): void {
    const serial = this.heardUpTo + 1;
    let write: Write | undefined;
    this.shell.sendSoon();
    try {
      const key = String(writeOf(this.shell.cache(), operation, input, serial).id);
      // The write is among the last few of its queue, so only those that are newer than `heardUpTo` are searched.
      write = writesTo(this.shell.cache(), key)
        .slice(this.heardUpTo - this.shell.cache().lastSerial)
        .find((other) => other.serial === serial && other.input === input && other.type === operation.type);
      // The cache may have refused the input. Trying it again throws the same error, which the caller then gets.
      if (!write) withWrite(this.settings, this.shell.cache(), operation, input);
    } catch (error) {
      return void call.reject(error);
    }
    if (!write) {
      this.#hasUnseen = true;
      return call.drop(RESET);
    }
    const task = { operation, cause, call, key: String(write.id) };
    this.heardUpTo = serial;
    if (this.shell.gate.refuses(cause)) {
      const problem = `A write to "${this.settings.name}" was refused${help()?.refused ?? ''}.`;
      const exchange = this.shell.begin(cause);
      this.#fail(write, task, exchange, new RequestError(problem, { kind: 'authorization' }));
      return exchange.leave();
    }
    this.shell.gate.used?.();
    this.#tasks.set(serial, task);
    this.#due.add(task.key);
    if (operation.creates) this.#creates.push(task);
  }

  /** Sends each write that need not wait. */
  send(): void {
    this.#hasUnseen = false;
    for (const key of this.shell.gate.isOpen() ? this.#due : []) {
      const [write] = writesTo(this.shell.cache(), key);
      const task = write && this.#tasks.get(write.serial);
      if (write && !(task && this.shell.gate.admits(task.cause))) continue;
      // A write that has to wait for another is due again when that one ends.
      this.#due.delete(key);
      if (task && !task.exchange && (!task.operation.creates || task === this.#creates[0]))
        void this.#run(write, task);
    }
    if (this.#listsDue && this.#running === 0) {
      this.reader.invalidate(this.#listsDue, holdersOf(this.shell.cache(), LISTS));
      this.#listsDue = undefined;
    }
  }

  /** Aborts the writes on their way, and drops those that wait. Returns whether there were any. */
  stop(): boolean {
    const hadWrites = this.#hasUnseen || this.#tasks.size > 0;
    for (const { exchange, call } of this.#tasks.values()) {
      exchange?.abort();
      call.drop(RESET);
    }
    this.#tasks.clear();
    this.#due.clear();
    this.#creates = [];
    this.#hasUnseen = false;
    this.#running = this.heardUpTo = 0;
    this.#listsDue = undefined;
    this.changedAt = this.shell.context.scheduler.now();
    return hadWrites;
  }

  async #run(write: Write, task: Task): Promise<void> {
    const exchange = (task.exchange = this.shell.begin(task.cause));
    let standIn: Fields | undefined;
    const accepted = (): Fields =>
      (standIn = {
        ...applyWrite(this.settings, write).outcome,
        ...(write.input as Fields),
        [this.settings.idField]: write.id,
      });
    this.#running++;
    this.reader.overtaking.watch(String(write.id));
    try {
      // The input may name its own entity by a temporary id, since the id that it has now is sent in place of that.
      Object.values({
        ...(write.input as Fields),
        [this.settings.idField]: task.operation.creates ? undefined : write.id,
      }).forEach(demandNamed);
      const context = {
        ...exchange.context(undefined, write.id),
        accepted: task.operation.creates ? accepted : undefined,
      };
      help()?.lendWarner(context, this.shell.context);
      const answer = await task.operation.send(write.id, write.input as never, context as never);
      if (task.operation.creates) {
        demandEntities(this.settings, [answer]);
        // Including the new entity lets a view of its item use it for `staleTime`, without a request.
        if (this.settings.staleTime && answer !== standIn && isWhole(answer as Fields, write.input as Fields))
          context.include(this.settings.client.type ?? this.settings.name, { items: [answer as Entity] });
      }
      if (exchange.signal.aborted) return;
      exchange.succeed();
      if (exchange.signal.aborted) return;
      this.#save(
        write,
        task,
        !task.operation.deletes && this.settings.isEntity(answer) ? answer : undefined,
        !!standIn && answer === standIn,
      );
    } catch (thrown) {
      if (exchange.signal.aborted) return;
      this.#finish(write, task);
      if (isUncertain(this.#fail(write, task, exchange, thrown))) this.#doubt(String(write.id), task);
    } finally {
      this.shell.sendSoon();
      exchange.leave();
    }
  }

  /** Makes way for the writes that have waited for this one. Returns what a later read has said of its entity. */
  #finish(write: Write, task: Task): Fields | undefined {
    if (!this.#tasks.delete(write.serial)) return undefined;
    this.#running--;
    this.#due.add(String(write.id));
    if (task.operation.creates) this.#creates.shift();
    if (this.#creates[0]) this.#due.add(this.#creates[0].key);
    return this.reader.overtaking.unwatch(String(write.id));
  }

  /** Fetches the lists and this entity's items again, since the result of a write is not known. */
  #doubt(key: string, task: Task): void {
    if (task.exchange!.isOver()) return;
    this.#listsDue = task.cause;
    this.reader.invalidate(
      task.cause,
      holdersOf(this.shell.cache(), key).filter((holder) => holder.startsWith('item:')),
    );
  }

  #fail(write: Write, task: Task, exchange: Exchange, thrown: unknown): ResourceError {
    const error = exchange.fail(thrown, task.call);
    // The input names the entity by the id that it has now, so that it can be published again.
    const input = this.settings.isEntity(write.input)
      ? { ...write.input, [this.settings.idField]: write.id }
      : task.operation.deletes
        ? write.id
        : write.input;
    exchange.tell({
      type: 'failed',
      key: String(write.id),
      serial: write.serial,
      outcome: { type: write.type, input, error },
    });
    return error;
  }

  #save(write: Write, task: Task, answer: Fields | undefined, provisional: boolean): void {
    const { creates, deletes, refetch } = task.operation;
    const key = String(write.id);
    const rival = this.#finish(write, task);
    const cache = this.shell.cache();
    const known = (answer && cache.entities.get(this.settings.keyOf(answer))) ?? cache.entities.get(key);
    const id = ((answer ?? known)?.[this.settings.idField] ?? write.id) as Entity['id'];
    const changesTo = (older?: Fields): Fields => ({
      ...changesOf(this.settings, write, cache.pending.get(key)?.basis ?? older),
      ...answer,
      [this.settings.idField]: id,
    });
    const entity = creates ? answer : (known ?? answer) && { ...known, ...changesTo() };
    // If the server has not named the new entity, lists keep its placeholder until they are fetched again. That is
    // needless if a read has brought the real one.
    const standIn =
      (known ?? writesTo(cache, key)[0]?.twin) ? undefined : applyWrite(this.settings, write).outcome;

    if (!creates)
      for (const each of new Set([key, String(id)]))
        this.reader.overtaking.note(each, deletes ? undefined : changesTo);
    else if (!provisional) this.reader.overtaking.noteNew(answer!);
    this.changedAt = this.shell.context.scheduler.now();
    this.#due.add(String(id));
    if (refetch || provisional) this.#listsDue = task.cause;

    task.call.resolve(this.settings.present(entity));
    task.exchange!.tell({
      type: 'saved',
      key,
      serial: write.serial,
      id,
      entity: deletes ? undefined : provisional ? standIn : entity,
      creates,
      deletes,
      outcome: {
        type: write.type,
        id,
        ...(!deletes && { entity: this.settings.present(entity) }),
        ...(provisional && { provisional }),
      },
    });
    // If a read that left after this write has another version, only the server knows which of the two is newer.
    if (!deletes && refetch && (!answer || (rival && !structuralEquals(rival, entity))))
      this.#doubt(key, task);
  }
}
