import type { Node } from 'oxc-parser';
import type { Source } from '../source/parse';
import type { Call } from '../source/scopes';
import { isNidana, type Sources } from '../source/sources';
import { contains, lastName } from '../source/syntax';
import { conventionalName } from './declarations';
import type { Evaluator } from './evaluator';
import { handedOver, isHarmless, possibleTopicsIn } from './handovers';
import { type Use, usesFor } from './use';
import { type Arguments, type Site, UNKNOWN, type Value } from './values';
import { EFFECTS, frameworkName, nidanaName, PART_MAKERS, UNIT_MAKERS } from './vocabulary';

/** A call or a `new`. */
export type CallSite = Site<Extract<Call['node'], { callee: Node }>>;

const HOOK = /^(use|inject)[A-Z]/;
const LOCAL_SPECIFIER = /^(\.|[@~]{1,2}\/|\$lib\b)/;

function importsNidana({ specifiers }: Source): boolean {
  return [...specifiers].some(isNidana);
}

/** Judges the calls of functions that cannot be looked into, by their names and their arguments. */
export class Guesser {
  readonly #evaluator: Evaluator;
  readonly #sources: Sources;
  readonly #declaring: ReadonlySet<Source>;
  /** The calls in each file that declare a topology, a service, a store or a resource. */
  readonly #declarations = new Map<Source, Call[]>();

  /** `declaring` are the files that the config's modules import. There, an unknown `publish` is taken for a service's. */
  constructor(evaluator: Evaluator, sources: Sources, declaring: ReadonlySet<Source>) {
    this.#evaluator = evaluator;
    this.#sources = sources;
    this.#declaring = declaring;
  }

  /** The topics that a call gives to a function that cannot be looked into. */
  handedTo(site: CallSite, callees: readonly Value[], args: Arguments): Use[] {
    const { node, source } = site;
    // Outside a component, a function that is passed in is most likely of a service's context or a topology's builder.
    if (!source.hasMarkup && callees.some(({ kind }) => kind === 'parameter')) return [];
    if (callees.some(isHarmless) || this.isWiring(site)) return [];
    const values = node.arguments.flatMap((argument, index) =>
      argument.type === 'SpreadElement' ? this.#evaluator.evaluate(argument.argument, site) : args(index),
    );
    return handedOver(possibleTopicsIn(values, this.#evaluator), site);
  }

  /** Uses by a function that cannot be looked into: a method of what may be a bus, or a hook that is out of reach. */
  usesBy(site: CallSite, callees: readonly Value[], args: Arguments): Use[] {
    const { node, source } = site;
    const name = lastName(node.callee);
    const [argument] = node.arguments;
    const effect = EFFECTS.get(`Bus.${name}`);
    if (effect && argument) {
      if (this.isWiring(site)) return [];
      // A bus's `subscribe` takes a topic and a listener. With one argument, it is an Observable's or a store's.
      if (name === 'subscribe' && node.arguments.length === 1 && argument.type !== 'SpreadElement') return [];
      const isCalledBus =
        node.callee.type === 'MemberExpression' &&
        /^[$#_]?bus$/.test(lastName(node.callee.object)) &&
        this.#knowsNidana(source);
      // Another library's bus takes a string, a callback or a message.
      const values = args(0).filter(({ kind }) => !['text', 'function', 'literal', 'class'].includes(kind));
      return values.length > 0
        ? usesFor(this.#evaluator, values, {
            access: effect.access,
            named: { ...site, node: argument },
            site,
            doubtful: !isCalledBus,
          })
        : [];
    }
    if (!HOOK.test(name) || callees.some((callee) => frameworkName(callee) !== undefined && callee.address))
      return [];
    const isMissing = callees.some(
      (callee) =>
        callee.kind === 'package' &&
        LOCAL_SPECIFIER.test(callee.specifier) &&
        !callee.address?.from.targets.has(callee.specifier),
    );
    const getsTopic = node.arguments.some((_, index) =>
      args(index).some((value) => value.kind === 'declared' && conventionalName(value) !== undefined),
    );
    return isMissing || getsTopic
      ? usesFor(this.#evaluator, UNKNOWN, { access: 'reads', named: site, site, doubtful: false })
      : [];
  }

  /** Whether a file imports Nidana, or a file that does, such as a feature's topics. */
  #knowsNidana(source: Source): boolean {
    const imported = [...source.targets.values()].flatMap((path) => this.#sources.files.get(path) ?? []);
    return [source, ...imported].some(importsNidana);
  }

  /** Whether code is part of a module or of a declaration. What that does with topics is in the graph already. */
  isWiring({ node, source }: Site): boolean {
    if (this.#declaring.has(source) && !source.hasMarkup) return true;
    if (!this.#declarations.has(source)) {
      const declares = (call: Call): boolean =>
        this.#evaluator
          .calleesOf(call, source)
          .some((callee) => [...PART_MAKERS, ...UNIT_MAKERS].includes(nidanaName(callee) ?? ''));
      this.#declarations.set(source, source.calls.filter(declares));
    }
    return this.#declarations.get(source)!.some((call) => call.node !== node && contains(call.node, node));
  }
}
