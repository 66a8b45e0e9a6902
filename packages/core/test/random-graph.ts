import fc from 'fast-check';
import { combine, eventTopic, merge, stateTopic, tableTopic, topology } from '../src/index';

/** Topics 0 and 1 are the events that the outside publishes to. Each later one is written from earlier ones. */
export const ROOTS = 2;

const small = fc.nat(6);
const { expression } = fc.letrec((tie) => {
  const unary = (op) => fc.record({ op: fc.constant(op), n: small, of: fc.tuple(tie('expression')) });
  const binary = (op) =>
    fc.record({ op: fc.constant(op), n: small, of: fc.tuple(tie('expression'), tie('expression')) });
  const read = fc.record({ op: fc.constant('read'), pick: fc.nat(50) });
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: read, weight: 5 },
      ...['map', 'filter', 'scan', 'distinct', 'pairwise', 'throw'].map(unary),
      ...['combine', 'combine', 'merge', 'latest'].map(binary),
      // Its sample may come from any topic, also from one further down.
      fc.record({ op: fc.constant('previous'), n: small, pick: fc.nat(50), of: fc.tuple(tie('expression')) }),
    ),
  };
});

const statement = fc.record({ expression, reduce: fc.boolean(), owner: fc.nat(3) });

/** A random acyclic graph as plain data, which the real bus and the naive evaluator both interpret. */
export const graphs = fc
  .array(
    fc.record({ isState: fc.boolean(), statements: fc.array(statement, { minLength: 1, maxLength: 3 }) }),
    {
      minLength: 1,
      maxLength: 8,
    },
  )
  .map((derived) => [
    ...Array.from({ length: ROOTS }, () => ({ isState: false, statements: [] })),
    ...derived.map(({ isState, statements }) => ({
      isState,
      statements: statements.map(({ expression, reduce, owner }) => ({
        expression,
        reduce: isState && reduce,
        owner: isState ? statements[0].owner : owner,
      })),
    })),
  ]);

// Small results make equal values, and so bail-outs, common.
export const mix =
  (n) =>
  (a, b = 0) =>
    (a * 3 + b * 2 + n) % 5;
export const passes = (n) => (value) => value !== n % 5;
export const trips = (n) => (value) => {
  if (value === n % 5) throw new Error('tripped');
  return value;
};

/** The same graph with each state as a row of a table, beside a row that counts the table's changes. */
function declareAsRows(graph) {
  const plain = declare(graph).topics;
  const tables = plain.map(
    ({ name, kind }) => kind === 'state' && tableTopic({ name, initial: [['value', 0]] }),
  );
  const topics = plain.map((topic, at) => (tables[at] ? tables[at].row('value') : topic));
  const inTables = ({ read, write, reduceInto }) => {
    const reduceRow = (row, stream, reduce) =>
      reduceInto(tables[topics.indexOf(row)], stream, (table, value) =>
        table.update('value', (old) => reduce(old, value)).update('writes', (count = 0) => count + 1),
      );
    const writeAny = (topic, stream) =>
      topic.kind === 'state' ? reduceRow(topic, stream, (_, value) => value) : write(topic, stream);
    return { read, write: writeAny, reduceInto: reduceRow };
  };
  return { topics, topologies: topologiesOf(graph, topics, inTables) };
}

/** The topics and topologies of a graph. */
export function declare(graph, asRows = false) {
  if (asRows) return declareAsRows(graph);
  const event = (at) => eventTopic({ name: `t${at}` });
  const topics = graph.map(({ isState, resetOn }, at) =>
    isState ? stateTopic({ name: `t${at}`, initial: 0, resetOn: resetOn?.map(event) }) : event(at),
  );
  return { topics, topologies: topologiesOf(graph, topics, (builder) => builder) };
}

/** The topologies of a graph over these topics. `adapt` can change what their statements do. */
export function topologiesOf(graph, topics, adapt) {
  return [0, 1, 2, 3].map((id) =>
    topology(`owner${id}`, (builder) => {
      const { read, write, reduceInto } = adapt(builder);
      const stream = ({ op, n, pick, of = [] }, at) => {
        const [a, b] = of.map((inner) => stream(inner, at));
        return {
          read: () => read(topics[pick % at]),
          map: () => a.map(mix(n)),
          throw: () => a.map(trips(n)),
          filter: () => a.filter(passes(n)),
          scan: () => a.scan(mix(n), 0),
          distinct: () => a.distinctUntilChanged(),
          pairwise: () => a.pairwise().map(([x, y]) => mix(n)(x, y)),
          combine: () => combine(a, b, mix(n)),
          merge: () => merge(a, b),
          latest: () => a.withLatestFrom(b, mix(n)),
          previous: () => a.withPreviousFrom(read(topics[pick % topics.length]), mix(n)),
        }[op]();
      };
      graph.forEach(({ statements }, at) => {
        for (const { expression, reduce } of statements.filter(({ owner }) => owner === id)) {
          if (reduce) reduceInto(topics[at], stream(expression, at), mix(1));
          else write(topics[at], stream(expression, at));
        }
      });
    }),
  );
}
