import { createBus, eventTopic, stateTopic, tableTopic, topology } from '@nidana/core';
import { amountOf, type Duellist, FEW_ROWS, indexAt, MANY_ROWS, rowId } from '../duels';
import * as w from '../workloads';
import { App } from './nidana';

function rows(count: number): w.Library[w.Workload] {
  return (listener) => {
    const ids = w.range(count).map(rowId);
    const table = tableTopic<string, w.Count>({ name: 'rows', initial: ids.map((id) => [id, w.ZERO]) });
    const bumped = eventTopic<string>({ name: 'bumped' });
    const total = stateTopic({ name: 'total', initial: w.ZERO });
    const owner = topology('rows', ({ read, reduceInto, write }) => {
      reduceInto(table, read(bumped), (all, id) => all.update(id, (row) => w.increment(row!)));
      write(
        total,
        read(table).map((all) => ({ n: all.sum(amountOf) })),
      );
    });
    const bus = createBus({ topologies: [owner] }).start();
    const shown: unknown[] = [];
    ids.forEach((id, index) => bus.subscribe(table.row(id), (row) => void (shown[index] = row)));
    bus.subscribe(total, listener());
    return (step) => bus.publish(bumped, ids[indexAt(step, count)]!);
  };
}

/** The duels on Nidana. */
export const nidanaDuels: Duellist = {
  manyRows: rows(MANY_ROWS),
  fewRows: rows(FEW_ROWS),
  shared(listener) {
    const app = new App();
    const shared = app.reduce(app.event(), w.ZERO, w.add);
    const all = w.range(w.FEATURES).map(() => {
      const added = app.event();
      return { added, view: app.join([app.reduce(added, w.ZERO, w.add), shared], w.sum) };
    });
    const bus = app.start(
      all.map(({ view }) => view),
      listener,
    );
    return (step) => bus.publish(all[indexAt(step, w.FEATURES)]!.added, 1);
  },
  request(listener) {
    const app = new App();
    const features = w.range(w.FEATURES).map(() => {
      const added = app.event();
      return { added, count: app.reduce(added, w.ZERO, w.add) };
    });
    const { added, count } = features[w.ACTIVE_FEATURE]!;
    const hear = listener();
    return (step) => {
      const bus = createBus({ topologies: app.topologies }).start();
      bus.publish(added, step);
      hear(bus.getCurrentValue(count));
      bus.shutdown();
    };
  },
};
