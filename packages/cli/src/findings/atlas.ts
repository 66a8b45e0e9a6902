import { featureOf, type Graph } from '@nidana/core/graph';
import { groupBy } from '../lists';
import { type Declaration, mentionsIn } from '../screens/declarations';
import { matching, starred } from '../screens/link';
import { GAP } from '../screens/values';
import { PART_MAKERS, TOPIC_MAKERS, UNIT_MAKERS } from '../screens/vocabulary';
import type { Place } from '../source/script';
import type { Survey } from '../survey';

/** A topology, a service or a screen that reads or writes a topic, or a topic that an event resets. */
export interface User {
  readonly kind: 'topology' | 'service' | 'screen' | 'resetOn of';
  readonly name: string;
  readonly feature: string;
  readonly access: 'reads' | 'writes';
  readonly topic: string;
  /** Where a screen does it. */
  readonly place?: Place;
}

/** Says who uses the topics of an app, and where in the source things stand. */
export interface Atlas {
  usersOf(topic: string): readonly User[];
  /** The declarations of a topic itself, or else of the request, store or resource that makes it. */
  declarationsOf(topic: string): readonly Declaration[];
  /** The line on which a user names its topic, or else the one that declares the user. */
  placeOf(user: User): Place | undefined;
  /**
   * The topics that are named by a topology, service, store or resource which is in the source but not in the graph.
   */
  usedOutOfSight(): ReadonlySet<string>;
}

function usersIn({ topics, topologies, services }: Graph): User[] {
  const parties = [
    ...topologies.map((each) => ({ ...each, kind: 'topology' as const, name: each.id })),
    ...services.map((each) => ({ ...each, kind: 'service' as const })),
    ...topics.map(({ name, resetOn = [] }) => ({
      kind: 'resetOn of' as const,
      name,
      reads: resetOn,
      writes: [],
    })),
  ];
  return parties.flatMap((party) =>
    (['reads', 'writes'] as const).flatMap((access) =>
      party[access].map((topic) => ({
        kind: party.kind,
        name: party.name,
        feature: featureOf(party.name),
        access,
        topic,
      })),
    ),
  );
}

/** Indexes a survey. */
export function createAtlas({ graph, uses, declarations, evaluator }: Survey): Atlas {
  const screens = uses.map((use): User => ({ ...use, kind: 'screen', name: use.screen }));
  const users = groupBy([...usersIn(graph), ...screens], ({ topic }) => topic);
  const topicNames = new Set(graph.topics.map(({ name }) => name));
  const partNames = new Set([
    ...graph.topologies.map(({ id }) => id),
    ...graph.services.map(({ name }) => name),
  ]);
  const index = (
    makers: readonly string[],
    names: ReadonlySet<string>,
  ): ((name: string) => Declaration[] | undefined) => {
    const some = declarations.filter(({ maker }) => makers.includes(maker));
    const exact = groupBy(some, ({ name }) => starred(name));
    const loose = new Map(
      some
        .filter(({ name }) => name.includes(GAP))
        .flatMap((each) => matching(each.name, names).map((name) => [name, [each]])),
    );
    return (name) => exact.get(name) ?? loose.get(name);
  };
  const topicsNamed = index([...TOPIC_MAKERS.keys()], topicNames);
  const ownersNamed = index([...UNIT_MAKERS, 'requestTopic'], partNames);
  const partsNamed = {
    topology: index(['topology', ...UNIT_MAKERS], partNames),
    service: index(['service', ...UNIT_MAKERS], partNames),
  };
  const mentions = new Map<Declaration, Map<string, Place>>();
  const mentionsOf = (declaration: Declaration): Map<string, Place> =>
    mentions.get(declaration) ??
    mentions.set(declaration, mentionsIn(declaration, evaluator)).get(declaration)!;

  function ownersOf(name: string): Declaration[] {
    const dot = name.lastIndexOf('.');
    return dot < 0 ? [] : (ownersNamed(name.slice(0, dot)) ?? ownersOf(name.slice(0, dot)));
  }
  const declarationsOf = (topic: string): Declaration[] => topicsNamed(topic) ?? ownersOf(topic);

  return {
    usersOf: (topic) => users.get(topic) ?? [],
    declarationsOf,
    placeOf({ kind, name, topic, place }) {
      if (kind === 'screen') return place;
      const candidates =
        kind === 'resetOn of' ? declarationsOf(name) : (partsNamed[kind](name) ?? ownersOf(name));
      return candidates.map((each) => mentionsOf(each).get(topic)).find(Boolean) ?? candidates[0]?.place;
    },
    usedOutOfSight() {
      const absent = declarations.filter(
        ({ maker, name }) =>
          [...PART_MAKERS, ...UNIT_MAKERS].includes(maker) && matching(name, partNames).length === 0,
      );
      return new Set(absent.flatMap((each) => [...mentionsOf(each).keys()]));
    },
  };
}
