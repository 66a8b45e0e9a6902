import { appErrors } from '@nidana/core';
import { featureOf } from '@nidana/core/graph';
import { distinctBy, groupBy } from '../lists';
import type { Declaration } from '../screens/declarations';
import { GAP } from '../screens/values';
import { TOPIC_MAKERS } from '../screens/vocabulary';
import type { Place } from '../source/script';
import type { Survey } from '../survey';
import { didYouMean } from '../text';
import type { Atlas, User } from './atlas';
import { at, type CheckFinding } from './finding';

function warning(code: CheckFinding['code'], message: string, place: Place | undefined): CheckFinding {
  return { code, severity: 'warning', message, ...place };
}

function labelOf({ kind, name }: User): string {
  return kind === 'screen' ? 'this screen' : `${kind} "${name}"`;
}

function* duplicates({ graph, declarations }: Survey): Iterable<CheckFinding> {
  const named = declarations.filter(
    ({ maker, name }) => maker !== 'topology' && maker !== 'service' && !name.includes(GAP),
  );
  const topics = groupBy(
    named.filter(({ maker }) => TOPIC_MAKERS.has(maker)),
    ({ name }) => name,
  );
  const units = groupBy(
    named.filter(({ maker }) => !TOPIC_MAKERS.has(maker)),
    ({ name }) => name,
  );
  const remedy =
    'A bus takes them for one, whatever their types. Import one declaration, or rename the other.';
  for (const [name, all] of [...topics, ...units]) {
    const [first, ...others] = all;
    for (const { place } of others)
      yield warning('duplicate-topic', `"${name}" is also declared at ${at(first!.place)}. ${remedy}`, place);
  }

  // A request, a store and a resource declare topics under their own name.
  const usedBy = new Map(graph.services.map(({ name, reads, writes }) => [name, [...reads, ...writes]]));
  const topicsMadeBy = ({ maker, name }: Declaration): string[] => {
    if (maker === 'requestTopic') return [`${name}.done`, `${name}.failed`];
    const used = units.has(name) ? (usedBy.get(name) ?? []) : [];
    return used.filter((each) => each.startsWith(`${name}.`) && isMadeBy(maker, each.slice(name.length + 1)));
  };
  for (const owner of named) {
    for (const name of new Set(topicsMadeBy(owner))) {
      for (const { place } of topics.get(name) ?? [])
        yield warning(
          'duplicate-topic',
          `"${name}" is also declared by ${owner.maker}() at ${at(owner.place)}. ${remedy}`,
          place,
        );
    }
  }
}

/** Whether a function declares a topic with this ending, as opposed to taking it as an option. */
function isMadeBy(maker: string, ending: string): boolean {
  if (maker === 'defineStore') return /^(state$|(getters|status|mutations|actions)\.)/.test(ending);
  return /^((create|update|delete|saved|failed|cache)$|writes\.)/.test(ending);
}

function* unpublishedEvents({ graph, partlySeen }: Survey, atlas: Atlas): Iterable<CheckFinding> {
  // Without the screens, most events would seem to have no publisher.
  if (!graph.screens?.length) return;
  const isPublished = (name: string): boolean =>
    atlas.usersOf(name).some(({ access }) => access === 'writes');
  // An answer comes with its request, which has a finding of its own if it lacks a sender or a handler.
  const events = distinctBy(
    graph.topics.filter(({ kind, answers }) => kind !== 'state' && !answers),
    ({ name }) => name,
  ).map(({ name }) => name);
  const published = events.filter(isPublished);
  const outOfSight = atlas.usedOutOfSight();
  for (const name of events) {
    if (name === appErrors.name || isPublished(name) || partlySeen.has(name) || outOfSight.has(name))
      continue;
    const [declaration] = atlas.declarationsOf(name);

    // A store, a resource or a package listens for more than an app need ask of it.
    const isOffered = !declaration || !TOPIC_MAKERS.has(declaration.maker);
    const reader = atlas
      .usersOf(name)
      .find(({ kind, feature }) => !isOffered || kind === 'screen' || feature !== featureOf(name));
    if (!reader) continue;
    const message = `Nothing publishes the event "${name}", which ${labelOf(reader)} reads.${didYouMean(name, published)}`;
    yield warning('unpublished-event', message, atlas.placeOf(reader) ?? declaration?.place);
  }
}

function* deprecatedUses({ graph }: Survey, atlas: Atlas): Iterable<CheckFinding> {
  for (const { name, kind, deprecated } of graph.topics) {
    if (!deprecated) continue;
    for (const user of atlas.usersOf(name)) {
      // The topic's own feature has to keep it working until the last use has gone.
      const servesIt =
        user.kind !== 'screen' &&
        user.feature === featureOf(name) &&
        (kind !== 'state' || user.access === 'writes');
      if (servesIt) continue;
      const message = `"${name}" is deprecated, and ${labelOf(user)} ${user.access} it: ${deprecated}`;
      yield warning('deprecated-topic', message, atlas.placeOf(user) ?? atlas.declarationsOf(name)[0]?.place);
    }
  }
}

/** What only the source shows: a name declared twice, an event that nothing publishes, a deprecated topic in use. */
export function sourceFindings(survey: Survey, atlas: Atlas): CheckFinding[] {
  return [...duplicates(survey), ...unpublishedEvents(survey, atlas), ...deprecatedUses(survey, atlas)];
}
