import type { Cause, EventTopic } from '@nidana/core';
import { isResetSince, onReset, type UserTopic } from '@nidana/core/extension';
import { asUser, demand } from '@nidana/internal';
import { isFields } from '../entity';
import { reportProblem } from '../service/failure';
import type { Reader } from '../service/reader';
import type { Shell } from '../service/shell';
import type { Feed } from './feed';
import { itemsOf, type Push } from './push';
import type { Pushes, PushTopics } from './push-types';
import { Receiver } from './receiver';
import { reducePush } from './reduce-push';

type Source = readonly [kind: Push['kind'], topic: EventTopic];

const KINDS = ['created', 'changed', 'deleted'] as const;

const USAGE = 'pushedBy() takes event topics, as in { changed, created, deleted }, and at least one of them.';

function sourcesOf(options: PushTopics<unknown, unknown, unknown>): Source[] {
  demand(isFields(options as unknown), USAGE);
  for (const name of Object.keys(options))
    demand([...KINDS, 'connectedAs'].includes(name), `There is no option \`${name}\`. ${USAGE}`);
  const sources = KINDS.flatMap((kind): Source[] =>
    options[kind] === undefined ? [] : [[kind, options[kind]]],
  );
  demand(sources.length > 0 && sources.every(([, topic]) => topic?.kind === 'event'), USAGE);
  demand(
    options.connectedAs === undefined || options.connectedAs?.kind === 'state',
    '`connectedAs` of pushedBy() must be a state topic.',
  );
  return sources;
}

function wouldLeak(resource: string, topic: EventTopic): string {
  return `"${topic.name}" is sensitive, so it cannot feed resource "${resource}". Give the resource \`sensitive: true\`.`;
}

function malformed({ settings }: Shell, [kind, topic]: Source): string {
  const expected = kind === 'deleted' ? 'a key' : `an object with its \`${settings.idField}\``;
  return `Resource "${settings.name}" ignored a push on "${topic.name}". Publish ${expected}, or an array of those.`;
}

/** Whether a push is for the user whose cache this is. If nobody can tell, the data is fetched again in its place. */
function isForUser(shell: Shell, reader: Reader, connectedAs: UserTopic | undefined, cause: Cause): boolean {
  if (!shell.settings.user) return true;
  const user = asUser(shell.context.get(shell.settings.user));
  const addressee = asUser(shell.context.get(connectedAs!));
  if (user !== undefined && addressee !== undefined) return user === addressee;
  // Only what has been loaded can be out of date. After a logout nothing is, and nothing may be fetched.
  const loaded = [...shell.cache().entries].filter(([, entry]) => entry.result ?? entry.fetching);
  reader.invalidate(
    cause,
    loaded.map(([key]) => key),
  );
  return false;
}

/** For the `live` option of a resource: puts what the server pushes into its cache, from the app's own event topics. */
export function pushedBy<Changed = never, Created = never, Deleted = never>(
  options: PushTopics<Changed, Created, Deleted>,
): Pushes<NoInfer<Changed>, NoInfer<Created>, NoInfer<Deleted>> {
  const sources = sourcesOf(options);
  const { connectedAs } = options;
  const feed: Feed = {
    kind: 'pushes',
    reduce: reducePush,

    reads({ name, sensitive, user }, topics) {
      for (const [, topic] of sources) demand(sensitive || !topic.sensitive, wouldLeak(name, topic));
      demand(
        !user || connectedAs,
        `Resource "${name}" has a \`user\`, so pushedBy() needs \`connectedAs\`: a state topic with the user for whom the connection was opened.`,
      );
      demand(user || !connectedAs, `pushedBy() has \`connectedAs\`, so give resource "${name}" a \`user\`.`);
      return [...sources.map(([, topic]) => topic), ...(connectedAs ? [connectedAs] : []), topics.facts];
    },

    run(shell, topics, reader, writer) {
      const { context, settings } = shell;
      const receiver = new Receiver(shell, reader, writer);
      onReset(context, topics.cache, () => receiver.reset());
      context.on(topics.facts, (fact) => receiver.follow(fact));
      for (const [kind, topic] of sources) {
        context.on(topic, (payload, message) => {
          // A topic becomes sensitive at run time if it is derived from one that is.
          if (context.isSensitive(topic) && !settings.sensitive)
            return reportProblem(context, 'validation', wouldLeak(settings.name, topic));
          const items = itemsOf(settings, kind, payload);
          if (!items) return reportProblem(context, 'validation', malformed(shell, [kind, topic]));
          // In a batch, a push is heard only after a reset that came later.
          if (isResetSince(context, topics.cache, message)) return;
          if (isForUser(shell, reader, connectedAs, message)) receiver.receive(kind, items, message);
        });
      }
    },
  };
  return Object.freeze(feed);
}
