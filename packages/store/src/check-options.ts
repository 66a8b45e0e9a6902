import { demand } from '@nidana/internal';
import type { AnyOptions } from './types';

/** Throws unless `condition` holds for one option of a store. */
export function demandOption(condition: unknown, store: string, option: string, expected: string): void {
  demand(condition, `\`${option}\` of store "${store}" must be ${expected}.`);
}

/** Throws for options that plain JavaScript got wrong. */
export function checkOptions(name: string, options: AnyOptions): void {
  demand(
    typeof name === 'string' && name,
    "defineStore() needs a name first, as in defineStore('todos', { … }).",
  );
  const must = (condition: unknown, option: string, expected: string): void =>
    demandOption(condition, name, option, expected);

  must(typeof options?.state === 'function', 'state', 'a function, such as () => ({ items: [] })');
  const { actions = {}, on, onStart, latest = [], reads = [], writes = [] } = options;
  for (const group of ['mutations', 'getters', 'actions'] as const) {
    must(typeof (options[group] ?? {}) === 'object', group, 'an object of functions');
    for (const [key, value] of Object.entries(options[group] ?? {})) {
      must(typeof value === 'function', `${group}.${key}`, 'a function');
    }
  }
  const isAction = (key: string): boolean => Object.hasOwn(actions, key);
  const known = `(${Object.keys(actions).join(', ') || 'it has none'})`;
  must(on === undefined || typeof on === 'function', 'on', 'a function: (when) => [when(topic, mutation)]');
  must(onStart === undefined || isAction(onStart), 'onStart', `the name of one of its actions ${known}`);
  must(Array.isArray(latest) && latest.every(isAction), 'latest', `an array of its actions' names ${known}`);
  for (const option of ['resetOn', 'abortOn'] as const) {
    const { [option]: events = [] } = options;
    must(
      Array.isArray(events) && events.every((topic) => topic?.kind === 'event'),
      option,
      'an array of event topics',
    );
  }
  must(['undefined', 'string', 'number'].includes(typeof options.key), 'key', 'a string or a number');
  must(['undefined', 'boolean'].includes(typeof options.ephemeral), 'ephemeral', 'a boolean');
  must(Array.isArray(reads), 'reads', 'an array of state topics');
  must(Array.isArray(writes), 'writes', 'an array of topics');
}
