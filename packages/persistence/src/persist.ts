import type { EventTopic, Service, StateTopic } from '@nidana/core';
import { awaitsOwner } from '@nidana/core/extension';
import { demand, isStorage } from '@nidana/internal';
import { watchClaims } from './claims';
import { letGoWhenTaken } from './guests';
import { checkOptions, type OldData, type PersistOptions, settingsOf } from './options';
import { restorePastOwner } from './restore';
import { serviceOf } from './service';
import type { Setup } from './setup';
import { claimKey } from './shared-key';
import { announce, hearTabs, linkTabs } from './tabs';
import { eraseForUnloaded } from './unloaded';

const sensitiveRemedy =
  ' Declare it with `sensitive: false` if it holds nothing secret, or pass `allowSensitive: true`.';

function demandRestored<T>({ settings, startedWithBus, mayStore }: Setup<T>, isLate: boolean): void {
  const { topic, restored, pick } = settings;
  const reason = startedWithBus ? 'its storage is asynchronous' : 'the bus has started';
  demand(
    !isLate || restored || pick || !mayStore(),
    `persist() of "${topic.name}" needs \`restored\`, an event topic that the owner reduces, because ${reason}.`,
  );
}

/** A service that keeps a state topic in a storage, and brings it back at the next start. */
export function persist<T, Old = OldData>(
  topic: StateTopic<T>,
  options: PersistOptions<NoInfer<T>, Old>,
): Service {
  checkOptions(topic, options);
  const extras = {
    announce,
    hearTabs,
    eraseForUnloaded,
    claimKey,
    awaitsOwner,
    watchClaims,
    letGoWhenTaken,
    restorePastOwner,
    demandRestored,
    sensitiveRemedy,
    linkTabs,
  };
  return serviceOf(settingsOf(topic, options), extras);
}

/**
 * The smaller `persist` for a package that owns the topic and checks the other options itself. It does not work with
 * `syncTabs`, look after the owner or a guest's other tabs, or remove other modules' entries.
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
  return serviceOf(settingsOf(topic, options));
}
