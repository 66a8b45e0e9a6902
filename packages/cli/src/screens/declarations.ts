import type { Node } from 'oxc-parser';
import type { Source } from '../source/parse';
import { ANY } from '../source/scopes';
import type { Place } from '../source/script';
import { visit } from '../source/syntax';
import type { Evaluator } from './evaluator';
import { type Declared, GAP, type Site, type Value } from './values';
import { isMaker, nidanaName, PART_MAKERS, TOPIC_MAKERS } from './vocabulary';

/** A topic, store, resource, topology or service, where the source declares it. */
export interface Declaration extends Declared {
  /** The call that settles its name: the declaring one, or the one of a function that was given the name. */
  readonly origin: Site;
  readonly place: Place;
}

/** The place of a node. */
export function placeOf({ source, node }: Site): Place {
  return source.placeAt(node.start);
}

/** The source text of a node, on one line. */
export function textOf({ source, node }: Pick<Site, 'source' | 'node'>): string {
  return source.code.slice(node.start, node.end).replace(/\s+/g, ' ');
}

/** The declarations among some values, also inside the objects and lists that a function returns. */
function declaredIn(values: readonly Value[], evaluator: Evaluator, depth = 2): Declared[] {
  return values.flatMap((value) => {
    if (value.kind === 'declared') return value;
    return value.kind === 'literal' && depth > 0
      ? declaredIn(evaluator.follow([value], [ANY]), evaluator, depth - 1)
      : [];
  });
}

/** All that some files declare, in their order. */
export function findDeclarations(sources: Iterable<Source>, evaluator: Evaluator): Declaration[] {
  const direct: Declaration[] = [];
  const indirect: Declaration[] = [];
  const add = (list: Declaration[], declared: Declared, origin: Site): void =>
    void list.push({ ...declared, origin, place: placeOf(origin) });
  for (const source of sources) {
    for (const call of source.calls) {
      if (call.node.type !== 'CallExpression') continue;
      const site = { node: call.node, scope: call.scope, source };
      const callees = evaluator.calleesOf(call, source);
      const maker = callees.map(nidanaName)[0] ?? '';
      if (isMaker(maker)) {
        for (const declared of declaredIn(evaluator.evaluate(call.node, site), evaluator))
          add(direct, declared, site);
      } else if (!call.scope.owner && callees.some(({ kind }) => kind === 'function')) {
        for (const declared of declaredIn(evaluator.evaluate(call.node, site), evaluator)) {
          const { root } = declared.site.frame ?? {};
          if (root?.node === call.node && declared.steps.length === 0) add(indirect, declared, site);
        }
      }
    }
  }
  // A function that declares a fixed name is one place, however often it is called.
  const fixed = new Set<Node>(direct.filter(({ name }) => !name.includes(GAP)).map(({ site }) => site.node));
  return [...direct, ...indirect.filter(({ site }) => !fixed.has(site.node))];
}

/** The one text that an option of a declaration has, if the source spells it out. */
export function optionOf({ site }: Declared, name: string, evaluator: Evaluator): string | undefined {
  const [value, ...others] = evaluator.follow(evaluator.argumentsOf(site)(0), [name]);
  return value?.kind === 'text' && others.length === 0 && !value.text.includes(GAP) ? value.text : undefined;
}

/** The name that a member of a topic, store or resource has by convention. It has gaps where a step is unknown. */
export function conventionalName({ maker, name, steps }: Declared): string | undefined {
  const [first, second] = steps;
  if (PART_MAKERS.includes(maker)) return steps.length === 0 ? name : undefined;
  if (TOPIC_MAKERS.has(maker)) {
    if (maker === 'requestTopic' && steps.length === 1 && (first === 'done' || first === 'failed'))
      return `${name}.${first}`;
    // A row and the keys count as their table.
    return steps.length === 0 || (maker === 'tableTopic' && (first === 'keys' || (first === 'row' && second)))
      ? name
      : undefined;
  }
  if (first === 'service') return steps.length === 1 ? name : undefined;
  if (isMadeView(maker, steps)) return `${name}.cache`;
  if (steps.length === 0 || steps.some((step) => typeof step === 'symbol' && step !== ANY)) return undefined;
  return [name, ...steps.map((step) => (step === ANY ? GAP : step))].join('.');
}

/** Whether steps from a resource make a view, as `list(query)` and `item(id)` do. */
export function isMadeView(maker: string, steps: Declared['steps']): boolean {
  return (
    (maker === 'defineResource' || maker === 'defineQuery') &&
    typeof steps[1] === 'symbol' &&
    steps[1] !== ANY
  );
}

/** The topics that the code of a declaration names, each with the first place where it does. */
export function mentionsIn({ site }: Declared, evaluator: Evaluator): Map<string, Place> {
  const mentions = new Map<string, Place>();
  visit(site.node, (node) => {
    if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return;
    for (const declared of declaredIn(evaluator.evaluate(node, site), evaluator)) {
      const name = conventionalName(declared);
      if (name !== undefined && !mentions.has(name)) mentions.set(name, placeOf({ ...site, node }));
    }
  });
  return mentions;
}
