import type { KeyValueStorage } from '@nidana/internal';
import type { Owner } from './format';
import type { Locks } from './lock';

/** Reports a problem of an outbox, once. `problem` continues a sentence that starts with the outbox's name. */
export type Warn = (problem: string, cause?: unknown) => void;

/** The work that one outbox has yet to do on one storage. It outlasts a run, so the next run cannot overtake it. */
export interface Backlog {
  jobs: Promise<void>;
  /** The owners with a reset that the storage does not show yet, each with a token for their latest one. */
  readonly resets: Map<Owner, object>;
}

/** A storage, with what every part of a running outbox needs to use it. */
export interface Depot {
  readonly name: string;
  readonly storage: KeyValueStorage;
  readonly locks: Locks;
  readonly resets: Backlog['resets'];
  readonly warn: Warn;
  /** Runs a job after all earlier ones. It never rejects. The storage is used only inside a job. */
  readonly run: (job: () => Promise<unknown>) => Promise<void>;
  /** Reports that the text under a key is corrupt, foreign or from a newer release. */
  readonly unreadable: (key: string) => undefined;
}

/** Makes the depot of one run of an outbox. */
export function createDepot(
  parts: Pick<Depot, 'name' | 'storage' | 'locks' | 'warn'>,
  backlog: Backlog,
): Depot {
  const { warn } = parts;
  return {
    ...parts,
    resets: backlog.resets,
    run: (job) =>
      (backlog.jobs = backlog.jobs.then(job).then(
        () => undefined,
        (error: unknown) => warn('cannot use its storage, so events may not survive a reload', error),
      )),
    unreadable: (key) => void warn(`cannot read what is stored under "${key}", and has left it there`),
  };
}
