import type { Source } from '../source/parse';
import { type Binding, lookUp, type Origin } from '../source/scopes';
import type { Sources } from '../source/sources';
import type { Evaluator } from './evaluator';
import { PASSINGS } from './passings';
import {
  type Address,
  type Context,
  type Frame,
  isDirect,
  nidana,
  NOTHING,
  UNKNOWN,
  type Value,
  type Values,
} from './values';
import { isAutoImportable, nidanaName } from './vocabulary';

/** Follows variables to their values, through assignments, parameters, imports and exports. */
export class Variables {
  readonly #evaluator: Evaluator;
  readonly #sources: Sources;
  /** The values that do not depend on a call's arguments. Those that do are kept in the call's frame. */
  readonly #known = new Map<Binding, Values>();

  constructor(evaluator: Evaluator, sources: Sources) {
    this.#evaluator = evaluator;
    this.#sources = sources;
  }

  /** The values of the variable that a name means, or else of an automatic import, a prop or a global. */
  named(name: string, context: Context): Values {
    const binding = lookUp(name, context.scope);
    if (binding) return this.valuesOf(binding, context);
    if (name === 'undefined') return NOTHING;
    const { source } = context;
    const automatic = this.#autoImport(name);
    if (automatic) return automatic;
    // A Vue template sees its component's props as variables.
    if (source.definesProps && !PASSINGS.has(name) && !/^[A-Z_]/.test(name))
      return [{ kind: 'parameter', owner: source.program, index: 0, steps: [name] }];
    return [{ kind: 'package', specifier: '', steps: [name] }];
  }

  #autoImport(name: string): Values | undefined {
    for (const source of this.#sources.autoImported) {
      const isNamedAfterFile =
        source.exports.has('default') && source.path.replace(/(\/index)?\.\w+$/, '').endsWith(name);
      const values =
        this.exportOf(source, name) ??
        (isNamedAfterFile && name.startsWith('use') ? this.exportOf(source, 'default') : undefined);
      if (values) return values;
    }
    return isAutoImportable(name) ? [nidana(name)] : undefined;
  }

  /** All that is ever assigned to a variable. Where that tells little, its type annotation decides. */
  valuesOf(binding: Binding, context: Context): Values {
    const { source } = context;
    // Only the frames of functions around the variable have a say in its value.
    const { owner } = binding.scope;
    let frame = owner && context.frame;
    while (frame && !(frame.owner.start <= owner!.start && owner!.end <= frame.owner.end))
      frame = frame.outer;
    const known = frame?.known ?? this.#known;
    if (known.has(binding)) return known.get(binding)!;
    // A variable that is defined by itself finds this entry, which ends the search.
    known.set(binding, []);
    const here = { source, scope: binding.scope, frame };
    const assigned = binding.origins.flatMap((origin) => this.valuesFrom(origin, here));
    const isOpaque = assigned.every(({ kind }) => kind !== 'class' && kind !== 'literal');
    const typed = isOpaque ? this.#evaluator.typed(binding.type, here) : [];
    const values = this.#addressed(
      typed.length > 0 ? typed : binding.origins.length > 0 ? assigned : UNKNOWN,
      binding,
      source,
    );
    known.set(binding, values);
    return values;
  }

  /** Gives the values of an exported variable its address, unless they have one that needs no call. */
  #addressed(values: Values, binding: Binding, source: Source): Values {
    const name = source.exportNames.get(binding);
    if (name === undefined) return values;
    const address: Address = { from: source, steps: [name] };
    return values.map((value) =>
      isDirect(value.address) || value.kind === 'module' ? value : { ...value, address },
    );
  }

  /** The values that one assignment, import or parameter gives. */
  valuesFrom(origin: Origin, { source, frame }: Context): Values {
    if (origin.kind === 'expression')
      return this.#evaluator.follow(
        this.#evaluator.evaluate(origin.node, { source, scope: origin.scope, frame }),
        origin.steps,
      );
    if (origin.kind === 'import') {
      // Nuxt's name for all that it imports automatically.
      const automatic = origin.specifier === '#imports' && this.#autoImport(String(origin.steps[0]));
      return automatic || this.#evaluator.follow(this.moduleOf(source, origin.specifier), origin.steps);
    }
    let call: Frame | undefined = frame;
    while (call && call.owner !== origin.owner) call = call.outer;
    return call
      ? this.#evaluator.follow(call.args(origin.index), origin.steps)
      : [{ ...origin, kind: 'parameter' }];
  }

  /** The file or the package that an import names. */
  moduleOf(from: Source, specifier: string): Values {
    const source = this.#sources.files.get(from.targets.get(specifier) ?? '');
    if (source) return [{ kind: 'module', source }];
    return [
      {
        kind: 'package',
        specifier: specifier === '#imports' ? 'vue' : specifier,
        steps: [],
        address: { from, specifier, steps: [] },
      },
    ];
  }

  /** What a module exports under a name, if it has that export. */
  exportOf(source: Source, name: string): Values | undefined {
    if (name === 'default' && source.isComponent)
      return [{ kind: 'function', site: { node: source.program, source, scope: source.top } }];
    const files = new Set([source]);
    const packages: Value[] = [];
    for (const file of files) {
      const binding = file.exports.get(name);
      if (binding) return this.valuesOf(binding, { source: file, scope: file.top });
      if (name === 'default') return undefined;
      for (const each of file.reexports.flatMap((specifier) => this.moduleOf(file, specifier))) {
        if (each.kind === 'module') files.add(each.source);
        else packages.push(each);
      }
    }
    // Packages are not parsed, so a name that no file exports is taken to be a package's, and Nidana's by preference.
    const likeliest = packages.find((each) => nidanaName(each) !== undefined) ?? packages[0];
    if (!likeliest) return undefined;
    const address = packages.length > 1 ? { from: source, steps: [] } : likeliest.address;
    return this.#evaluator.follow([{ ...likeliest, address }], [name]);
  }
}
