import { type Bus, NidanaError } from '@nidana/core';
import { topicsOf, watchGraph } from '@nidana/core/graph';
import type { Json } from './values/json';
import { toJson } from './values/to-json';

interface Extension {
  connect(options: object): { init(state: object): void; send(action: object, state: object): void };
}

/** A state topic's value as it was last sent. */
interface Noted {
  readonly value: unknown;
  readonly json: Json;
  readonly holdsTable: boolean;
}

/** The options of {@link connectReduxDevtools}. */
interface ReduxOptions {
  /** What the extension calls this bus. */
  readonly name?: string;
  /** How many actions the extension keeps, each with its state. The default is 500. */
  readonly maxAge?: number;
}

const REDACTED = '(sensitive)';

/**
 * Sends each message, and the values of all state topics, to the Redux DevTools extension. Does nothing where
 * that is not installed. Returns a function that disconnects.
 */
export function connectReduxDevtools(bus: Bus, options: ReduxOptions = {}): () => void {
  const { name = 'Nidana Bus', maxAge = 500 } = options;
  // The extension counts the initial state as an action, and needs room for one more.
  if (!Number.isInteger(maxAge) || maxAge < 2) {
    const problem = 'connectReduxDevtools() needs a `maxAge` that is a whole number of 2 or more.';
    throw new NidanaError('invalid-argument', problem);
  }
  const state = new Map<string, Noted>();
  const note = (name: string, value: unknown): Noted => {
    const known = state.get(name);
    if (known && known.value === value) return known;
    let holdsTable = false;
    const json = toJson(value, undefined, { onTable: () => (holdsTable = true) });
    return state.set(name, { value, json, holdsTable }).get(name)!;
  };
  /** Notes a state's new value, and gives the payload of its action: for a table, the rows that changed. */
  const noteChange = (name: string, value: unknown): Json => {
    const before = state.get(name)?.value;
    const { json, holdsTable } = note(name, value);
    return holdsTable ? toJson(value, undefined, { before }) : json;
  };
  const survey = (): void => {
    const topics = topicsOf(bus).filter((topic) => topic.kind === 'state');
    const names = new Set(topics.map(({ name }) => name));
    for (const name of state.keys()) if (!names.has(name)) state.delete(name);
    for (const topic of topics)
      note(topic.name, bus.isSensitive(topic) ? REDACTED : bus.getCurrentValue(topic));
  };
  const tree = (): object => Object.fromEntries(Array.from(state, ([name, { json }]) => [name, json]));

  const extension = (globalThis as { __REDUX_DEVTOOLS_EXTENSION__?: Extension }).__REDUX_DEVTOOLS_EXTENSION__;
  if (!extension) return () => undefined;
  survey();
  // Only a topic's owner can write it, so the features that would set the state from outside stay off.
  const monitor = extension.connect({
    name,
    maxAge,
    features: { pause: true, export: true },
  });
  monitor.init(tree());

  let stop: (() => void)[] = [];
  let due = false;
  // Topics also come, go and are seeded without a message. Within a wave the bus is ahead of the messages, and
  // reading it there would show a change before its action, so this waits.
  const surveySoon = (): void => {
    if (due) return;
    due = true;
    void Promise.resolve().then(() => {
      due = false;
      if (stop.length > 0) survey();
    });
  };
  stop = [
    watchGraph(bus, survey),
    bus.addObserver({
      sensitive: 'redact',
      onPublish({ name, kind }, { payload, ...meta }) {
        const value = meta.sensitive ? REDACTED : payload;
        monitor.send(
          { type: name, payload: kind === 'state' ? noteChange(name, value) : toJson(value), meta },
          tree(),
        );
        surveySoon();
      },
    }),
  ];
  surveySoon();
  return () => stop.splice(0).forEach((end) => end());
}
