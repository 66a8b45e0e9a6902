import type { Node } from 'oxc-parser';
import type { Source } from '../source/parse';
import { ANY, CALL, type Call, type Step } from '../source/scopes';
import type { Sources } from '../source/sources';
import { boundFunction, nameOfKey } from '../source/syntax';
import { memberOf } from './members';
import { resultOf } from './results';
import { joined } from './texts';
import {
  type Arguments,
  type Context,
  GAP,
  NOTHING,
  type Site,
  UNKNOWN,
  type Value,
  type Values,
} from './values';
import { Variables } from './variables';
import { nidanaName } from './vocabulary';

/** Past these, a value is unknown. They bound the work for code that recurses or branches without end. */
const MAX_DEPTH = 12;
const MAX_VALUES = 2000;

const NO_ARGUMENTS: Arguments = () => UNKNOWN;

function bounded(values: Values): Values {
  const distinct = values.length > 1 ? [...new Set(values)] : values;
  return distinct.length > MAX_VALUES ? UNKNOWN : distinct;
}

/** Works out what expressions can be, across the files of a project, and runs none of them. */
export class Evaluator {
  readonly variables: Variables;
  readonly #callees = new Map<Node, Values>();
  /** The functions and literals that are being looked into. One that leads back to itself adds nothing. */
  readonly #open = new Set<Node>();
  #depth = 0;

  constructor(sources: Sources) {
    this.variables = new Variables(this, sources);
  }

  /** The values of an expression. */
  evaluate(node: Node, { source, scope, frame }: Context): Values {
    const site = { node, source, scope, frame };
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      return this.variables.named(node.name, site);
    const of = (part: Node): Values => this.evaluate(part, site);
    switch (node.type) {
      case 'Literal':
        return node.value === null || node.value === false
          ? NOTHING
          : [{ kind: 'text', text: String(node.value) }];
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value }, index) => [
            [{ kind: 'text', text: value.cooked ?? '' }],
            ...node.expressions.slice(index, index + 1).map(of),
          ]),
        );
      case 'BinaryExpression':
        return node.operator === '+' ? joined([of(node.left), of(node.right)]) : UNKNOWN;
      case 'MemberExpression':
      case 'JSXMemberExpression':
        return this.keysOf(node.property, 'computed' in node && node.computed, site).flatMap((key) =>
          this.follow(of(node.object), [key]),
        );
      case 'TSQualifiedName':
        return this.follow(of(node.left), [node.right.name]);
      case 'ConditionalExpression':
        return [...of(node.consequent), ...of(node.alternate)];
      case 'LogicalExpression':
        return [...(node.operator === '&&' ? NOTHING : of(node.left)), ...of(node.right)];
      case 'SequenceExpression':
        return of(node.expressions.at(-1)!);
      case 'AwaitExpression':
        return of(node.argument);
      case 'ChainExpression':
      case 'JSXExpressionContainer':
      case 'TSAsExpression':
      case 'TSInstantiationExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
        return of(node.expression);
      case 'ArrayExpression':
      case 'ObjectExpression':
      case 'TSEnumDeclaration':
        return [{ kind: 'literal', site }];
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return [{ kind: 'function', site }];
      case 'ClassDeclaration':
      case 'ClassExpression':
        return [{ kind: 'class', site: { ...site, node } }];
      case 'ThisExpression':
        return scope.self ? of(scope.self) : UNKNOWN;
      case 'NewExpression':
        return of(node.callee).flatMap((value) => (value.kind === 'class' ? value : UNKNOWN));
      case 'ImportExpression':
        return node.source.type === 'Literal'
          ? this.variables.moduleOf(source, String(node.source.value))
          : UNKNOWN;
      case 'CallExpression': {
        const bound = boundFunction(node);
        if (bound) return of(bound);
        return bounded(
          of(node.callee).flatMap((callee) =>
            resultOf(this, callee, this.argumentsOf(site), { ...site, node }),
          ),
        );
      }
      default:
        return UNKNOWN;
    }
  }

  /** What a call can call, whatever the function around it was given. It is cached, since several passes ask. */
  calleesOf({ node, scope }: Call, source: Source): Values {
    if (!this.#callees.has(node))
      this.#callees.set(node, this.evaluate('callee' in node ? node.callee : node.name, { source, scope }));
    return this.#callees.get(node)!;
  }

  /** The values that steps lead to. */
  follow(values: Values, steps: readonly Step[]): Values {
    let current = values;
    for (const step of steps) {
      const next: Value[] = [];
      for (const value of current)
        next.push(...(step === CALL ? resultOf(this, value, NO_ARGUMENTS) : memberOf(this, value, step)));
      current = bounded(next);
    }
    return current;
  }

  /** The arguments of a call. A JSX tag has one: its props. */
  argumentsOf(site: Site): Arguments {
    const { node } = site;
    if (!('arguments' in node)) return (index) => (index === 0 ? [{ kind: 'literal', site }] : UNKNOWN);
    return (index) => {
      if (node.arguments.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return UNKNOWN;
      return node.arguments[index] ? this.evaluate(node.arguments[index], site) : NOTHING;
    };
  }

  /** The bindings take a getter, a ref or a signal wherever they take a topic. This gives what those hold. */
  unwrap(values: Values): Values {
    return values
      .flatMap((value) =>
        value.kind === 'function' || value.kind === 'box' ? resultOf(this, value, NO_ARGUMENTS) : value,
      )
      .flatMap((value) => (value.kind === 'box' ? value.content() : value));
  }

  /** The classes or buses that a type annotation names. */
  typed(annotation: Node | undefined, context: Context): Values {
    const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
    if (type?.type !== 'TSTypeReference') return [];
    return this.evaluate(type.typeName, context).filter(
      (value) => value.kind === 'class' || nidanaName(value) === 'Bus',
    );
  }

  /** Looks into a node, unless that leads back to itself or too deep. */
  within(node: Node, work: () => Values): Values {
    if (this.#open.has(node) || this.#depth >= MAX_DEPTH) return UNKNOWN;
    this.#open.add(node);
    this.#depth++;
    const values = work();
    this.#depth--;
    this.#open.delete(node);
    return values;
  }

  /** The names that a key can have. */
  keysOf(key: Node, computed: boolean, context: Context): (string | typeof ANY)[] {
    const name = nameOfKey(key, computed);
    if (name !== undefined) return [name];
    const keys = this.evaluate(key, context).map((value) =>
      value.kind === 'text' && !value.text.includes(GAP) ? value.text : ANY,
    );
    return keys.length === 0 || keys.includes(ANY) ? [ANY] : keys;
  }
}
