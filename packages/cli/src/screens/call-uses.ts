// What each form of call means: a tag, `bind`, `createElement`, `inject`, `createBus`, or a plain call.
import type { JSXOpeningElement, Node } from 'oxc-parser';
import { ANY, type Call } from '../source/scopes';
import { RENDER } from '../source/script';
import { boundFunction, contains, indirectCall, isComponentName, lastName } from '../source/syntax';
import { isMadeView } from './declarations';
import type { Evaluator } from './evaluator';
import type { CallSite, Guesser } from './guesses';
import { handedOver, hidesProps, possibleTopicsIn } from './handovers';
import type { Use } from './use';
import { type Arguments, type Site, UNKNOWN, type Value, type Values } from './values';
import { EFFECTS, frameworkName, nidanaName } from './vocabulary';

/** What it takes to judge a call. */
export interface Finder {
  readonly evaluator: Evaluator;
  readonly guesser: Guesser;
  /** The uses of calling a value. With `onlyPassed`, only those of the topics among the arguments count. */
  invoke(callee: Value, args: Arguments, site: Site, onlyPassed: boolean): Use[];
}

const LOOPS = ['map', 'forEach', 'flatMap', 'filter', 'find', 'some', 'every'];

/** A function that is handed to other code gets arguments that cannot be seen, except in a loop over a list. */
function ofCallbacks(finder: Finder, nodes: readonly Node[], args: Arguments, site: Site): Use[] {
  return nodes.flatMap((node) => {
    const isNamed = node.type === 'Identifier' || node.type === 'MemberExpression' || !!boundFunction(node);
    if (!isNamed && !node.type.endsWith('FunctionExpression')) return [];
    // A function in place has been counted where it stands, and a component is rendered and not called.
    const onlyPassed = !isNamed || isComponentName(node);
    return finder.evaluator
      .evaluate(node, site)
      .flatMap((callee) => (callee.kind === 'class' ? [] : finder.invoke(callee, args, site, onlyPassed)));
  });
}

/** To render a component is to use only the topics that one passes to it. `handed` are the values of its props. */
function ofRender(
  finder: Finder,
  components: Values,
  args: Arguments,
  handed: readonly Node[],
  site: Site,
): Use[] {
  const uses = components.flatMap((callee) => finder.invoke(callee, args, site, true));
  const isHidden = components.some((each) => hidesProps(each, uses.length > 0));
  return [
    ...uses,
    ...(isHidden ? handedOver(possibleTopicsIn(args(0), finder.evaluator), site) : []),
    ...ofCallbacks(finder, handed, () => UNKNOWN, site),
  ];
}

function ofTag(finder: Finder, args: Arguments, site: Site<JSXOpeningElement>): Use[] {
  const { name, attributes } = site.node;
  if (attributes.length === 0) return [];
  const isElement = name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
  const handed = attributes.flatMap((each) =>
    'value' in each && each.value?.type === 'JSXExpressionContainer' ? each.value.expression : [],
  );
  return ofRender(finder, isElement ? [] : finder.evaluator.calleesOf(site, site.source), args, handed, site);
}

function ofCreateElement(finder: Finder, args: Arguments, site: CallSite): Use[] {
  const [, props] = site.node.arguments;
  const handed =
    props?.type === 'ObjectExpression'
      ? props.properties.flatMap((each) => ('value' in each ? each.value : []))
      : [];
  return ofRender(finder, args(0), (index) => args(index + 1), handed, site);
}

/** The uses of `fn.bind(…)`, `fn.call(…)` or `fn.apply(…)`, if the call is one of those. */
function ofIndirectCall(finder: Finder, args: Arguments, site: CallSite): Use[] {
  const indirect = indirectCall(site.node);
  if (!indirect || indirect.given === 0) return [];
  const shifted: Arguments = (index) => {
    if (indirect.method === 'apply') return finder.evaluator.follow(args(1), [String(index)]);
    return indirect.method === 'bind' && index >= indirect.given ? UNKNOWN : args(index + 1);
  };
  // The places of the arguments are not those of a plain call, so a finding quotes the whole of it.
  const isNamedHere = ({ named }: Use): boolean =>
    named.source === site.source && contains(site.node, named.node);
  return finder.evaluator
    .evaluate(indirect.target, site)
    .flatMap((callee) => finder.invoke(callee, shifted, site, false))
    .map((use) => (isNamedHere(use) ? { ...use, named: site } : use));
}

/**
 * What the options of `createBus` list. These uses are doubtful, so that one which cannot be followed is reported
 * once, where it is declared.
 */
function ofCreateBus({ evaluator }: Finder, options: Values, site: Site): Use[] {
  return ['topologies', 'services']
    .flatMap((list) => evaluator.follow(options, [list, ANY]))
    .filter((value) => value.kind === 'declared' && !isMadeView(value.maker, value.steps))
    .map((value) => ({ access: 'activates', value, named: site, site, doubtful: true }));
}

function ofPlainCall(finder: Finder, callees: Values, args: Arguments, site: CallSite): Use[] {
  const { evaluator, guesser } = finder;
  const uses = callees.flatMap((callee) => finder.invoke(callee, args, site, false));
  const isDeclaring = callees.map(nidanaName).some((name) => name !== undefined && !EFFECTS.has(name));
  const isWrapping = ['memo', 'forwardRef', 'useCallback'].includes(callees.map(frameworkName)[0] ?? '');
  if (isDeclaring || isWrapping) return uses;

  const { callee } = site.node;
  const isLoop = callee.type === 'MemberExpression' && LOOPS.includes(lastName(callee));
  const elements: Arguments = (index) =>
    isLoop && index === 0 ? evaluator.follow(evaluator.evaluate(callee.object, site), [ANY]) : UNKNOWN;
  const isFollowed = callees.some((each) => each.kind === 'function' || nidanaName(each) !== undefined);
  const guessed = isFollowed ? [] : guesser.usesBy(site, callees, args);
  const isLost = !isFollowed && uses.length + guessed.length === 0;
  return [
    ...uses,
    ...ofCallbacks(finder, site.node.arguments, elements, site),
    ...guessed,
    ...(isLost ? guesser.handedTo(site, callees, args) : []),
  ];
}

/** What one call, `new` or JSX tag does with topics. */
export function usesOfCall(finder: Finder, call: Site<Call['node']>): Use[] {
  const { node, source } = call;
  const args = finder.evaluator.argumentsOf(call);
  if (node.type === 'JSXOpeningElement') return ofTag(finder, args, { ...call, node });
  const site = { ...call, node };
  const indirect = ofIndirectCall(finder, args, site);
  if (indirect.length > 0) return indirect;

  const callees = finder.evaluator.calleesOf(site, source);
  const builtIn = callees.map(frameworkName)[0] ?? '';
  if ([RENDER, 'createElement', 'h'].includes(builtIn)) return ofCreateElement(finder, args, site);
  if (builtIn === 'inject')
    return args(0).flatMap((value) =>
      value.kind === 'class' ? finder.invoke(value, args, site, false) : [],
    );
  if (callees.some((callee) => nidanaName(callee) === 'createBus')) return ofCreateBus(finder, args(0), site);
  return ofPlainCall(finder, callees, args, site);
}
