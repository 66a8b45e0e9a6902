import { type EventTopic, service, type Service, type ServiceContext, type StateTopic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import { demand, isStorage, readUser } from '@nidana/internal';
import { letGoWhenTaken } from './guests';
import { checkOptions, type OldData, type PersistOptions, type Settings, settingsOf } from './options';
import { hearTopic, startSessions } from './run';
import { sensitivityGuard } from './sensitive';
import { openSession, type PersistSession } from './session/session';
import type { Start } from './sessions';
import { setUp } from './setup';
import { claimKey } from './shared-key';
import { hearTabs } from './tabs';
import { eraseForUnloaded } from './unloaded';

function reportInvalidUsers(context: ServiceContext, user: UserTopic): void {
  const subject = `The \`user\` of persist(), "${user.name}",`;
  context.on(user, (value) => {
    readUser(value, subject, (error) => context.report(error, { message: error.message }));
  });
}

function run<T>(context: ServiceContext, settings: Settings<T>): (() => void) | undefined {
  const current = (): PersistSession<T> => sessions.current();
  const shared = setUp(context, settings, current);
  if (!shared) return undefined;
  const setup = { ...shared, window: globalThis.window, mayStore: sensitivityGuard(context, settings) };
  claimKey(setup);
  if (settings.user) reportInvalidUsers(context, settings.user);
  // Only the first session is given the topic's state at the start. If another takes over, `end` passes it on.
  let first: Start<T> | undefined = { atStart: { value: context.get(settings.topic) } };
  const sessions = startSessions<T, PersistSession<T>>(setup, (who, start) => {
    const legacy = { ...start, ...first };
    first = undefined;
    return openSession(setup, who, legacy);
  });
  if (settings.user) hearTabs(setup, () => current().tabs);
  letGoWhenTaken(setup, () => current().guestsCopy());
  eraseForUnloaded(setup);
  return hearTopic(setup, sessions);
}

function serviceOf<T>(settings: Settings<T>): Service {
  const { topic, resetOn, restored, user } = settings;
  // An ephemeral topic is declared on demand, and so is its service.
  const key = topic.ephemeral ? settings.key : undefined;
  return service(
    `persist:${topic.name}`,
    { key, reads: [topic, ...resetOn, ...(user ? [user] : [])], writes: restored ? [restored] : [] },
    (context) => run(context, settings),
  );
}

/** A service that keeps a state topic in a storage, and brings it back at the next start. */
export function persist<T, Old = OldData>(
  topic: StateTopic<T>,
  options: PersistOptions<NoInfer<T>, Old>,
): Service {
  checkOptions(topic, options);
  return serviceOf(settingsOf(topic, options));
}

/**
 * `persist` for a package that owns the topic and checks the other options itself. It does not look for an owner
 * that computes the topic or comes late.
 */
export function persistCache<T, Old = OldData>(
  topic: StateTopic<T>,
  options: PersistOptions<NoInfer<T>, Old> & { readonly restored: EventTopic<NoInfer<T>> },
): Service {
  const { storage, restored } = options;
  demand(
    restored && (typeof storage === 'function' || isStorage(storage)),
    `"${topic.name}" needs a \`storage\` and \`restored\`.`,
  );
  return serviceOf({ ...settingsOf(topic, options), trustsOwner: true });
}
