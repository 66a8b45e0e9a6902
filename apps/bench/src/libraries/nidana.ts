import {
  type Bus,
  combine,
  createBus,
  eventTopic,
  type EventTopic,
  stateTopic,
  type StateTopic,
  topology,
  type Topology,
} from '@nidana/core';
import * as w from '../workloads';

/** Declares an app with a topic and a topology for every value. */
export class App {
  readonly topologies: Topology[] = [];

  event<T = number>(): EventTopic<T> {
    return eventTopic({ name: `event-${this.topologies.length}` });
  }

  reduce<S, E>(event: EventTopic<E>, initial: S, reducer: (state: S, event: E) => S): StateTopic<S> {
    const topic = this.state(initial);
    this.topologies.push(
      topology(topic.name, ({ read, reduceInto }) => reduceInto(topic, read(event), reducer)),
    );
    return topic;
  }

  map<S, R>(source: StateTopic<S>, initial: R, transform: (value: S) => R): StateTopic<R> {
    const topic = this.state(initial);
    this.topologies.push(
      topology(topic.name, ({ read, write }) => write(topic, read(source).map(transform))),
    );
    return topic;
  }

  join<Values extends unknown[]>(
    sources: { [K in keyof Values]: StateTopic<Values[K]> },
    join: (...values: Values) => w.Count,
  ): StateTopic<w.Count> {
    const topic = this.state(w.ZERO);
    const joinAll = join as (...values: unknown[]) => w.Count;
    this.topologies.push(
      topology(topic.name, ({ read, write }) => write(topic, combine(...sources.map(read), joinAll))),
    );
    return topic;
  }

  /** Starts a bus with a subscriber for each of `watched`. */
  start(
    watched: StateTopic<w.Count>[],
    listener: () => (value: w.Count) => void,
    prepare?: (bus: Bus) => void,
  ): Bus {
    const bus = createBus({ topologies: this.topologies }).start();
    for (const topic of watched) bus.subscribe(topic, listener());
    prepare?.(bus);
    return bus;
  }

  private state<T>(initial: T): StateTopic<T> {
    return stateTopic({ name: `state-${this.topologies.length}`, initial });
  }
}

/** The workloads on Nidana. `prepare` can add an observer to each bus. */
export function nidanaWith(prepare?: (bus: Bus) => void, features = w.FEATURES): w.Library {
  /** A workload in which each step adds 1 to a counter, and `derive` says what is watched. */
  const counter =
    (derive: (app: App, count: StateTopic<w.Count>) => StateTopic<w.Count>[]): w.Library[w.Workload] =>
    (listener) => {
      const app = new App();
      const added = app.event();
      const bus = app.start(derive(app, app.reduce(added, w.ZERO, w.add)), listener, prepare);
      return () => bus.publish(added, 1);
    };

  return {
    reducer: counter((_app, count) => [count]),
    subscribers: counter((_app, count) => w.range(w.SUBSCRIBERS).map(() => count)),
    chain: counter((app, count) => [
      w.range(w.CHAIN).reduce((last) => app.map(last, w.ZERO, w.increment), count),
    ]),
    diamond: counter((app, count) => [
      app.join(
        w.range(w.DIAMOND).map(() => app.map(count, w.ZERO, w.increment)),
        w.sum,
      ),
    ]),
    bailOut: counter((app, count) => {
      const page = app.map(count, 0, w.pageOf);
      return w.range(w.VIEWS).map(() => app.map(page, w.ZERO, w.pageView));
    }),
    features(listener) {
      const app = new App();
      const all = w.range(features).map(() => {
        const added = app.event();
        return { added, view: app.map(app.reduce(added, w.ZERO, w.add), w.ZERO, w.increment) };
      });
      const bus = app.start(
        all.map(({ view }) => view),
        listener,
        prepare,
      );
      const { added } = all[w.ACTIVE_FEATURE % features]!;
      return () => bus.publish(added, 1);
    },
    cart(listener) {
      const app = new App();
      const changed = app.event<w.QuantityChange>();
      const lines = app.reduce(changed, w.CART, w.setQuantity);
      const bus = app.start(
        [app.join([lines, app.map(lines, w.ZERO, w.totalOf)], w.cartView)],
        listener,
        prepare,
      );
      return (step) => bus.publish(changed, w.changeAt(step));
    },
    form(listener) {
      const app = new App();
      const fields = w.range(w.FIELDS).map(() => {
        const typed = app.event();
        return { typed, value: app.reduce(typed, w.ZERO, w.replace) };
      });
      const bus = app.start(
        [
          app.join(
            fields.map(({ value }) => value),
            w.sum,
          ),
        ],
        listener,
        prepare,
      );
      return (step) =>
        bus.batch(() => {
          for (const { typed } of fields) bus.publish(typed, step);
        });
    },
    broadcast(listener) {
      const app = new App();
      const ticked = app.event();
      const bus = app.start(
        w.range(w.VIEWS).map(() => app.reduce(ticked, w.ZERO, w.add)),
        listener,
        prepare,
      );
      return () => bus.publish(ticked, 1);
    },
  };
}

/** The workloads on buses with one observer, which only keeps the envelope. */
export function observedNidana(): w.Library {
  const kept: unknown[] = [];
  return nidanaWith((bus) => bus.addObserver({ onPublish: (_, envelope) => void (kept[0] = envelope) }));
}
