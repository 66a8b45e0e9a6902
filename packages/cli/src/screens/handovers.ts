// A topic that is handed to code which cannot be followed may be used there, so it is listed where it is handed over.
import { ANY, CALL } from '../source/scopes';
import { isNidana } from '../source/sources';
import { conventionalName } from './declarations';
import type { Evaluator } from './evaluator';
import { passingOf } from './passings';
import type { Use } from './use';
import type { Site, Value, Values } from './values';
import { frameworkName, PART_MAKERS, UNIT_MAKERS } from './vocabulary';

/** The functions of the frameworks and the globals that only compare or print what they are given. */
const HARMLESS =
  /^(use\w*Effect|useImperativeHandle|useDebugValue|console\.\w+|JSON\.stringify|Object\.(is|keys)|String)$/;

/** Whether a value comes from Nidana, or from a declaration. What such a function does with a topic is in the graph. */
export function isNidanas(value: Value): boolean {
  return value.kind === 'declared' || (value.kind === 'package' && isNidana(value.specifier));
}

/** Whether a function is known to keep no topic that it is given out of sight. */
export function isHarmless(callee: Value): boolean {
  return isNidanas(callee) || passingOf(callee) !== undefined || HARMLESS.test(frameworkName(callee) ?? '');
}

/**
 * Whether a component's use of its props cannot be seen. A wrapper such as `observer(…)` hides nothing if uses were
 * found in the function that it wraps.
 */
export function hidesProps(component: Value, hasUses: boolean): boolean {
  if (component.kind === 'function' || component.kind === 'nothing' || isNidanas(component)) return false;
  return !(hasUses && component.kind === 'package' && component.steps.at(-1) === CALL);
}

/** Whether a value is a topic, or a store, a resource or a view, which have topics. */
export function givesTopics(value: Value): boolean {
  if (value.kind !== 'declared' || PART_MAKERS.includes(value.maker) || value.steps.at(-1) === 'service')
    return false;
  if (value.steps.length === 0) return true;
  return (
    conventionalName(value) !== undefined &&
    !(UNIT_MAKERS.includes(value.maker) && value.steps.at(-1) === 'name')
  );
}

/** The topics among some values, also inside objects and lists, and the parameters, which may turn out to be topics. */
export function possibleTopicsIn(values: Values, evaluator: Evaluator, depth = 3): Value[] {
  return values.flatMap((value) => {
    if (value.kind === 'literal')
      return depth > 0 ? possibleTopicsIn(evaluator.follow([value], [ANY]), evaluator, depth - 1) : [];
    if (value.kind === 'box') return depth > 0 ? possibleTopicsIn(value.content(), evaluator, depth - 1) : [];
    return value.kind === 'parameter' || givesTopics(value) ? value : [];
  });
}

/** The uses for some possible topics that are handed over at a site. */
export function handedOver(values: readonly Value[], site: Site): Use[] {
  // One topic is enough for a finding. Until there is one, each parameter has to be followed to its callers.
  const topic = values.find(givesTopics);
  return (topic ? [topic] : values).map((value) => ({
    access: 'hands over',
    value,
    named: site,
    site,
    doubtful: false,
  }));
}
