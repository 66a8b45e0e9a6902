// The app of the frozen log. It has every kind of note and value that the format knows.
import { Rows } from '../src/extension';
import { eventTopic, mergeMap, replayTopic, stateTopic, tableTopic, topology } from '../src/index';

export function sampleApp(price = async (id: string) => id.length) {
  const loggedOut = eventTopic({ name: 'sample.logged-out' });
  const expired = eventTopic({ name: 'sample.expired' });
  const topics = {
    loggedOut,
    added: eventTopic<{ id: string; quantity: number }>({ name: 'sample.added' }),
    lines: tableTopic<string, number>({ name: 'sample.lines', resetOn: [loggedOut] }),
    count: stateTopic({ name: 'sample.count', initial: 0, internal: true }),
    spent: stateTopic({ name: 'sample.spent', initial: 0, resetOn: [loggedOut] }),
    ids: stateTopic({ name: 'sample.ids', initial: [...'mnopqrstuvwxyz'] }),
    recent: replayTopic<string>({ name: 'sample.recent', bufferSize: 2 }),
    seen: stateTopic({ name: 'sample.seen', initial: '' }),
    draft: stateTopic({ name: 'sample.draft', initial: '', ephemeral: true }),
    token: stateTopic({ name: 'sample.token', initial: '', sensitive: true, resetOn: [expired] }),
    signedIn: stateTopic({ name: 'sample.signed-in', initial: false, sensitive: false }),
    priced: eventTopic<number>({ name: 'sample.priced' }),
    odd: eventTopic<unknown>({ name: 'sample.odd' }),
  };
  const { added, lines, count, spent, ids, recent, seen, token, signedIn } = topics;
  const cart = topology('sample.cart', ({ read, write, reduceInto }) => {
    reduceInto(lines, read(added), (all, { id, quantity }) => {
      if (quantity === 0) throw new Error('No quantity.');
      return all.set(id, quantity);
    });
    const id = read(added).map((line) => line.id);
    write(
      count,
      read(lines).map((all) => all.sum((quantity) => quantity)),
    );
    const prices = id.pipe(mergeMap(price));
    write(
      spent,
      prices.scan((sum, amount) => sum + amount, 0),
    );
    write(topics.priced, prices);
    write(recent, id);
    reduceInto(ids, id, (all, next) => [...all, next]);
  });
  const auth = topology('sample.auth', ({ read, write }) => {
    write(signedIn, read(token).map(Boolean));
    write(
      expired,
      read(token)
        .filter((text) => text === 'old')
        .map(() => undefined),
    );
  });
  const page = topology('sample.page', ({ read, reduceInto }) =>
    reduceInto(seen, read(recent), (all, id) => all + id),
  );
  const oddValues = () => [
    [undefined, null, -0, NaN, 7n, new Date(0), /a/g, new URL('https://example.com/')],
    new Map([[1, new Set(['a'])]]),
    new Rows().set('a', 1),
    Object.assign(new RangeError('Far.'), { status: 416 }),
  ];
  return { topics, topologies: [cart, auth, page], oddValues };
}
