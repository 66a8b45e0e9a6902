// An ESLint rule: a field of the bus's state is changed only by the file that its part's `@writer` names.
import { readFileSync } from 'node:fs';

const MUTATORS = /^(add|clear|delete|fill|pop|push|reverse|set|shift|sort|splice|unshift)$/;

function readWriters() {
  const model = readFileSync(
    new URL('../../../packages/core/src/runtime/model/runtime.ts', import.meta.url),
    'utf8',
  );
  const parts = model.matchAll(/@writer (\S+) \*\/\ninterface \w+ \{\n(.*?)\n\}/gs);
  return new Map(
    [...parts].flatMap(([, file, body]) =>
      [...body.matchAll(/^ {2}(?:readonly )?(\w+)\??:/gm)].map(([, field]) => [field, file]),
    ),
  );
}

/** Whether an expression, or a pattern that takes it apart, is the runtime. It is always called `rt`. */
function isRuntime(node) {
  const type = node?.typeAnnotation?.typeAnnotation?.typeName?.name;
  return node?.name === 'rt' || node?.property?.name === 'rt' || type === 'Runtime';
}

/** Whether the code around an expression assigns to it, or changes the collection that it is. */
function isChanged(node) {
  const { parent } = node;
  if (parent.type === 'TSNonNullExpression') return isChanged(parent);
  if (parent.type === 'AssignmentExpression') return parent.left === node;
  if (parent.type === 'UpdateExpression') return true;
  if (parent.type !== 'MemberExpression' || parent.object !== node) return false;
  const isElement = parent.computed || parent.property.name === 'length';
  return isElement
    ? isChanged(parent)
    : MUTATORS.test(parent.property.name) && parent.parent.callee === parent;
}

export const oneWriter = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const writers = readWriters();
    const check = (field, use) => {
      const writer = writers.get(field);
      if (!writer || context.filename.replaceAll('\\', '/').endsWith(`/src/${writer}`) || !isChanged(use))
        return;
      context.report({
        node: use,
        message: `Only ${writer} changes rt.${field}. Call a function of that file.`,
      });
    };
    const checkAlias = (field, name, node) => {
      for (let scope = context.sourceCode.getScope(node); scope; scope = scope.upper) {
        const variable = scope.set.get(name);
        // Assigning to the variable itself changes nothing on the bus.
        const uses = variable?.references.filter((reference) => !reference.isWrite());
        if (uses) return uses.forEach(({ identifier }) => check(field, identifier));
      }
    };
    return {
      MemberExpression(node) {
        if (!isRuntime(node.object)) return;
        check(node.property.name, node);
        if (node.parent.init === node) checkAlias(node.property.name, node.parent.id.name, node);
      },
      'ObjectPattern > Property'(node) {
        const pattern = node.parent;
        if (isRuntime(pattern) || isRuntime(pattern.parent.init))
          checkAlias(node.key.name, node.value.name, node);
      },
      'CallExpression[callee.object.name="Object"][callee.property.name="assign"]'(node) {
        if (isRuntime(node.arguments[0]))
          context.report({ node, message: "Call the functions of each field's writer." });
      },
    };
  },
};
