import type { Class, Node } from 'oxc-parser';
import type { Evaluator } from './evaluator';
import type { Site, Value } from './values';

/** A class that another extends or injects, and the node that names it there. */
interface Supply {
  readonly supplier: Site<Class>;
  readonly node: Node;
}

/** The base class of a class, and the classes that Angular injects into its constructor. */
export function suppliersOf(evaluator: Evaluator, site: Site<Class>): Supply[] {
  const { superClass, body, decorators } = site.node;
  const constructor = body.body.find(
    (member) => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
  const parameters =
    decorators.length > 0 && constructor?.type === 'MethodDefinition' ? constructor.value.params : [];
  const classes = (node: Node, values: readonly Value[]): Supply[] =>
    values.flatMap((value) => (value.kind === 'class' ? { supplier: value.site, node } : []));
  return [
    ...(superClass ? classes(superClass, evaluator.evaluate(superClass, site)) : []),
    ...parameters.flatMap((each) => {
      const { typeAnnotation } = each.type === 'TSParameterProperty' ? each.parameter : each;
      return classes(each, evaluator.typed(typeAnnotation ?? undefined, site));
    }),
  ];
}
