import { NidanaError } from '@nidana/core';
import { checkRows } from './cache/partial-rows';
import { checkService } from './check-service';
import { checkSettings } from './check-settings';
import { checkWrites } from './check-writes';
import { checkWrapper, lendWarner } from './clients/check-wrapper';
import { isFields } from './entity';

declare const process: { env: { NODE_ENV?: string } };

const DURATION = 'must be a number of ms, 0 or more';
const EVENTS = 'must be an array of event topics';
const STATE = 'must be a state topic';
const FUNCTION = 'must be a function';

/** What helps a developer to put a mistake right. Each text goes on from the name of what is wrong. */
const ADVICE = {
  name: "takes a name first, such as 'books'",
  client: 'must be a client, such as rest({ url })',
  staleTime: DURATION,
  keepTime: DURATION,
  refetchInterval: 'must be a number of ms, more than 0',
  refetch: 'must be a boolean, or look like { update: false }',
  idField: "must name a field, such as 'slug'",
  errorSchema: 'must be a Standard Schema',
  writes: 'must look like (write) => ({ favourite: write({ send }) })',
  write: 'must look like write({ send, optimistic?, refetch? }): two functions and a boolean',
  taken: 'has the name of a built-in write. Choose another',
  input: "takes an object with the entity's key, such as { id, ...input }",
  retry: 'must be a count, false or { count, delay }',
  refetchOn: EVENTS,
  resetOn: EVENTS,
  online: STATE,
  headers: STATE,
  user: STATE,
  sensitive: 'must be a boolean',
  prepend: 'must be a boolean',
  placeholder: FUNCTION,
  live: 'must look like pushedBy({ changed, created, deleted })',
  storage: 'must be left out, since sensitive data is never stored',
  source: 'must be a storage, or a function that returns one',
  included: 'must be an object of resources, such as { people }',
  resource: 'must be a resource',
  secret: 'must be sensitive too',
  owner: 'must be a resource with the same `user`',
  function: FUNCTION,
  scope: "must look like { scope: 'module' }",
  item: 'takes an id: a string that is not empty, or a number',
  list: "takes an object, such as { genre: 'poetry' }, or nothing",
  depth: 'got a query that contains itself. Pass plain data',
  query:
    'got a query value that has no place in a URL. Use strings, finite numbers, booleans, dates, null, arrays and plain objects',
  create: 'takes an object with the new fields',
  update: 'takes { id, ...changes }',
  delete: 'takes an id: a string or a number',
  url: "takes the URL of the collection, as in { url: '/api/books' }",
  parameter:
    'has no value. A list takes it from its query, a create from its fields, and anything else from the entity or a list that has it',
  route:
    "is called with {} for one entity, and gave a path with `undefined`. Write such a part as in '/articles/:slug/comments'",
  json: 'cannot be sent as JSON. For files, give rest() the option `serialize: formData()`. Turn a Map or a Set into plain data',
  sendContext: "takes the context of `send` or `fetch` first, as in json(context, '/api/tags')",
  option: 'is not',
  id: 'cannot be part of a URL',
  object: "must hold a plain object, such as { Authorization: 'Bearer …' }, or null",
};

/** The kinds of mistake that there is advice for. */
export type Mistake = keyof typeof ADVICE;

// These are pairs and not an object, since the build shortens property names such as `facts` and `requests`.
const DESCRIPTIONS = [
  ['create', 'Asks for a new entity.'],
  ['update', 'Asks to change an entity.'],
  ['delete', 'Asks to delete an entity.'],
  ['saved', 'The server has accepted a write.'],
  ['failed', 'A write has failed, and is undone.'],
  ['facts', 'What happened to a request.'],
  ['requests', 'What the views ask for.'],
  ['included', "Entities from another resource's response."],
  ['started', 'Asks the active views to say so.'],
];

/** The words that explain a reported problem, the checks of declarations, and the descriptions of a resource's topics. */
const NOTES = {
  operation: ' Add one.',
  expectedList: 'a list; `parse` can unwrap one, and its `next` must be a link or a cursor',
  expectedKey: (idField = 'id') =>
    `an entity with an \`${idField}\`; \`unwrap\` names a wrapper, and \`idField\` another key`,
  expectedEntity: 'an entity',
  expectedWrapper: (wrapper: string | readonly string[]) => `in \`${[wrapper].flat().join('.')}\``,
  expectedByParse: (error: unknown) => `what \`parse\` expects (${String(error)})`,
  insteadOfJson: (isPage: boolean) =>
    isPage ? 'an HTML page instead of JSON' : 'a body that is not valid JSON',
  checkService,
  // Such a URL would answer a DELETE with 404, which counts as done.
  checkRoute: (route: string): void => demandValid(!/\/undefined\b/.test(route), '`url` of rest()', 'route'),
  token: ", because `headers` hold another user's token. Change `user` and `headers` together",
  flaw: (items: unknown, idField: string) =>
    !Array.isArray(items)
      ? 'a list without `items`'
      : idField === 'id'
        ? 'an entity without an `id`; `idField` names another key'
        : `an entity without its \`${idField}\``,
  unnamed:
    'was never created or named, so a request with its temporary id was not sent. Its create is still on its way, has failed, or was answered without an id. Wait until `isTemporaryId(id)` is false for its row, or await the create and use the id in the answer',
  checkRows,
  checkWrapper,
  lendWarner,
  checkSettings,
  checkWrites,
  checkViewOptions: (name: string, options: unknown): void =>
    demandValid(isFields(options), `The second argument of a view of "${name}"`, 'scope'),
  misfit: (issues: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[]) =>
    'what `schema` expects' +
    issues
      .slice(0, 3)
      .map(({ message, path = [] }) => {
        const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
        return ` (${field && `${field}: `}${message})`;
      })
      .join(''),
  badLink: 'a link that is no URL',
  delayThrew: (name: string) => `\`retry.delay\` of resource "${name}" threw.`,
  notHttp: 'led to a URL that is not HTTP',
  refused: ', because it came after a reset, before there were new headers',
  redirect: ', and the browser does not say where the headers would go. Use the final URL',
  describe: (topic: string) => DESCRIPTIONS.find(([suffix]) => suffix === topic)?.[1],
};

const TEXTS = { ...NOTES, advice: ADVICE };

/**
 * The texts that only help a developer. A bundler that defines NODE_ENV as production empties the try block, and then
 * drops the catch and the texts. Where there is no `process` and no bundler, the catch keeps them.
 */
export function help(): typeof TEXTS | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return TEXTS;
  } catch {
    return TEXTS;
  }
  return undefined;
}

/** Throws `invalid-argument` unless `ok`. In production the message names what is wrong, and the build drops `mistake`. */
export function demandValid(ok: unknown, subject: string, mistake: Mistake): asserts ok {
  if (!ok)
    throw new NidanaError('invalid-argument', `${subject} ${help()?.advice[mistake] ?? 'is used wrongly'}.`);
}
