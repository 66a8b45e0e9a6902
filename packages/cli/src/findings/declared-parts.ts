// The check of dependencies goes by the graph, and by the names in it. These findings are about the topologies,
// services, stores and resources of the source for which that goes wrong.
import { featureOf, type Graph } from '@nidana/core/graph';
import type { Declaration } from '../screens/declarations';
import { fitting, starred } from '../screens/link';
import { GAP } from '../screens/values';
import { TOPIC_MAKERS } from '../screens/vocabulary';
import type { CheckFinding } from './finding';

const KINDS: Record<string, string> = {
  defineStore: 'store',
  defineResource: 'resource',
  defineQuery: 'query',
};

function labelOf({ maker, name }: Declaration): string {
  return `${KINDS[maker] ?? maker} "${starred(name)}"`;
}

function partsAmong(declarations: readonly Declaration[]): Declaration[] {
  return declarations.filter(({ maker }) => !TOPIC_MAKERS.has(maker));
}

/**
 * The declarations that have none of these names. One whose name is partly computed counts as present if it fits a
 * name that no other declaration has.
 */
function absentFrom(names: readonly string[], declarations: readonly Declaration[]): Declaration[] {
  const present = new Set(names);
  const spelled = new Set(declarations.map(({ name }) => name));
  const unclaimed = names.filter((name) => !spelled.has(name));
  // A function that is given the name is judged by its calls, where those are known.
  const called = new Set(
    declarations.filter(({ site, origin }) => site.node !== origin.node).map(({ site }) => site.node),
  );
  return declarations.filter(({ name, site, origin }) => {
    if (!name.includes(GAP)) return !present.has(name);
    return !(site.node === origin.node && called.has(site.node)) && fitting(name, unclaimed).length === 0;
  });
}

function remedyFor({ maker, site, origin }: Declaration): string {
  const what = maker in KINDS ? 'its `service`' : 'it';
  return site.scope.owner && origin.scope.owner
    ? `Call the function that makes it, and export ${what} from one of the config's "modules".`
    : `Export ${what} from one of the config's "modules".`;
}

/** A finding for each declaration that the graph lacks. */
export function uncheckedDeclarations(graph: Graph, declarations: readonly Declaration[]): CheckFinding[] {
  const parts = partsAmong(declarations);
  const absent = new Set([
    ...absentFrom(
      graph.topologies.map(({ id }) => id),
      parts.filter(({ maker }) => maker === 'topology'),
    ),
    ...absentFrom(
      graph.services.map(({ name }) => name),
      parts.filter(({ maker }) => maker !== 'topology'),
    ),
  ]);
  return parts
    .filter((part) => absent.has(part))
    .map((part) => ({
      code: 'unchecked-declaration',
      severity: 'warning',
      message: `The ${labelOf(part)} is not in the graph, so what it reads and writes is not checked. ${remedyFor(part)}`,
      ...part.place,
    }));
}

/** Features are compared apart from case and dashes, as the lint rule for names does. */
function keyOf(feature: string): string {
  return feature.replace(/[-_]/g, '').toLowerCase();
}

/** A finding for each declaration in one feature's folder that is named after another feature. */
export function misplacedDeclarations(
  declarations: readonly Declaration[],
  folders: readonly string[],
  folderOf: (declaration: Declaration) => string,
): CheckFinding[] {
  const withFolder = new Set(folders.map(keyOf));
  const topics = declarations.filter(({ maker }) => TOPIC_MAKERS.has(maker));
  // A feature need not have a folder. Then it is at home wherever its topics are declared.
  const withTopics = new Set(topics.map(({ name }) => featureOf(name)));
  const homes = new Set(topics.map((topic) => `${folderOf(topic)}/${featureOf(topic.name)}`));
  return partsAmong(declarations).flatMap((part): CheckFinding[] => {
    const [folder, named] = [folderOf(part), featureOf(part.name)];
    if (!withFolder.has(keyOf(folder)) || named.includes(GAP) || keyOf(named) === keyOf(folder)) return [];
    const isAnothers =
      withFolder.has(keyOf(named)) || (withTopics.has(named) && !homes.has(`${folder}/${named}`));
    if (!isAnothers) return [];
    return [
      {
        code: 'misplaced-declaration',
        severity: 'warning',
        message: `The ${labelOf(part)} lies in the folder of ${folder}, but its name counts it to ${named}, which hides what ${folder} depends on. Start its name with "${folder}.", or move it to ${named}.`,
        ...part.place,
      },
    ];
  });
}
