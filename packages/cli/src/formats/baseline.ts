import type { Dependency, FeatureGraph } from '@nidana/core/graph';
import { Misuse } from '../misuse';
import { jsonText } from '../text';

/** The value of `format` in a baseline. */
export const BASELINE = 'nidana-baseline';

const ACCESSES = new Map<unknown, readonly Dependency['access'][]>([
  ['reads', ['reads']],
  ['writes', ['writes']],
  ['reads and writes', ['reads', 'writes']],
]);

/**
 * A baseline: for each feature, the topics of others that it uses, one to a line. It has no arrays, which
 * formatters would fold, and does not say who in the feature uses a topic, so that refactoring leaves it alone.
 */
export function writeBaseline({ features, dependencies }: FeatureGraph): string {
  const uses = new Map(features.map((feature) => [feature, new Map<string, string>()]));
  for (const { feature, access, topic } of dependencies) {
    const topics = uses.get(feature)!;
    topics.set(topic, topics.has(topic) ? 'reads and writes' : access);
  }
  const entries = Array.from(uses, ([feature, topics]) => [feature, Object.fromEntries(topics)] as const);
  return jsonText({ format: BASELINE, version: 1, features: Object.fromEntries(entries) });
}

/** The dependencies that a parsed baseline allows. */
export function readBaseline(file: string, json: { readonly features?: unknown }): Dependency[] {
  const entriesOf = (value: unknown, place: string): [string, unknown][] => {
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return Object.entries(value);
    throw new Misuse(`${file} is damaged: "${place}" must be an object.`);
  };
  return entriesOf(json.features, 'features').flatMap(([feature, topics]) =>
    entriesOf(topics, feature).flatMap(([topic, value]) => {
      const accesses = ACCESSES.get(value);
      if (accesses) return accesses.map((access) => ({ feature, access, topic, by: [] }));
      throw new Misuse(
        `${file} is damaged: "${topic}" in "${feature}" is ${JSON.stringify(value)}, and must be "reads", "writes" or "reads and writes".`,
      );
    }),
  );
}

/** The dependencies in `some` that `others` lacks. */
export function missingFrom(others: readonly Dependency[], some: readonly Dependency[]): Dependency[] {
  // An editor or a file system may have recomposed the accents in a saved name.
  const keyOf = ({ feature, access, topic }: Dependency): string =>
    JSON.stringify([feature, access, topic]).normalize();
  const known = new Set(others.map(keyOf));
  return some.filter((dependency) => !known.has(keyOf(dependency)));
}
