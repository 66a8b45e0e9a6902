import { NidanaError, service, type Service, type ServiceContext, type StateTopic } from '@nidana/core';
import { memoryOf, missed, resetOnUserChange, standBy, usersEndedBy } from '@nidana/core/extension';
import { type KeyValueStorage, openStorage } from '@nidana/internal';
import { openHoldings } from './holdings';
import type { Settings } from './options';
import { watchPage } from './page';
import { isBlank, partOf } from './part';
import { type Legacy, openSession } from './session';
import type { Extras, Setup } from './setup';
import { createShelf, type Report } from './shelf';
import { followUser, type Sessions } from './users';

/** What a run of the service leaves for the next. */
interface Memory<T> {
  storage: KeyValueStorage;
  sessions: Sessions<T>;
}

function isStarting({ seed, get }: ServiceContext, topic: StateTopic): boolean {
  try {
    seed(topic, get(topic));
    return true;
  } catch (error) {
    return (error as Partial<NidanaError>).code !== 'already-started';
  }
}

function reporterOf<T>(context: ServiceContext, { topic, allowSensitive }: Settings<T>): Report {
  return (problem, error, kind) => {
    // The errors of parsers, schemas, migrations and storages can all quote the value.
    const cause = allowSensitive || context.isSensitive(topic) ? undefined : (error as Error | undefined);
    const message = cause === undefined ? `${problem}.` : `${problem}. ${cause?.message ?? cause}`;
    context.report(cause ?? new Error(message), { kind, message });
  };
}

/** A topic can become sensitive with any module that loads, so this is asked before each write. */
function sensitivityGuard<T>(
  context: ServiceContext,
  { topic, allowSensitive }: Settings<T>,
  extras: Extras | undefined,
): () => boolean {
  let refused = false;
  return () => {
    if (refused || allowSensitive || !context.isSensitive(topic)) return !refused;
    refused = true;
    const problem = `"${topic.name}" derives from a sensitive topic, so it is not saved.`;
    const error = new NidanaError('invalid-argument', problem + (extras?.sensitiveRemedy ?? ''));
    context.report(error, { message: error.message, recoverable: false });
    return false;
  };
}

/** Without `user`, one session lasts for the whole run. */
function soleSession<T>(setup: Setup<T>, legacy: Legacy<T>, hasMissedEvent: boolean): Sessions<T> {
  const session = openSession(setup, null, legacy);
  if (hasMissedEvent) session.erase();
  setup.extras?.demandRestored(setup, !setup.startedWithBus);
  session.resume(setup.startedWithBus);
  setup.extras?.demandRestored(setup, setup.shelf.isAsync());
  return { current: () => session, hear: session.hear, erase: session.erase };
}

function run<T>(
  context: ServiceContext,
  settings: Settings<T>,
  extras: Extras | undefined,
): (() => void) | undefined {
  const { topic, user, resetOn } = settings;
  const report = reporterOf(context, settings);
  const storage = openStorage(settings.storage, (error) =>
    report(`"${topic.name}" is not saved, because its storage is blocked or absent`, error),
  );
  // The topic must not pass from one user to the next, whether or not it can be stored.
  if (user) resetOnUserChange(context, topic, user);
  if (!storage) return undefined;

  const setup: Setup<T> = {
    context,
    settings,
    extras,
    shelf: createShelf(storage, report),
    mayStore: sensitivityGuard(context, settings, extras),
    startedWithBus: isStarting(context, topic),
    window: globalThis.window,
    pageIs: watchPage(context.signal, {
      hidden: () => sessions.current().flush(),
      left: () => sessions.current().hurry(),
      returned: () => sessions.current().catchUp(),
    }),
  };
  extras?.claimKey(setup);
  const memory = memoryOf<Memory<T>>(context);
  const legacy = {
    atStart: { value: partOf(settings, context.get(topic)) },
    earlier: memory.storage === storage ? memory.sessions?.current().receipt() : undefined,
  };
  const missedEvents = resetOn.filter((event) => missed(context, event));
  const hasMissedEvent = missedEvents.length > 0;
  for (const who of user ? missedEvents.flatMap((event) => usersEndedBy(context, event, user)) : [])
    openHoldings(setup, who).remove();
  const sessions = user
    ? followUser(setup, user, legacy, hasMissedEvent)
    : soleSession(setup, legacy, hasMissedEvent);

  Object.assign(memory, { storage, sessions });
  if (user) extras?.hearTabs(setup, () => sessions.current().tabs);

  for (const event of resetOn) {
    context.on(event, (_, { correlationId }) => sessions.erase(correlationId));
    standBy(context, event, () => context.signal.aborted && sessions.erase());
  }
  extras?.letGoWhenTaken(setup, () => sessions.current().guestsCopy());
  extras?.eraseForUnloaded(setup, missedEvents);
  let heard = context.get(topic);
  context.on(topic, (value, message) => sessions.hear((heard = value), message));

  return () => {
    // A stop inside a batch or a delivery comes before this service has heard the last value, or the last user.
    const [session, value] = [sessions.current(), context.get(topic)];
    const isTheirs =
      !user || (context.get(user) === session.who && !isBlank(settings, partOf(settings, value)));
    if (!Object.is(value, heard) && isTheirs) session.hear(value, { id: 'unheard', correlationId: '' });
    session.hurry();
  };
}

/** The service for checked settings. Without `extras`, it does only what a cache needs. */
export function serviceOf<T>(settings: Settings<T>, extras?: Extras): Service {
  const { topic, resetOn, restored, user } = settings;
  // An ephemeral topic is declared on demand, and so is its service.
  const key = topic.ephemeral ? settings.key : undefined;
  return service(
    `persist:${topic.name}`,
    { key, reads: [topic, ...resetOn, ...(user ? [user] : [])], writes: restored ? [restored] : [] },
    (context) => run(context, settings, extras),
  );
}
