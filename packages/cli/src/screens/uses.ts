import type { Class, Node } from 'oxc-parser';
import type { Source } from '../source/parse';
import type { Call } from '../source/scopes';
import { countUpTo } from '../source/script';
import { contains } from '../source/syntax';
import { type Finder, usesOfCall } from './call-uses';
import type { Evaluator } from './evaluator';
import type { Guesser } from './guesses';
import { givesTopics, handedOver, possibleTopicsIn } from './handovers';
import { suppliersOf } from './suppliers';
import { inherited, type Use, usesFor } from './use';
import type { Arguments, Site, Value } from './values';
import { EFFECTS, nidanaName } from './vocabulary';

/** Finds what the calls of a file do with topics, also by way of the functions that they call. */
export class UseFinder implements Finder {
  readonly evaluator: Evaluator;
  readonly guesser: Guesser;
  readonly #byCall = new Map<Call, readonly Use[]>();
  readonly #byFunction = new Map<Node, readonly Use[]>();
  /** Where the calls of each file start, in ascending order. */
  readonly #starts = new Map<Source, number[]>();
  /** The uses of a parameter for which some caller's argument has been put in. */
  readonly #passedOn = new Set<Use>();

  constructor(evaluator: Evaluator, guesser: Guesser) {
    this.evaluator = evaluator;
    this.guesser = guesser;
  }

  /** The uses of some files. A use of a parameter counts for those who pass the argument, and is left if none does. */
  usesOf(sources: Iterable<Source>): Use[] {
    const uses = [...sources].flatMap((source) => [
      ...source.calls.flatMap((call) => this.#ofCall(call, source)),
      ...this.#suppliedTo(source),
    ]);
    // A call of a function in the same file adds nothing, since the file has that function's uses already.
    return uses.filter(
      (use) =>
        !this.#passedOn.has(use) &&
        (use.access !== 'hands over' || givesTopics(use.value)) &&
        (use.named.source !== use.site.source || contains(use.site.node, use.named.node)),
    );
  }

  #ofCall(call: Call, source: Source): readonly Use[] {
    if (!this.#byCall.has(call)) {
      // A function that calls itself finds this entry, which ends the search.
      this.#byCall.set(call, []);
      const uses = usesOfCall(this, { node: call.node, scope: call.scope, source });
      this.#byCall.set(call, uses);
    }
    return this.#byCall.get(call)!;
  }

  /** The uses inside a function, a class or a component file. */
  #inside({ node, source }: Site): readonly Use[] {
    const known = this.#byFunction.get(node);
    if (known) return known;
    if (!this.#starts.has(source))
      this.#starts.set(
        source,
        source.calls.map((call) => call.node.start),
      );
    const starts = this.#starts.get(source)!;
    const calls = source.calls.slice(countUpTo(starts, node.start - 1), countUpTo(starts, node.end - 1));
    const seen = new Map<Node, Set<Value>>();
    // Hooks that share a hook would otherwise multiply its uses at each level.
    const uses = calls
      .flatMap((call) => this.#ofCall(call, source))
      .filter(({ named, value }) => {
        const values = seen.get(named.node) ?? new Set();
        const isNew = !values.has(value);
        seen.set(named.node, values.add(value));
        return isNew;
      });
    this.#byFunction.set(node, uses);
    return uses;
  }

  invoke(callee: Value, args: Arguments, site: Site, onlyPassed: boolean): Use[] {
    const effect = EFFECTS.get(nidanaName(callee) ?? '');
    if (effect) {
      const values = this.evaluator.follow(args(effect.index), effect.prop ? [effect.prop] : []);
      const named = ('arguments' in site.node && site.node.arguments[effect.index]) || site.node;
      return usesFor(this.evaluator, values, {
        access: effect.access,
        named: { ...site, node: named },
        site,
        doubtful: false,
      });
    }
    if (callee.kind === 'class')
      return onlyPassed ? [] : this.#ofClass(callee.site, new Set()).flatMap((use) => inherited(use, site));
    if (callee.kind !== 'function') return [];

    const uses = this.#inside(callee.site).flatMap((use) => {
      const { value, access, doubtful } = use;
      if (value.kind !== 'parameter') return onlyPassed ? [] : inherited(use, site);
      const owner = this.#argumentsFor(value.owner, callee.site, args);
      if (!owner) return [];
      this.#passedOn.add(use);
      const passed = this.evaluator
        .follow(owner(value.index), value.steps)
        .filter(({ kind }) => kind !== 'nothing');
      const named =
        ('arguments' in site.node && !onlyPassed && site.node.arguments[value.index]) || site.node;
      if (access === 'hands over')
        return this.guesser.isWiring(site) ? [] : handedOver(possibleTopicsIn(passed, this.evaluator), site);
      return passed.length > 0
        ? usesFor(this.evaluator, passed, { access, named: { ...site, node: named }, site, doubtful })
        : [];
    });
    // A function that is seen to use a topic may also keep it in a cache or a log. That hides no dependency.
    return uses.filter(
      ({ access, value }) =>
        access !== 'hands over' || !uses.some((other) => other.access !== access && other.value === value),
    );
  }

  /** The arguments that a function got: in this call, or in the one that made the function which is called now. */
  #argumentsFor(owner: Node, callee: Site, args: Arguments): Arguments | undefined {
    if (owner === callee.node) return args;
    let { frame } = callee;
    while (frame && frame.owner !== owner) frame = frame.outer;
    return frame?.args;
  }

  /** An injected class is Angular's custom hook. It has the uses of its base class and of what it injects too. */
  #ofClass(site: Site<Class>, seen: Set<Node>): Use[] {
    if (seen.has(site.node)) return [];
    seen.add(site.node);
    return [
      ...this.#inside(site),
      ...suppliersOf(this.evaluator, site).flatMap(({ supplier }) => this.#ofClass(supplier, seen)),
    ];
  }

  /** The uses that the classes of a file get from their base classes and their constructors' parameters. */
  #suppliedTo(source: Source): Use[] {
    return [...source.members.keys()].flatMap((node) => {
      const site = { node, source, scope: source.top };
      return suppliersOf(this.evaluator, site).flatMap(({ supplier, node: at }) =>
        supplier.source === source
          ? []
          : this.#ofClass(supplier, new Set([node])).flatMap((use) => inherited(use, { ...site, node: at })),
      );
    });
  }
}
