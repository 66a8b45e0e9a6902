import { NidanaError, type ServiceContext, type StateTopic } from '@nidana/core';
import { warnerOf } from '@nidana/core/extension';
import { freezeRows, tablePathsOf } from '../tables';
import { isObject } from './fingerprint';
import { type Change, createInspector, type Inspect } from './inspector';

declare const process: { env: { NODE_ENV?: string } };

/** One run of a mutation on a bus in dev mode. */
export interface Inspection {
  /** Reports what the mutation has changed in place. Call it while the draft is live. */
  readonly check: (draft: unknown) => void;
  /** Keeps watching the state that came of it. */
  readonly follow: (next: unknown) => void;
}

/** Reports the mutations of one store that change its old state in place. */
export interface InPlaceWatch {
  /** Watches the store on a bus, if that is in dev mode. */
  readonly start: (context: ServiceContext) => void;
  /** Returns nothing for a state that is not watched. */
  readonly inspect: (mutation: string, state: unknown) => Inspection | undefined;
}

interface Watcher {
  readonly context: ServiceContext;
  readonly inspect: Inspect;
}

function describe(mutation: string, topic: StateTopic, where: string, isCertain: boolean): string {
  return (
    `The mutation "${mutation}"${isCertain ? '' : ', or other code before it,'} changed ${where} of ` +
    `"${topic.name}" in place, which alters the old state and tells nobody. A draft does not cover a Date, ` +
    'a typed array or a class instance: assign a changed copy instead.'
  );
}

function createWatch(topic: StateTopic): InPlaceWatch {
  // All buses share a store's reducers, so a reducer finds its bus by the state that it is given.
  const watchers = new WeakMap<object, Watcher>();
  const assign = (state: unknown, watcher: Watcher): void => {
    if (isObject(state)) watchers.set(state, watcher);
  };

  const report = (mutation: string, { path, isCertain }: Change, context: ServiceContext): void => {
    // A path can hold keys that are user data, so that of a sensitive store is left out.
    const message = describe(
      mutation,
      topic,
      context.isSensitive(topic) ? 'a part' : `\`${path}\``,
      isCertain,
    );
    context.report(new NidanaError('invalid-argument', message), { message });
  };

  return {
    start(context) {
      if (!warnerOf(context)) return;
      const watcher = { context, inspect: createInspector() };
      assign(context.get(topic), watcher);
      const tablePaths = tablePathsOf(context.get(topic));
      let last: unknown;
      context.on(topic, (state) => {
        assign(state, watcher);
        for (const path of tablePaths) freezeRows(last, state, path);
        last = state;
      });
    },

    inspect(mutation, state) {
      const watcher = isObject(state) && watchers.get(state);
      if (!watcher || watcher.context.signal.aborted) return undefined;
      const findChanges = watcher.inspect(state);
      return {
        check(draft) {
          // One fault is enough for a mutation that changes every row of a list.
          const [change] = findChanges(draft);
          if (change) report(mutation, change, watcher.context);
        },
        follow: (next) => assign(next, watcher),
      };
    },
  };
}

/** Makes the watch for a store's state. A production build has none, and none of its code. */
export function inPlaceWatchFor(topic: StateTopic): InPlaceWatch | undefined {
  // A bundler that defines NODE_ENV empties the try block, and then drops the catch.
  // Where there is no `process` and no bundler, the catch keeps the watch.
  try {
    if (process.env.NODE_ENV !== 'production') return createWatch(topic);
  } catch {
    return createWatch(topic);
  }
  return undefined;
}
