import { service, type Topic } from '@nidana/core';
import { type Graph, toGraph } from '@nidana/core/graph';
import { collect, type Part } from '../modules/collect';
import { ANY } from '../source/scopes';
import { conventionalName, isMadeView, optionOf } from './declarations';
import type { Evaluator } from './evaluator';
import { isNidanas } from './handovers';
import { isTopic, type Reached } from './live';
import type { Use } from './use';
import { type Address, type Declared, GAP, isDirect, type Value } from './values';
import { PART_MAKERS, TOPIC_MAKERS, UNIT_MAKERS } from './vocabulary';

/** A use, with the name of its topic. */
export interface LinkedUse {
  readonly use: Use;
  readonly access: 'reads' | 'writes';
  readonly topic: string;
}

/** The uses of an app, joined to its graph. */
export interface Linked {
  /** With the declarations that screens activate and the topics that only they use, but without the screens. */
  readonly graph: Graph;
  readonly uses: readonly LinkedUse[];
  readonly unresolved: readonly { readonly use: Use; readonly problem: string | undefined }[];
  /** The topics whose other users are out of sight: a package's, or those that are known only by their name. */
  readonly partlySeen: ReadonlySet<string>;
}

/** A name as it is shown and saved, with a star for each part that only a running app knows. */
export function starred(name: string): string {
  return name.replace(new RegExp(`${GAP}+`, 'g'), '*');
}

/**
 * The names that a name with gaps can stand for. There are none if its feature has a gap, since it would then fit
 * anything.
 */
export function matching(name: string, names: ReadonlySet<string>): string[] {
  if (!name.includes(GAP)) return names.has(name) ? [name] : [];
  return hasFeature(name) ? fitting(name, names) : [];
}

/** The names that have the known parts of a name with gaps. */
export function fitting(name: string, names: Iterable<string>): string[] {
  const parts = name.split(GAP).map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const pattern = new RegExp(`^${parts.join('.*')}$`, 's');
  return [...names].filter((each) => pattern.test(each));
}

function hasFeature(name: string): boolean {
  return !name.split('.')[0]!.includes(GAP);
}

function isViewInPlace(value: Value): boolean {
  return value.kind === 'declared' && isMadeView(value.maker, value.steps) && !isDirect(value.address);
}

/** The topic that a declaration would make, for one whose module cannot be evaluated. */
function topicAsWritten(declared: Declared, name: string, evaluator: Evaluator): Topic {
  const isState =
    ['state', 'getters', 'status', 'cache'].includes(String(declared.steps[0])) || name.endsWith('.cache');
  const kind = TOPIC_MAKERS.get(declared.maker) ?? (isState ? 'state' : 'event');
  const option = (key: string): string | undefined => optionOf(declared, key, evaluator);
  const options = {
    description: option('description'),
    deprecated: option('deprecated'),
    internal: option('internal') === 'true' || undefined,
    sensitive: option('sensitive') === 'true' || undefined,
  };
  return {
    kind,
    name: starred(name),
    ...options,
    ...(kind === 'replay' && { bufferSize: Number(option('bufferSize') ?? 1) }),
  } as Topic;
}

/** A graph with topics that no declaration uses. */
function withTopics(parts: readonly Part[], topics: readonly Topic[]): Graph {
  const holder = service(GAP, { reads: topics }, () => undefined);
  const graph = toGraph([...parts, holder]);
  return { ...graph, services: graph.services.filter(({ name }) => name !== GAP) };
}

