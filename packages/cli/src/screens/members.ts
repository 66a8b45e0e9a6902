import type { Class } from 'oxc-parser';
import { ANY } from '../source/scopes';
import type { Evaluator } from './evaluator';
import { memberOfLiteral } from './literals';
import { isDirect, NOTHING, onward, type Site, UNKNOWN, type Value, type Values } from './values';

/** What a member of a value can be. */
export function memberOf(evaluator: Evaluator, value: Value, step: string | typeof ANY): Values {
  const address = onward(value.address, step);
  const members = (values: Values): Values =>
    address ? values.map((each) => (isDirect(each.address) ? each : { ...each, address })) : values;
  switch (value.kind) {
    case 'declared':
    case 'package':
    case 'parameter':
      return [{ ...value, steps: [...value.steps, step], address }];
    case 'literal':
      return members(memberOfLiteral(evaluator, value.site, step));
    case 'class':
      return step === ANY ? UNKNOWN : memberOfClass(evaluator, value.site, step);
    case 'module':
      return (step === ANY ? [...value.source.exports.keys()] : [step]).flatMap(
        (name) => evaluator.variables.exportOf(value.source, name) ?? UNKNOWN,
      );
    case 'box':
      // A Vue template unwraps a ref by itself.
      return step === 'value' || step === 'current'
        ? value.content()
        : evaluator.follow(value.content(), [step]);
    case 'nothing':
      return NOTHING;
    default:
      return members(UNKNOWN);
  }
}

function memberOfClass(evaluator: Evaluator, site: Site<Class>, name: string): Values {
  const { source, node } = site;
  const binding = source.members.get(node)!.get(name);
  if (binding) return evaluator.variables.valuesOf(binding, site);
  const { superClass } = node;
  return superClass
    ? evaluator.within(superClass, () => evaluator.follow(evaluator.evaluate(superClass, site), [name]))
    : UNKNOWN;
}
