import { problems } from '../errors/problems';
import { topologicalSort } from '../runtime/wiring/topological-sort';
import { groupBy } from './lists';
import type { GraphParty } from './parties';

/** A loop in the data flow. */
export interface Loop {
  readonly problem: string;
  /** It closes only while two pages are active together. */
  readonly acrossPages: boolean;
}

/** Loops that share no topic, so that one tangle is not reported many times. */
export function findLoops(parties: readonly GraphParty[], pages: readonly (readonly GraphParty[])[]): Loop[] {
  const steps = parties.flatMap((party) =>
    party.edges.filter(({ previous }) => !previous).map(({ from, to }) => ({ from, to, party })),
  );
  const leaving = groupBy(steps, ({ from }) => from);
  const reported = new Set<string>();

  const nextLoop = (roots: string[], isActive: (party: GraphParty) => boolean): typeof steps | undefined => {
    const open = (name: string): typeof steps =>
      (leaving.get(name) ?? []).filter(({ to, party }) => isActive(party) && !reported.has(to));
    const targets = new Map<string, string[]>();
    const next = (name: string): string[] => {
      if (!targets.has(name))
        targets.set(
          name,
          open(name).map(({ to }) => to),
        );
      return targets.get(name)!;
    };
    const { loop } = topologicalSort(roots, next)!;
    return loop?.map((name, index) => open(name).find(({ to }) => to === loop[(index + 1) % loop.length])!);
  };

  const loops: Loop[] = [];
  const collect = (roots: string[], isActive: (party: GraphParty) => boolean, acrossPages: boolean): void => {
    for (let loop; (loop = nextLoop(roots, isActive));) {
      const topics = loop.map(({ from }) => from);
      for (const name of topics) reported.add(name);
      loops.push({
        problem: problems.cycle(
          topics,
          loop.map(({ party }) => party.label),
        ),
        acrossPages,
      });
    }
  };

  const all = [...leaving.keys()].sort();
  if (!nextLoop(all, () => true)) return loops;
  collect(all, ({ scope }) => scope !== 'page', false);
  for (const page of pages) {
    const roots = page.flatMap(({ reads }) => reads);
    collect(roots, (party) => party.scope !== 'page' || page.includes(party), false);
  }
  collect(all, () => true, true);
  return loops;
}