/** Gives each use its topic: by the name in the source if the graph has it, and otherwise from its module. */
export async function link(
  found: readonly Use[],
  exported: readonly Part[],
  evaluator: Evaluator,
  reach: (address: Address) => Promise<Reached>,
): Promise<Linked> {
  const parts = [...exported];
  const uses: LinkedUse[] = [];
  const unresolved: { use: Use; problem: string | undefined }[] = [];
  const partlySeen = new Set<string>();
  const added = new Map<string, Topic>();
  let graph = toGraph(parts);
  // A topology and a service may have the same name.
  const active = {
    topology: new Set(graph.topologies.map(({ id }) => id)),
    service: new Set(graph.services.map(({ name }) => name)),
  };
  const reachFrom = async ({ address }: Value): Promise<Reached> =>
    address ? reach(address) : { values: [] };
  const giveUp = (use: Use, problem?: string): void => {
    if (!use.doubtful) unresolved.push({ use, problem });
  };

  /** Puts what a use activates into the graph. It is false if that is a view which counts as a read instead. */
  async function activate(use: Use): Promise<boolean> {
    const { value } = use;
    if (isViewInPlace(value)) return false;
    const name =
      value.kind === 'declared' && !isMadeView(value.maker, value.steps)
        ? conventionalName(value)
        : undefined;
    const kind = value.kind === 'declared' && value.maker === 'topology' ? 'topology' : 'service';
    if (name !== undefined && matching(name, active[kind]).length > 0) return true;
    const { values, problem } = await reachFrom(value);
    if (values.length > 0 && values.every(isTopic)) return false;
    const declarations = collect({ values }).filter((part) => 'kind' in part);
    for (const part of declarations) {
      const id = part.kind === 'topology' ? part.id : part.name;
      if (!active[part.kind].has(id)) parts.push(part);
      active[part.kind].add(id);
    }
    const remedy =
      name === undefined
        ? undefined
        : `Export "${starred(name)}", or one result of the function that makes it, from one of the modules.`;
    if (declarations.length === 0) giveUp(use, problem ?? remedy);
    return true;
  }

  async function topicsOf(use: Use, value: Value, names: ReadonlySet<string>): Promise<string[]> {
    const declared = value.kind === 'declared' && !PART_MAKERS.includes(value.maker) ? value : undefined;
    const name = declared && conventionalName(declared);
    // A view that a module exports has a name of its own, and so has a member that is picked at run time.
    const isSure =
      declared &&
      (isViewInPlace(value) || !isMadeView(declared.maker, declared.steps)) &&
      !declared.steps.includes(ANY);
    if (isSure && name !== undefined && names.has(name)) return [name];

    const { values, problem } = await reachFrom(value);
    if (values.length > 0 && values.every(isTopic)) {
      return values.map((each) => {
        const topic = each['~part']?.whole ?? each;
        if (names.has(topic.name)) return topic.name;
        added.set(topic.name, topic);
        if (value.kind === 'package') partlySeen.add(topic.name);
        return topic.name;
      });
    }

    const matches = name === undefined ? [] : matching(name, names);
    if (matches.length > 0) return matches;
    // A store or a resource in the graph has all of its topics there.
    const isMissingMember =
      declared && UNIT_MAKERS.includes(declared.maker) && active.service.has(declared.name);
    if (!declared || name === undefined || !hasFeature(name) || isMissingMember) {
      giveUp(use, problem);
      return [];
    }
    const topic = topicAsWritten(declared, name, evaluator);
    if (!added.has(topic.name)) added.set(topic.name, topic);
    if (name.includes(GAP) || name !== declared.name) partlySeen.add(topic.name);
    return [topic.name];
  }

  const pending: { use: Use; value: Value }[] = [];
  for (const use of found) {
    const { access, value, doubtful } = use;
    // Following a value may evaluate its module, which another library's `publish` must not cause.
    if (doubtful && !isNidanas(value)) continue;
    if (access === 'hands over') {
      giveUp(use);
      continue;
    }
    if (access === 'reads' || access === 'writes') {
      pending.push({ use, value });
      continue;
    }
    const failures = unresolved.length;
    if (!(await activate(use))) pending.push({ use, value });
    else if (access === 'views' && unresolved.length === failures)
      pending.push({ use, value: evaluator.follow([value], ['state'])[0]! });
  }

  if (parts.length > exported.length) graph = toGraph(parts);
  const names = new Set(graph.topics.map(({ name }) => name));
  const states = new Set(graph.topics.filter(({ kind }) => kind === 'state').map(({ name }) => name));
  for (const { use, value } of pending) {
    for (const topic of await topicsOf(use, value, names)) {
      // To refresh a view that the screen makes is part of reading its resource.
      const isCache = topic.endsWith('.cache') && (states.has(topic) || added.get(topic)?.kind === 'state');
      uses.push({ use, topic, access: use.access === 'writes' && !isCache ? 'writes' : 'reads' });
    }
  }
  return {
    graph: added.size > 0 ? withTopics(parts, [...added.values()]) : graph,
    uses,
    unresolved,
    partlySeen,
  };
}
