import type { File } from '../../nidana/origins';
import { type Access, follow } from '../../syntax/follow';
import { calledName, callOf, codeIn, contains, type Node, unwrap, wrapped } from '../../syntax/nodes';
import { namesVariable, variableNamed } from '../../syntax/variables';
import { HOOK, isInInstanceScript } from './components';
import type { Place } from './places';

/** A value that differs between renders or instances: a prop, a piece of state, or what a hook gave. */
export interface Input {
  /** The node that declares it. For a signal of `this` it is the whole file, and `path` has the signal's name. */
  readonly root: Node;
  readonly path: readonly string[];
}

/** A place where some code reads a variable, and the inputs that the variable's value comes from. */
export interface Use {
  readonly node: Node;
  readonly inputs: readonly Input[];
}

const STATE =
  /^(defineProps|withDefaults|defineModel|ref|shallowRef|reactive|toRefs?|signal|useTopic|injectTopic|\$\w+)$/;
const STABLE_HOOKS = /^use(Bus|Publisher|Ref|TemplateRef|Dispatch|Navigate|QueryClient|EffectEvent|Id)$/;
/** These give what their arguments compute, so their inputs are those of the arguments. */
const DERIVING = /^(useMemo|useCallback|\$derived)$/;
const STATE_HOOKS = /^use(State|Reducer|Transition|Optimistic|ActionState)$/;

/** A variable with the members that are read from it. A method is left off: `id.trim()` reads `id`. */
function readOf(base: Node): Node {
  const outer = wrapped(base);
  const { parent } = outer;
  const isMember = parent?.type === 'MemberExpression' && parent.object === outer && !parent.computed;
  return isMember && !callOf(parent) ? readOf(parent) : base;
}

function isOnlyCalled(node: Node): boolean {
  const { parent } = wrapped(node);
  return callOf(node) !== undefined || (parent?.type === 'MemberExpression' && callOf(parent) !== undefined);
}

/** Makes a function that finds which props and state some code depends on, when a component runs it at this place. */
export function inputReader({ source }: File, { links, isReact, component }: Place): (code: Node) => Use[] {
  const functions = [component, ...links.map(({ fn }) => fn)];
  const belongsToComponent = (node: Node): boolean =>
    functions.some((fn) => fn && contains(fn, node)) || isInInstanceScript(source, node);
  const reading = new Set<Node>();

  const inputsIn = (code: Node): Input[] => {
    if (reading.has(code)) return [];
    reading.add(code);
    const inputs = usesIn(code).flatMap((use) => use.inputs);
    reading.delete(code);
    return inputs;
  };

  const inputsOf = ({ root, path }: Access, use: Node): Input[] => {
    if (root.kind === 'global' || root.kind === 'import' || !belongsToComponent(root.node)) return [];
    // A ref is how React code reads the latest value.
    if (path.includes('current')) return [];
    const itself = [{ root: root.node, path }];
    if (root.kind === 'variable') return itself;
    if (root.kind === 'parameter') {
      const link = links.find(({ fn }) => fn === root.fn);
      if (!link) return itself;
      const argument = link.call.arguments[root.index];
      return argument ? inputsOf(follow(source, argument, path), use) : [];
    }
    const name = root.node.type === 'CallExpression' ? (calledName(root.node) ?? '') : '';
    if (STABLE_HOOKS.test(name)) return [];
    if (DERIVING.test(name)) return inputsIn(root.node);
    if (STATE_HOOKS.test(name)) return path[0] === '1' ? [] : itself;
    if (STATE.test(name)) return itself;
    // Of another hook nothing is known. What is only called is taken for a client or a function that never changes.
    if (HOOK.test(name)) return isOnlyCalled(use) ? [] : itself;
    return inputsIn(root.node);
  };

  /** `this.id()`, which is how an Angular component reads a signal. */
  const signalUse = (node: Node): Use[] => {
    if (isReact || node.type !== 'CallExpression' || node.arguments.length > 0) return [];
    const callee = unwrap(node.callee);
    if (callee.type !== 'MemberExpression' || callee.object.type !== 'ThisExpression') return [];
    return [{ node, inputs: [{ root: source.ast, path: [calledName(node) ?? ''] }] }];
  };

  const usesIn = (code: Node): Use[] =>
    codeIn(source, code).flatMap((node) => {
      if (!namesVariable(node)) return signalUse(node);
      const declared = variableNamed(source, node.name, node)?.defs[0]?.name;
      if (!declared || contains(code, declared)) return [];
      const read = readOf(node);
      return [{ node: read, inputs: inputsOf(follow(source, read), read) }];
    });

  return usesIn;
}

/** Whether a key that holds one input tells apart the values of another. `order.id` stands for `order`, and the reverse. */
export function covers(held: Input, input: Input): boolean {
  const shared = Math.min(held.path.length, input.path.length);
  return (
    held.root === input.root &&
    held.path.slice(0, shared).every((member, index) => member === input.path[index])
  );
}
