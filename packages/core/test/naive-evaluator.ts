import { mix, passes, trips } from './random-graph';

/**
 * The delivery rules with none of the bus's machinery: every wave recomputes every statement of every active
 * topology, topic by topic. A stream is a function from a wave to the list of its values in that wave.
 */
export function naiveEvaluator(graph) {
  const values = graph.map(({ isState }) => (isState ? 0 : undefined));
  const active = new Map();
  let faults = 0;

  function stream({ op, n, pick, of = [] }, at) {
    const inputs = of.map((inner) => stream(inner, at));
    const latest = [];
    let memory = op === 'scan' ? 0 : undefined;
    return (wave, isNew) => {
      const [a, b] = inputs.map((input) => input(wave, isNew));
      [a, b].forEach((list, side) => list?.length && (latest[side] = list.at(-1)));
      const withPrevious = (fn) =>
        a.flatMap((value) => {
          const before = memory;
          memory = value;
          return fn(before, value);
        });
      switch (op) {
        case 'read': {
          const from = pick % at;
          return isNew && graph[from].isState ? [values[from]] : wave.messages[from];
        }
        case 'map':
          return a.map((value) => mix(n)(value));
        case 'filter':
          return a.filter(passes(n));
        case 'throw':
          return a.flatMap((value) => {
            try {
              return [trips(n)(value)];
            } catch {
              faults++;
              return [];
            }
          });
        case 'scan':
          return a.map((value) => (memory = mix(n)(memory, value)));
        case 'distinct':
          return withPrevious((before, value) => (before === value ? [] : [value]));
        case 'pairwise':
          return withPrevious((before, value) => (before === undefined ? [] : [mix(n)(before, value)]));
        case 'merge':
          return [...a, ...b];
        case 'combine':
          return a.length + b.length > 0 && 0 in latest && 1 in latest ? [mix(n)(...latest)] : [];
        case 'latest':
          return 1 in latest ? a.map((value) => mix(n)(value, latest[1])) : [];
        default: {
          const from = pick % graph.length;
          const sample = graph[from].isState ? wave.before[from] : memory;
          wave.atEnd.push(() => (memory = wave.messages[from].at(-1) ?? memory));
          return sample === undefined ? [] : a.map((value) => mix(n)(value, sample));
        }
      }
    };
  }

  function run(messages, newOwners) {
    const wave = { messages, before: [...values], atEnd: [] };
    graph.forEach(({ isState }, at) => {
      for (const [id, statements] of [...active].sort(([x], [y]) => x - y)) {
        for (const { reduce, evaluate } of statements[at]) {
          for (const value of evaluate(wave, newOwners.includes(id))) {
            if (isState) values[at] = reduce ? mix(1)(values[at], value) : value;
            else messages[at].push(value);
          }
        }
      }
      if (isState && values[at] !== wave.before[at]) messages[at].push(values[at]);
    });
    for (const task of wave.atEnd) task();
    return { messages, values: [...values], faults };
  }

  return {
    activate(ids) {
      for (const id of ids) {
        const own = ({ statements }, at) =>
          statements
            .filter(({ owner }) => owner === id)
            .map(({ reduce, expression }) => ({ reduce, evaluate: stream(expression, at) }));
        active.set(id, graph.map(own));
      }
      return run(
        graph.map(() => []),
        ids,
      );
    },
    publish: (root, value) =>
      run(
        graph.map((_, at) => (at === root ? [value] : [])),
        [],
      ),
  };
}
