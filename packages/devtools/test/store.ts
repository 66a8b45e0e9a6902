import {
  combine,
  createBus,
  eventTopic,
  replayTopic,
  service,
  stateTopic,
  tableTopic,
  topology,
} from '@nidana/core';

const emptyCart = () => ({ items: [] });
const addItem = (cart, item) => {
  if (item.name === 'broken') throw new Error('This item has no price.');
  return { items: [...cart.items, item] };
};
const totalOf = (cart, discount) => cart.items.reduce((sum, { price }) => sum + price, 0) - discount;
const restart = () => 0;
const toLogin = () => '/login';

/** A small store in which a logout has four reactions, one of them after an `await`. */
export function createStore() {
  const topics = {
    password: eventTopic({ name: 'auth.password', sensitive: true }),
    token: stateTopic({ name: 'auth.token', initial: 'SECRET-initial' }),
    loggedOut: eventTopic({ name: 'auth.logged-out', description: 'The user has left.' }),
    itemAdded: eventTopic({ name: 'cart.item-added' }),
    cart: stateTopic({ name: 'cart.state', initial: emptyCart }),
    discount: stateTopic({ name: 'checkout.discount', initial: 0 }),
    total: stateTopic({ name: 'checkout.total', initial: 0 }),
    step: stateTopic({ name: 'onboarding.step', initial: 3 }),
    route: replayTopic({ name: 'navigation.requested', bufferSize: 2 }),
    socket: stateTopic({ name: 'live.status', initial: 'open' }),
  };
  const { password, token, loggedOut, itemAdded, cart, discount, total, step, route, socket } = topics;
  const bus = createBus({
    onError: () => undefined,
    onDiagnostic: () => undefined,
    topologies: [
      topology('auth', ({ read, write }) => write(token, read(password))),
      topology('cart', ({ read, reduceInto }) => {
        reduceInto(cart, read(itemAdded), addItem);
        reduceInto(cart, read(loggedOut), emptyCart);
      }),
      topology('checkout', ({ read, write }) => write(total, combine(read(cart), read(discount), totalOf))),
      topology('onboarding', ({ read, reduceInto }) => reduceInto(step, read(loggedOut), restart)),
      topology('navigation', ({ read, write }) => write(route, read(loggedOut).map(toLogin))),
    ],
    services: [
      service('live', { reads: [loggedOut], writes: [socket] }, ({ on }) => {
        on(loggedOut, async (_, { publish }) => {
          await new Promise((resolve) => setTimeout(resolve));
          publish(socket, 'closed');
        });
      }),
    ],
  }).start();
  return { bus, ...topics };
}

/** An app whose one state is reset by a logout. */
export function createNotes() {
  const loggedOut = eventTopic({ name: 'auth.logged-out' });
  const noted = eventTopic({ name: 'notes.noted' });
  const text = stateTopic({ name: 'notes.text', initial: '', resetOn: [loggedOut] });
  const notes = topology('notes', ({ read, write }) => write(text, read(noted)));
  return { bus: createBus({ topologies: [notes] }).start(), loggedOut, noted };
}

/** An app with one table, which `edit` changes. */
export function createStock(length: number, options = {}) {
  const edited = eventTopic({ name: 'stock.edited' });
  const initial = Array.from({ length }, (_, id) => [`sku-${id}`, { count: id }]);
  const table = tableTopic({ name: 'stock.rows', initial, ...options });
  const stock = topology('stock', ({ read, reduceInto }) =>
    reduceInto(table, read(edited), (all, change) => change(all)),
  );
  const bus = createBus({ topologies: [stock] }).start();
  return { bus, table, edit: (change) => bus.publish(edited, change) };
}

/** An app with 50 topics in each feature, every feature reading a few topics of others. */
export function createLargeApp(features: number) {
  const names = Array.from({ length: features * 25 }, (_, at) => [`feature-${Math.floor(at / 25)}`, at % 25]);
  const events = names.map(([feature, index]) => eventTopic({ name: `${feature}.event-${index}` }));
  const states = names.map(([feature, index]) =>
    stateTopic({ name: `${feature}.state-${index}`, initial: null }),
  );
  const topologies = names.map(([feature, index], at) =>
    topology(`${feature}.owner-${index}`, ({ read, write }) => {
      write(states[at], read(events[at]));
      if (index < 4 && at >= 25)
        write(
          states[at],
          read(states[(at * 7919) % (at - index - 1)]).filter(() => false),
        );
    }),
  );
  return { bus: createBus({ topologies }).start(), events };
}

/** An app in which a search reaches its results, and a badge, only through two internal topics. */
export function createLibrary() {
  const searched = eventTopic({ name: 'search.submitted' });
  const facts = eventTopic({ name: 'books.facts', internal: true });
  const cache = stateTopic({ name: 'books.cache', initial: '', internal: true });
  const swept = eventTopic({ name: 'books.swept', internal: true });
  const results = stateTopic({ name: 'books.results', initial: { page: 1, text: '' } });
  const badge = stateTopic({ name: 'header.badge', initial: 0 });
  const keep = (text) => {
    if (text === 'broken') throw new Error('The index is damaged.');
    return text;
  };
  const bus = createBus({
    onError: () => undefined,
    topologies: [
      topology('books.intake', ({ read, write }) => write(facts, read(searched))),
      topology('books.keeper', ({ read, write }) => write(cache, read(facts).map(keep))),
      topology('books.view', ({ read, write }) =>
        write(
          results,
          read(cache).map((text) => ({ page: 1, text })),
        ),
      ),
      topology('header', ({ read, write }) =>
        write(
          badge,
          read(results).map(({ text }) => text.length),
        ),
      ),
    ],
  }).start();
  return { bus, searched, facts, swept, badge };
}
