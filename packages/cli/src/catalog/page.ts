import { appErrors } from '@nidana/core';
import { featureOf, type GraphTopic } from '@nidana/core/graph';
import { type Atlas, createAtlas, type User } from '../findings/atlas';
import { traitsOf } from '../formats/markdown';
import { distinctBy, groupBy } from '../lists';
import { shortPath } from '../patterns';
import { TOPIC_MAKERS } from '../screens/vocabulary';
import type { Survey } from '../survey';
import { code, count, visible } from '../text';
import type { PackageTopic } from './package-topics';
import { payloadOf, variableOf } from './payload';

/** The line by which a catalog is recognised, so that no other file is overwritten. */
export const MARK = '<!-- Written by `nidana catalog`. Edit the topics, and run it again. -->';

/** Prose in which Markdown takes nothing for markup, except for code in backticks. */
function prose(text: string): string {
  return visible(text.replace(/\s+/g, ' ').trim()).replace(
    /(`[^`]+`)|[\\`*_[\]<>&~|$]|^[#+=-]|(?<=^\d+)[.)]/g,
    (match, span?: string) => span ?? `\\${match}`,
  );
}

/** A link to a file. It has no line, so that the page changes only when the data flow does. */
function linkTo(file: string, folder: string): string {
  const url = shortPath(file, folder).replace(/[^\w./@+-]/gu, (character) =>
    encodeURIComponent(character).replace(
      /[!'()*~]/,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  );
  return `[${code(file)}](${url})`;
}

function listOf(term: string, items: readonly string[]): string[] {
  if (items.length <= 1) return items.map((item) => `- ${term}: ${item}`);
  return [`- ${term}:`, ...items.map((item) => `  - ${item}`)];
}

function usersOf(users: readonly User[], folder: string): string[] {
  return distinctBy(users, ({ kind, name }) => `${kind} ${name}`).map(({ kind, name }) =>
    kind === 'screen'
      ? `screen ${linkTo(name, folder)}`
      : kind === 'resetOn of'
        ? code(name)
        : `${kind} ${code(name)}`,
  );
}

function entryOf(
  topic: GraphTopic,
  { evaluator }: Survey,
  atlas: Atlas,
  packaged: PackageTopic | undefined,
  folder: string,
): string {
  const { name, description, deprecated } = topic;
  const declarations = atlas.declarationsOf(name);
  const [declaration] = declarations;
  const payload = declaration
    ? payloadOf(name, declaration, evaluator)
    : packaged?.type && code(packaged.type);
  const places = declarations.map((each) => {
    const variable = variableOf(each)?.name;
    const what = variable ? `${each.name === name ? '' : 'part of '}${code(variable)} in ` : '';
    return what + linkTo(each.place.file, folder);
  });
  const users = atlas.usersOf(name);
  const some = (test: (user: User) => boolean): string[] => usersOf(users.filter(test), folder);
  const writers = [
    ...(name === appErrors.name ? ['the bus'] : []),
    ...some(({ access }) => access === 'writes'),
  ];
  const readers = some(({ access, kind }) => access === 'reads' && kind !== 'resetOn of');
  // The page marks what the app has declared internal. A package's marks would fail `--check` after an update.
  const traits = traitsOf(
    TOPIC_MAKERS.has(declaration?.maker ?? '') ? topic : { ...topic, internal: undefined },
  );
  const facts = [
    `- Kind: ${declaration?.maker === 'requestTopic' && declaration.name === name ? traits.replace('event', 'request') : traits}`,
    ...listOf('Payload', payload ? [payload] : []),
    ...listOf(
      'Declared',
      places.length === 0 && packaged
        ? [`${code(packaged.variable)} in ${code(packaged.specifier)}`]
        : places,
    ),
    ...listOf('Written by', writers.length > 0 ? writers : ['nothing']),
    ...listOf('Read by', readers.length > 0 ? readers : ['nothing']),
    ...listOf(
      'Resets',
      some(({ kind }) => kind === 'resetOn of'),
    ),
  ];
  return [
    `### ${code(name)}`,
    description && prose(description),
    deprecated && `**Deprecated:** ${prose(deprecated)}`,
    facts.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A Markdown page of every topic of an app, for a file in `folder`. */
export function catalogOf(
  survey: Survey,
  packageTopics: ReadonlyMap<string, PackageTopic>,
  folder: string,
): string {
  const atlas = createAtlas(survey);
  const topics = distinctBy(survey.graph.topics, ({ name }) => name);
  const features = groupBy(topics, ({ name }) => featureOf(name));
  const sections = [...features].flatMap(([feature, own]) => [
    `## ${code(feature)}`,
    ...own.map((topic) => entryOf(topic, survey, atlas, packageTopics.get(topic.name), folder)),
  ]);
  const summary = `${count(topics.length, 'topic')} in ${count(features.size, 'feature')}: ${[...features.keys()].map(code).join(', ')}.`;
  return `${['# Topics', MARK, summary, ...sections].join('\n\n')}\n`;
}
