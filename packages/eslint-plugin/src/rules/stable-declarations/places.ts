import type { File } from '../../nidana/origins';
import { callThatRuns } from '../../syntax/callbacks';
import {
  ancestorsOf,
  argumentOf,
  type Call,
  callOf,
  contains,
  functionAround,
  type FunctionNode,
  keyOf,
  type Node,
  ownCodeIn,
  wrapped,
} from '../../syntax/nodes';
import { declaredName, usesOf } from '../../syntax/variables';
import { isInInstanceScript, isReactRender } from './components';

/** A call of one of the file's own functions, on the way from a component to a declaration. */
export interface Link {
  readonly fn: FunctionNode;
  readonly call: Call;
}

/**
 * One way in which a component gets to make a bus or a declaration: directly, in a memo or a getter, or through
 * helpers.
 */
export interface Place {
  /** How often: at each render or run of a getter, whenever a memo's inputs change, or once per instance. */
  readonly made: 'again' | 'memoised' | 'once';
  /** React captures a render's values. The others read props and signals when the code runs. */
  readonly isReact: boolean;
  /** The component's function. Where a script or a class is the component, this is the getter or nothing. */
  readonly component: FunctionNode | undefined;
  /** The helpers in between, the innermost first. */
  readonly links: readonly Link[];
}

const SCOPE_HELPERS = /^@nidana\/\w+\.(useTopology|injectTopology)$/;
const GETTER_TAKERS = /^(vue\.computed|@angular\/core\.computed|global\.\$derived(\.by)?)$/;
const MEMOS = /^(react|preact\/hooks)\.(useMemo|useState)$/;

/** The places that a value goes on to, past variables, conditions and `.service`. */
function destinationsOf(file: File, node: Node, seen: readonly Node[] = []): Node[] {
  if (seen.includes(node)) return [];
  return usesOf(file.source, node).flatMap((use) => {
    const parent = wrapped(use).parent!;
    const passesOn =
      ['ArrayExpression', 'ConditionalExpression', 'LogicalExpression', 'SpreadElement'].includes(
        parent.type,
      ) ||
      (parent.type === 'MemberExpression' && keyOf(parent) === 'service');
    if (passesOn) return destinationsOf(file, parent, [...seen, node]);
    return use !== node && declaredName(use) ? destinationsOf(file, use, [...seen, node]) : [use];
  });
}

/** Whether a declaration is listed in a bus or a service, and so is never compared with an earlier one. */
function isListed(file: File, node: Node): boolean {
  return destinationsOf(file, node).some((destination) => {
    const { parent } = wrapped(destination);
    return parent?.type === 'Property' && /^(topologies|services)$/.test(keyOf(parent) ?? '');
  });
}

/** Whether the code that makes a value passes it to one of `takers`. An inner function that does so only borrows it. */
function isHandedTo(file: File, node: Node, takers: RegExp): boolean {
  return destinationsOf(file, node).some((destination) => {
    const taker = argumentOf(destination);
    return (
      taker?.index === 0 &&
      functionAround(taker.call) === functionAround(node) &&
      takers.test(file.originOf(taker.call.callee))
    );
  });
}

/** Whether code looks as if it makes its value only the first time, as in `ref.current ??= createBus()`. */
function isLazy({ source }: File, node: Node, fn: FunctionNode, isHelper: boolean): boolean {
  const around = ancestorsOf(node).filter((ancestor) => contains(fn.body, ancestor));
  const stores = (part: Node): boolean => part.type === 'AssignmentExpression';
  const isGuarded = (part: Node): boolean =>
    part.type === 'IfStatement' ||
    part.type === 'LogicalExpression' ||
    (part.type === 'AssignmentExpression' && part.operator !== '=');
  const guard = around.findLast(isGuarded);
  if (guard && ownCodeIn(source, guard).some(stores)) return true;
  // A helper that may return early, or only gets here on a condition, is most likely a cache.
  const returnsEarlier = (part: Node): boolean =>
    part.type === 'ReturnStatement' && part.range[1] <= node.range[0];
  return isHelper && (guard !== undefined || ownCodeIn(source, fn.body).some(returnsEarlier));
}

/** Every way in which a component of this file comes to run `node`. */
export function placesOf(file: File, node: Node, links: readonly Link[] = []): Place[] {
  const { source, originOf } = file;
  if (isListed(file, node)) return [];
  const fn = functionAround(node);
  const place = (made: Place['made'], isReact: boolean, component = fn): Place[] => [
    { made, isReact, component, links },
  ];

  if (fn && isReactRender(file, fn)) return isLazy(file, node, fn, false) ? [] : place('again', true);
  if (isHandedTo(file, node, /^global\.\$derived$/)) return place('again', false);
  if (fn && (isHandedTo(file, fn, SCOPE_HELPERS) || isHandedTo(file, fn, GETTER_TAKERS)))
    return place('again', false, functionAround(fn));

  const taker = fn && argumentOf(fn)?.call;
  if (taker && MEMOS.test(originOf(taker.callee)))
    return isListed(file, taker) ? [] : place('memoised', true, functionAround(taker));
  if (isHandedTo(file, node, SCOPE_HELPERS)) {
    // A Pinia store is set up once for the whole app.
    if (taker && originOf(taker.callee) === 'pinia.defineStore') return [];
    const isPerInstance = fn ?? ancestorsOf(node).some(({ type }) => type === 'ClassBody');
    return isPerInstance || isInInstanceScript(source, node) ? place('once', false) : [];
  }

  if (!fn || links.some((link) => link.fn === fn)) return [];
  const runner = callThatRuns(fn);
  if (runner) return placesOf(file, runner, links);
  if (!declaredName(fn) || isLazy(file, node, fn, true)) return [];
  return usesOf(source, fn).flatMap((use) => {
    const call = callOf(use);
    return call ? placesOf(file, call, [...links, { fn, call }]) : [];
  });
}
