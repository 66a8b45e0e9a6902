import { realpathSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Graph, GraphScreen } from '@nidana/core/graph';
import { type Config, CONFIG_FILE } from './config';
import { readText } from './files';
import { misplacedDeclarations, uncheckedDeclarations } from './findings/declared-parts';
import type { CheckFinding } from './findings/finding';
import { unresolvedFindings } from './findings/unresolved';
import { loadParts, nameModules } from './modules/load';
import type { Loader } from './modules/loader';
import { matchFiles, matchFolders, shortPath, splitExceptions } from './patterns';
import { type Declaration, findDeclarations, placeOf } from './screens/declarations';
import { Evaluator } from './screens/evaluator';
import { featureFinder } from './screens/features';
import { Guesser } from './screens/guesses';
import { link, type Linked } from './screens/link';
import { createReacher, type Reached } from './screens/live';
import { UseFinder } from './screens/uses';
import type { Address } from './screens/values';
import { EXTENSIONS, type Source } from './source/parse';
import type { Place } from './source/script';
import { readSources, type Sources, withImports } from './source/sources';
import { workersOnly } from './source/workers';

/** A screen's use of a topic. */
export interface ScreenUse {
  readonly access: 'reads' | 'writes';
  readonly topic: string;
  readonly place: Place;
  /** The screen. The place is in another file if the screen has its template in one. */
  readonly screen: string;
  readonly feature: string;
  /** It names a resource's `cache` itself, and does not only make a view of it. */
  readonly namesCache: boolean;
}

/** All that is known of an app, from its modules and from its source. */
export interface Survey {
  readonly graph: Graph;
  readonly uses: readonly ScreenUse[];
  readonly declarations: readonly Declaration[];
  readonly partlySeen: Linked['partlySeen'];
  /** What could not be seen: patterns that match nothing, uses that cannot be resolved, and declarations that evade the check. */
  readonly gaps: readonly CheckFinding[];
  /** The packages that screens take topics from. */
  readonly packages: readonly string[];
  readonly sources: Sources;
  readonly evaluator: Evaluator;
  readonly reach: (address: Address) => Promise<Reached>;
}

/** What the patterns of a setting match, and a finding for each that matches nothing. */
function matchSetting(
  config: Config,
  key: 'screens' | 'features',
  match: typeof matchFiles,
): { paths: string[]; gaps: CheckFinding[] } {
  const { patterns, except } = splitExceptions(config[key] ?? []);
  const matches = patterns.map((pattern) => match(pattern, except));
  const gaps = patterns
    .filter((_, index) => matches[index]!.length === 0)
    .map((pattern): CheckFinding => {
      const lines = readText(CONFIG_FILE).split('\n');
      const what = key === 'screens' ? 'source file' : 'folder';
      const index = lines.findIndex((text) => text.includes(JSON.stringify(pattern)));
      return {
        code: 'unmatched-pattern',
        severity: 'warning',
        message: `No ${what} matches "${pattern}" in "${key}".`,
        file: CONFIG_FILE,
        line: Math.max(0, index) + 1,
      };
    });
  return { paths: matches.flat(), gaps };
}

function matchScreens(pattern: string, except?: readonly string[]): string[] {
  return matchFiles(pattern, except).filter((file) => EXTENSIONS.includes(extname(file).slice(1)));
}

function screensOf(uses: readonly ScreenUse[]): GraphScreen[] {
  const screens = new Map<string, { feature: string; reads: Set<string>; writes: Set<string> }>();
  for (const { screen, feature, access, topic } of uses) {
    if (!screens.has(screen)) screens.set(screen, { feature, reads: new Set(), writes: new Set() });
    screens.get(screen)![access].add(topic);
  }
  return [...screens.keys()].sort().map((file) => {
    const { feature, reads, writes } = screens.get(file)!;
    return { file, feature, reads: [...reads].sort(), writes: [...writes].sort() };
  });
}

/** Evaluates the modules of an app, and parses them, its screens and all that these import. */
export async function surveyApp(config: Config, loader: Loader): Promise<Survey> {
  const { patterns, except } = splitExceptions(config.modules ?? []);
  const named = nameModules(patterns, except);
  const parts = await loadParts(named, loader);
  const screens = matchSetting(config, 'screens', matchScreens);
  const features = matchSetting(config, 'features', matchFolders);

  const modulePaths = named.flatMap(([, files]) => files).map((file) => realpathSync.native(file));
  const screenPaths = new Set(screens.paths.map((file) => realpathSync.native(file)));
  const sources = await readSources([...modulePaths, ...screenPaths], loader);
  const files = [...sources.files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  const evaluator = new Evaluator(sources);
  const declaring = withImports(sources, modulePaths);
  // A worker's bus is not the app's, so what it runs stays out of the graph unless a module names it.
  const inWorkers = workersOnly(files, sources, loader);
  const finder = new UseFinder(evaluator, new Guesser(evaluator, sources, declaring));
  const found = (config.screens ? finder.usesOf(files) : []).filter(
    ({ access, doubtful, site }) => !(access === 'activates' && doubtful && inWorkers.has(site.source)),
  );

  const using = new Set(
    found
      .filter(({ access, doubtful }) => !doubtful && access !== 'hands over')
      .map(({ site }) => site.source),
  );
  // What the modules import has been evaluated already.
  const isScreen = (source: Source): boolean =>
    !declaring.has(source) && (source.hasMarkup || (screenPaths.has(source.path) && using.has(source)));
  const reach = createReacher(sources, loader, isScreen);
  const linked = await link(found, parts, evaluator, reach);
  const featureOf = featureFinder(features.paths);
  const uses = linked.uses.map(({ use: { site, value }, access, topic }): ScreenUse => ({
    access,
    topic,
    place: placeOf(site),
    screen: shortPath(site.source.path),
    feature: featureOf(site.source.path),
    namesCache: value.address?.steps.at(-1) === 'cache',
  }));
  const declarations = findDeclarations(files, evaluator);
  // A declaration whose activation has a finding needs no second one.
  const reported = new Set(
    linked.unresolved.flatMap(({ use: { access, value } }) =>
      access === 'activates' && value.kind === 'declared' ? value.site.node : [],
    ),
  );
  const expected = declarations.filter(
    ({ site, origin }) => !reported.has(site.node) && !inWorkers.has(origin.source),
  );
  return {
    graph: config.screens ? { ...linked.graph, screens: screensOf(uses) } : linked.graph,
    uses,
    declarations,
    partlySeen: linked.partlySeen,
    gaps: [
      ...screens.gaps,
      ...features.gaps,
      ...unresolvedFindings(config.screens ? files : [], linked.unresolved),
      ...(config.screens ? uncheckedDeclarations(linked.graph, expected) : []),
      ...misplacedDeclarations(
        declarations,
        features.paths.map((folder) => basename(folder)),
        ({ origin }) => featureOf(origin.source.path),
      ),
    ],
    packages: linked.uses.flatMap(({ use: { value } }) => (value.kind === 'package' ? value.specifier : [])),
    sources,
    evaluator,
    reach,
  };
}
