import { type Access, follow, importedAs, type Root, valueOf } from '../syntax/follow';
import {
  argumentOf,
  type Call,
  callOf,
  type FunctionNode,
  isFunction,
  type Node,
  resultsOf,
  type Source,
} from '../syntax/nodes';
import { typeNamed, usesOf } from '../syntax/variables';

/**
 * Says what an expression is, whatever the file calls it. An origin is a root and members, joined by dots:
 *
 * - an export, as `@nidana/core.topology` or `uuid.v4`
 * - a global, as `global.Date.now`
 * - something that Nidana hands out, as `Stream.map` or `ServiceContext.publish`, under the name of its type
 *
 * It is empty for everything else.
 */
export type OriginOf = (node: Node) => string;

/** One file, as the rules see it. */
export interface File {
  readonly source: Source;
  readonly originOf: OriginOf;
}

/** The things that Nidana hands out. */
const TYPES = /^(Bus|ServiceContext|Stream|Table|TopologyBuilder)$/;

/** What calling each of these gives. */
const RESULTS: readonly (readonly [callee: RegExp, result: string])[] = [
  [/^(TopologyBuilder\.read|Stream\.\w+|@nidana\/core\.(combine|merge))$/, 'Stream'],
  [/^(@nidana\/core\.createTable|Table\.(set|update|delete|clear))$/, 'Table'],
  [/^(@nidana\/\w+\.(createBus|useBus|injectBus)|Bus\.start)$/, 'Bus'],
  [/^@nidana\/\w+\.(usePublisher|injectPublisher)$/, 'Bus.publish'],
  // `defineResource<A>()` only fixes the types, and returns the function that declares. Its origin ends in `()`, so
  // that the resource from the second call is not taken for that function too.
  [/^@nidana\/resource\.defineResource$/, '@nidana/resource.defineResource()'],
  [/^@nidana\/resource\.defineQuery$/, '@nidana/resource.defineQuery()'],
];

/** What the last argument of each of these gets as its first parameter. */
const FIRST_PARAMETERS = new Map([
  ['@nidana/core.topology', 'TopologyBuilder'],
  ['@nidana/core.service', 'ServiceContext'],
]);

const GLOBAL_OBJECTS: readonly string[] = ['globalThis', 'self', 'window'];

/** The origin of the values of a type, if it is one that Nidana hands out. */
export function originOfType(source: Source, type: Node | undefined): string {
  if (type?.type !== 'TSTypeReference') return '';
  const { typeName } = type;
  const [first, member] =
    typeName.type === 'TSQualifiedName' ? [typeName.left, typeName.right.name] : [typeName];
  const imported = first.type === 'Identifier' ? importedAs(typeNamed(source, first)) : undefined;
  if (imported?.root.kind !== 'import' || imported.root.module !== '@nidana/core') return '';
  const name = member ?? imported.path[0] ?? '';
  return TYPES.test(name) ? name : '';
}

function annotatedType(source: Source, parameter: Node): string {
  const pattern = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  const annotation = 'typeAnnotation' in pattern ? pattern.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? originOfType(source, annotation.typeAnnotation) : '';
}

/** Prepares a file for the rules. */
export function readFile(source: Source): File {
  const rootOrigins = new Map<Node, string>();

  const handedOutBy = (values: readonly Node[]): string =>
    values.map(originOf).find((origin) => TYPES.test(origin)) ?? '';

  const ofParameter = (fn: FunctionNode, index: number): string => {
    for (const use of usesOf(source, fn)) {
      const taker = argumentOf(use);
      const isLast = taker && taker.index === taker.call.arguments.length - 1;
      const handed = isLast && index === 0 && FIRST_PARAMETERS.get(originOf(taker.call.callee));
      if (handed) return handed;
      // A helper gets whatever its callers pass on.
      const argument = callOf(use)?.arguments[index];
      const passed = argument ? originOf(argument) : '';
      if (TYPES.test(passed.split('.')[0]!)) return passed;
    }
    return '';
  };

  const ofCall = (call: Call): string => {
    const helper = valueOf(source, call.callee);
    if (isFunction(helper)) return handedOutBy(resultsOf(source, helper));
    const callee = originOf(call.callee);
    return RESULTS.find(([pattern]) => pattern.test(callee))?.[1] ?? '';
  };

  const ofValue = (node: Node): string => {
    if (node.type === 'CallExpression') return ofCall(node);
    if (node.type === 'ConditionalExpression') return handedOutBy([node.consequent, node.alternate]);
    // A variable that starts as a stream stays one, as in `found = found.filter(…)`.
    const { parent } = node;
    return parent?.type === 'VariableDeclarator' && parent.id === node && parent.init
      ? handedOutBy([parent.init])
      : '';
  };

  const ofLocalRoot = (root: Extract<Root, { node: Node }>): string => {
    if (!rootOrigins.has(root.node)) {
      // A function that calls itself meets this entry, and not an endless search.
      rootOrigins.set(root.node, '');
      const origin =
        root.kind === 'parameter'
          ? annotatedType(source, root.node) || ofParameter(root.fn, root.index)
          : ofValue(root.node);
      rootOrigins.set(root.node, origin);
    }
    return rootOrigins.get(root.node)!;
  };

  const ofAccess = ({ root, path }: Access): string => {
    if (root.kind === 'import') return [root.module.replace(/^node:/, ''), ...path].join('.');
    if (root.kind === 'global')
      return ['global', ...path.slice(GLOBAL_OBJECTS.includes(path[0]!) ? 1 : 0)].join('.');
    const origin = ofLocalRoot(root);
    return origin && [origin, ...path].join('.');
  };

  const originOf: OriginOf = (node) => ofAccess(follow(source, node));
  return { source, originOf };
}
