import { existsSync, realpathSync } from 'node:fs';
import { posix } from 'node:path';
import { escapePath } from 'tinyglobby';
import { featureOf } from '@nidana/core/graph';
import type { Config } from './config';
import { groupBy } from './lists';
import { Misuse } from './misuse';
import type { Loader } from './modules/loader';
import { matchFiles, shortPath } from './patterns';
import { type Declaration, findDeclarations } from './screens/declarations';
import { Evaluator } from './screens/evaluator';
import type { Value } from './screens/values';
import { nidanaName, PART_MAKERS, TOPIC_MAKERS, UNIT_MAKERS } from './screens/vocabulary';
import { EXTENSIONS, type Source } from './source/parse';
import { ANY, CALL } from './source/scopes';
import { readSources, type Sources, withImports } from './source/sources';
import { workersOnly } from './source/workers';

const NOT_SOURCE = [
  '{dist,build,out,coverage,public,static,test,tests,e2e,cypress,scripts,server}/**',
  '**/__{tests,mocks}__/**',
  '**/*.{stories,cy}.*',
  '*.config.*',
];
const FEATURE_HOLDERS = ['features', 'modules', 'domains'];
/** The packages whose functions return services. */
const SERVICE_PACKAGES = ['@nidana/services', '@nidana/persistence', '@nidana/bridge'];

/** Every extension, also those that a project has no file of yet, since its first such file may use a topic. */
const ANY_SOURCE = `{${EXTENSIONS.join(',')}}`;

function oneOf(names: readonly string[]): string {
  return names.length === 1 ? names[0]! : `{${names.join(',')}}`;
}

function guessScreens(files: readonly string[]): string[] {
  const folders = [
    ...new Set(files.filter((file) => file.includes('/')).map((file) => escapePath(file.split('/')[0]!))),
  ];
  const loose = files.filter((file) => !file.includes('/') && /\.(vue|svelte|[jt]sx)$/.test(file));
  const patterns = [...(folders.length > 0 ? [`${oneOf(folders)}/**/*.${ANY_SOURCE}`] : []), ...loose];
  const isUsed = (pattern: string): boolean =>
    patterns.some((each) => matchFiles(each).length > matchFiles(each, [pattern]).length);
  return [
    ...patterns,
    ...NOT_SOURCE.filter((pattern) => pattern.startsWith('**') && isUsed(pattern)).map(
      (pattern) => `!${pattern}`,
    ),
  ];
}

/** Folders such as `features`, and the parents of folders that are named after the topics in them. */
function guessFeatures(files: readonly string[], declarations: readonly Declaration[]): string[] {
  const holders = files.flatMap((file) => {
    const folders = file.split('/').slice(0, -2);
    const depth = folders.findIndex((folder) => FEATURE_HOLDERS.includes(folder));
    return depth < 0 ? [] : [folders.slice(0, depth + 1).join('/')];
  });
  if (holders.length > 0) return [...new Set(holders)].map((holder) => `${holder}/*`);
  // Their neighbours, such as `components`, are no features, so each is named by itself.
  const named = declarations.flatMap(({ maker, name, place }) => {
    const folders = place.file.split('/').slice(0, -1);
    const depth = PART_MAKERS.includes(maker) ? -1 : folders.lastIndexOf(featureOf(name));
    return depth < 0 || folders[depth] === 'app' ? [] : [folders.slice(0, depth + 1).join('/')];
  });
  return [...new Set(named)].sort();
}

function holdsPart(values: readonly Value[], evaluator: Evaluator, depth = 3): boolean {
  return values.some((value) => {
    if (value.kind === 'declared')
      return (
        !TOPIC_MAKERS.has(value.maker) &&
        (value.steps.length === 0 || (UNIT_MAKERS.includes(value.maker) && value.steps.at(-1) === 'service'))
      );
    if (value.kind === 'package')
      return (
        nidanaName(value) === 'Bus' ||
        (SERVICE_PACKAGES.includes(value.specifier) && value.steps.at(-1) === CALL)
      );
    return (
      value.kind === 'literal' &&
      depth > 0 &&
      holdsPart(evaluator.follow([value], [ANY]), evaluator, depth - 1)
    );
  });
}

/** The files that export a topology, a service or a bus, and that can be evaluated without a screen. */
function guessModules(own: readonly Source[], sources: Sources, evaluator: Evaluator): string[] {
  const starts = (source: Source): boolean =>
    source.calls.some(
      (call) =>
        !call.scope.owner &&
        evaluator.calleesOf(call, source).some((callee) => nidanaName(callee) === 'Bus.start'),
    );
  return own
    .filter((source) =>
      [...source.exports.keys()].some((name) =>
        holdsPart(evaluator.variables.exportOf(source, name) ?? [], evaluator),
      ),
    )
    .filter(
      ({ path }) => ![...withImports(sources, [path])].some((source) => source.hasMarkup || starts(source)),
    )
    .map(({ path }) => shortPath(path));
}

/** Turns the files of one name in several features into a pattern, which takes in the next feature too. */
function withPatterns(modules: readonly string[], features: readonly string[]): string[] {
  const holders = features
    .filter((pattern) => pattern.endsWith('/*'))
    .map((pattern) => posix.dirname(pattern));
  const patternOf = (file: string): string => {
    const holder = holders.find((each) => file.startsWith(`${each}/`));
    return holder ? `${holder}/${file.slice(holder.length + 1).replace(/^[^/]+\//, '*/')}` : file;
  };
  return [...groupBy(modules, patternOf)].flatMap(([pattern, files]) =>
    files.length > 1 || /\*\/(topology|service)\./.test(pattern) ? pattern : files,
  );
}

/** A config for the project in the working folder, from reading its source. */
export async function guessConfig(loader: Loader): Promise<Required<Config>> {
  if (!existsSync('package.json'))
    throw new Misuse("There is no package.json here. Run this in your app's folder.");
  const everywhere = matchFiles(`**/*.${ANY_SOURCE}`, NOT_SOURCE);
  // Next.js and Nuxt keep their folders beside package.json.
  const inSrc = everywhere.filter((file) => file.startsWith('src/'));
  const files =
    inSrc.length > 0 && !everywhere.some((file) => /^(app|pages)\//.test(file)) ? inSrc : everywhere;
  const paths = files.map((file) => realpathSync.native(file));
  const sources = await readSources(paths, loader);
  const own = paths.map((path) => sources.files.get(path)!);
  const evaluator = new Evaluator(sources);
  const features = guessFeatures(files, findDeclarations(own, evaluator));
  const screens = guessScreens(files);
  const apart = workersOnly(own, sources, loader);
  return {
    modules: withPatterns(
      guessModules(
        own.filter((source) => !apart.has(source)),
        sources,
        evaluator,
      ),
      features,
    ),
    screens: screens.length > 0 ? screens : [`src/**/*.${ANY_SOURCE}`],
    features,
  };
}
