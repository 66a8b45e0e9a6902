import { isStorage } from '@nidana/internal';
import { isFields } from './entity';
import type { Mistake } from './misuse';
import type { AnyOptions } from './options';

/** Throws unless `valid`. The misuse module passes it in, since that module imports this one. */
export type Check = (valid: unknown, subject: string, mistake: Mistake) => void;

const OPERATIONS = ['list', 'get', 'create', 'update', 'delete'] as const;

const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0;
const isEvents = (list: unknown): boolean =>
  Array.isArray(list) && list.every((topic) => topic?.kind === 'event');

/**
 * Checks the form of the name and the options of a resource or a query. Production leaves this out, since they are
 * code and not data, so a mistake in them shows at the first run.
 */
export function checkSettings(name: string, options: AnyOptions, demand: Check): void {
  demand(typeof name === 'string' && name, 'defineResource()', 'name');
  const check = (valid: unknown, mistake: Mistake, option: string = mistake): void =>
    demand(valid, `\`${option}\` of resource "${name}"`, mistake);

  check(
    OPERATIONS.some((operation) => typeof options?.client?.[operation] === 'function'),
    'client',
  );
  const { staleTime = 0, keepTime = 0, retry = 0, refetchOn = [], resetOn = [], included = {} } = options;
  const { idField = 'id', refetchInterval = Infinity, errorSchema, sensitive, placeholder } = options;
  const { count, delay = 0 } = isFields(retry) ? retry : { count: retry === false ? 0 : retry };

  check(isAmount(staleTime), 'staleTime');
  check(isAmount(keepTime), 'keepTime');
  check(isAmount(count) && (isAmount(delay) || typeof delay === 'function'), 'retry');
  check(isAmount(refetchInterval) && refetchInterval, 'refetchInterval');
  check(typeof idField === 'string' && idField, 'idField');
  check(errorSchema === undefined || errorSchema?.['~standard'], 'errorSchema');
  check(isEvents(refetchOn), 'refetchOn');
  check(isEvents(resetOn), 'resetOn');
  for (const option of ['online', 'headers', 'user'] as const) {
    check(options[option] === undefined || options[option]?.kind === 'state', option);
  }
  check(sensitive === undefined || typeof sensitive === 'boolean', 'sensitive');
  check(options.prepend === undefined || typeof options.prepend === 'boolean', 'prepend');
  check(placeholder === undefined || typeof placeholder === 'function', 'placeholder');
  const { storage, writes, live } = options;
  check(live === undefined || live?.kind === 'pushes', 'live');
  check(writes === undefined || typeof writes === 'function', 'writes');
  check(storage === undefined || typeof storage === 'function' || isStorage(storage), 'source', 'storage');
  check(isFields(included), 'included');
  for (const [type, resource] of Object.entries(included)) {
    check(resource?.['~inbox'], 'resource', `included.${type}`);
  }
}
