// The functions of Nidana and of the frameworks that mean something to the reader of screens.
import { PIPE } from '../source/script';
import { isNidana } from '../source/sources';
import type { Value } from './values';

/**
 * What code does with a topic or a declaration. To view is to activate a view and read its state. To hand over is to
 * give a topic to code that cannot be followed.
 */
export type Access = 'reads' | 'writes' | 'activates' | 'views' | 'hands over';

/** What a function does, and to which of its arguments. */
export interface Effect {
  readonly access: Access;
  readonly index: number;
  /** The prop that has it, if the function is a component. */
  readonly prop?: string;
}

const first = (access: Access, ...names: string[]): [string, Effect][] =>
  names.map((name) => [name, { access, index: 0 }]);
const second = (access: Access, ...names: string[]): [string, Effect][] =>
  names.map((name) => [name, { access, index: 1 }]);

/** By the name of an export, or of a bus's method. A publisher counts as a bus. */
export const EFFECTS: ReadonlyMap<string, Effect> = new Map([
  ...first('reads', 'useTopic', 'useTopicEvent', 'injectTopic', 'observeTopic', 'onTopicEvent', PIPE),
  ...first(
    'reads',
    'Bus.subscribe',
    'Bus.observe',
    'Bus.getCurrentValue',
    'Bus.getBufferedValues',
    'Bus.getServerValue',
  ),
  ...second('reads', 'topicStore', 'readTopic', 'readServerTopic', 'subscribeToValue'),
  ...first(
    'writes',
    'usePublisher',
    'injectPublisher',
    'useRequest',
    'injectRequest',
    'Bus.publish',
    'Bus.writer',
  ),
  ...second('writes', 'request'),
  ...first('views', 'useView', 'injectView'),
  ...first(
    'activates',
    'useTopology',
    'injectTopology',
    'provideNidanaModule',
    'Bus.activate',
    'Bus.acquire',
  ),
  ['NidanaModule', { access: 'activates', index: 0, prop: 'topology' }],
]);

/** The functions that return a bus or a publisher. */
export const BUS_GIVERS = ['useBus', 'injectBus', 'createBus', 'createTestBus', 'Bus.start', 'Bus.publisher'];

/** The functions that declare one topic, with its kind. */
export const TOPIC_MAKERS: ReadonlyMap<string, 'state' | 'event' | 'replay'> = new Map([
  ['stateTopic', 'state'],
  ['tableTopic', 'state'],
  ['eventTopic', 'event'],
  ['requestTopic', 'event'],
  ['replayTopic', 'replay'],
] as const);

/** The functions that declare a service and topics under one name. */
export const UNIT_MAKERS = ['defineStore', 'defineResource', 'defineQuery'];

/** The functions that declare something that can be activated. */
export const PART_MAKERS = ['topology', 'service'];

/** Whether a function of Nidana's declares anything. */
export function isMaker(name: string): boolean {
  return TOPIC_MAKERS.has(name) || UNIT_MAKERS.includes(name) || PART_MAKERS.includes(name);
}

const FRAMEWORK = /^(react|preact|vue|svelte|@angular|@vue)(\/|$)|^$/;

function exportOf(value: Value, isFrom: (specifier: string) => boolean): string | undefined {
  if (value.kind !== 'package' || !isFrom(value.specifier)) return undefined;
  const names = value.steps[0] === 'default' ? value.steps.slice(1) : value.steps;
  return names.every((name) => typeof name === 'string') ? names.join('.') : undefined;
}

/** The name of a value among Nidana's exports, such as `useTopic` or `Bus.publish`. */
export function nidanaName(value: Value): string | undefined {
  return exportOf(value, isNidana)?.replace(/^(BUS|Publisher)\b/, 'Bus');
}

/** The name of a value among a framework's exports or the globals, whose specifier is empty. */
export function frameworkName(value: Value): string | undefined {
  return exportOf(value, (specifier) => FRAMEWORK.test(specifier));
}

/** Whether a name that a file neither declares nor imports is taken for Nidana's, imported by a build plugin. */
export function isAutoImportable(name: string): boolean {
  return name === PIPE || (/^use/.test(name) && (EFFECTS.has(name) || BUS_GIVERS.includes(name)));
}
