import type { Node } from 'oxc-parser';
import { CALL } from '../source/scopes';
import { isComponentName } from '../source/syntax';
import type { Evaluator } from './evaluator';
import { passingOf, passOn } from './passings';
import { textsOf } from './texts';
import {
  type Arguments,
  type Frame,
  nidana,
  NOTHING,
  onward,
  type Site,
  type Value,
  type Values,
} from './values';
import { BUS_GIVERS, isMaker, nidanaName, TOPIC_MAKERS } from './vocabulary';

type CallSite = Site<Extract<Node, { type: 'CallExpression' }>>;

function resultOfFunction(evaluator: Evaluator, callee: Site, args: Arguments, site?: CallSite): Values {
  const { node, source, frame: outer } = callee;
  const frame: Frame = { owner: node, args, outer, root: site?.frame?.root ?? site, known: new Map() };
  const returns = source.returns.get(node) ?? [];
  return evaluator.within(node, () =>
    returns.flatMap((origin) => evaluator.variables.valuesFrom(origin, { source, scope: source.top, frame })),
  );
}

function declaredBy(evaluator: Evaluator, maker: string, args: Arguments, site: CallSite): Values {
  const names = TOPIC_MAKERS.has(maker) ? evaluator.follow(args(0), ['name']) : args(0);
  return textsOf([names]).map((name) => ({ kind: 'declared', maker, name, site, steps: [] }));
}

/**
 * The functions that a call hands to another library, whose result may stand in for them, as that of `debounce` does.
 * Components are left out, because the result of `mount(App)` is not that component.
 */
function functionsGiven(args: Arguments, site: CallSite): Values {
  return site.node.arguments
    .flatMap((node, index) => (isComponentName(node) ? [] : args(index)))
    .filter(({ kind }) => kind === 'function');
}

/** What calling a value can give. There is no `site` if the source has no such call, as when a getter is read. */
export function resultOf(evaluator: Evaluator, callee: Value, args: Arguments, site?: CallSite): Values {
  if (callee.kind === 'box') return callee.content();
  if (callee.kind === 'nothing') return NOTHING;
  if (callee.kind === 'function') return resultOfFunction(evaluator, callee.site, args, site);

  const name = nidanaName(callee) ?? '';
  if (BUS_GIVERS.includes(name)) return [nidana('Bus')];
  if (site && isMaker(name)) {
    // `defineResource<A>()` returns the function that takes the name.
    return site.node.arguments.length === 0 ? [callee] : declaredBy(evaluator, name, args, site);
  }
  const passing = passingOf(callee);
  if (passing && site) return passOn(evaluator, passing, args, site);

  const address = onward(callee.address, CALL);
  if (!('steps' in callee)) return [{ kind: 'unknown', address }];
  const isForeign = callee.kind === 'package' && name === '' && callee.steps.length <= 2;
  const wrapped = isForeign && site ? functionsGiven(args, site) : [];
  return [{ ...callee, steps: [...callee.steps, CALL], address }, ...wrapped];
}
