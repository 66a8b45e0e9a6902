import {
  eventTopic,
  type EventTopic,
  type Scope,
  service,
  type Service,
  stateTopic,
  type StateTopic,
  topology,
  type Topology,
} from '@nidana/core';
import { resetOnUserChange, resetWith, selectionOf } from '@nidana/core/extension';
import { type Cache, emptyCache } from './cache/cache';
import type { Change } from './cache/list';
import { isAnotherUsers, snapshotGuard } from './cache/owner';
import { concernedViews, selectView, type ViewState } from './cache/select';
import { digest } from './digest';
import { help } from './misuse';
import type { Settings } from './options';
import { keyOfTarget, type Target } from './query';
import type { Topics, ViewRequest } from './topics';

/**
 * One list, item or query to show. Pass it to `useView` or `bus.acquire`, and its data stays loaded while it is
 * active.
 */
export interface View<Data, Meta = unknown, Details = unknown> extends Service {
  readonly state: StateTopic<ViewState<Data, Meta, Details>>;
  /** Fetches again, however fresh the data is. */
  readonly refresh: EventTopic<void>;
  /** Appends the next page, if there is one. */
  readonly loadMore: EventTopic<void>;
  /** Private. What `state` will show once the view is held, from the topics that `read` gives. It changes nothing. */
  readonly '~peek'?: (read: <T>(topic: StateTopic<T>) => T) => ViewState<Data, Meta, Details>;
}

/** The options of `list` and `item`. */
export interface ViewOptions {
  /** The scope in which the view is active. The default is `'page'`. */
  readonly scope?: Scope;
}

/** Declares the view of a target. Equal arguments give equal names, which a bus takes for one view. */
export function defineView(
  settings: Settings,
  topics: Topics,
  checks: readonly Topology[],
  target: Target,
  { scope = 'page' }: ViewOptions,
): View<unknown> {
  const key = keyOfTarget(target);
  // A key is `item:` or `list:`, and then the id or the query.
  const text = key.slice(5);
  const stem = `${settings.name}.${key.slice(0, 4)}(${settings.sensitive ? digest(text) : text})`;
  const name = scope === 'page' ? stem : `${stem}@${scope}`;
  const traits = { ephemeral: true, sensitive: settings.sensitive };
  const select = (current: Cache, previous?: ViewState<unknown>, change?: Change): ViewState<unknown> =>
    selectView(settings, target, current, previous, change);
  const initial = select(emptyCache());
  const guard = { '~guard': settings.user && snapshotGuard(settings.user, topics.cache) };
  const state = stateTopic({
    name: `${name}.state`,
    initial,
    resetOn: topics.cache.resetOn,
    ...guard,
    ...traits,
  });
  const refresh = eventTopic({ name: `${name}.refresh`, ...traits });
  const loadMore = eventTopic({ name: `${name}.load-more`, ...traits });

  // A topology, so that cached data is in `state` by the time the view's activation returns.
  const projection = topology(name, { scope, key: name }, ({ read, write }) => {
    write(state, read(selectionOf(topics.cache, `${stem}.cached`, key, select, concernedViews)));
  });

  const reads = [refresh, loadMore, topics.started, topics.cache, state, settings.user].filter(
    (topic) => !!topic,
  );
  const holder = service(
    name,
    { scope, key: name, reads, writes: [topics.requests], topologies: [projection, ...checks] },
    (context) => {
      const ask = (type: ViewRequest['type']): void =>
        context.publish(topics.requests, { type, view: name, target });
      context.on(refresh, () => ask('refresh'));
      context.on(loadMore, () => ask('load-more'));
      context.on(topics.started, () => ask('hold'));
      ask('hold');
      help()?.checkService(context, settings.name, name, () => context.get(topics.cache).entries.get(key));
      return () => {
        // The cache outlives this view, and so does its state if that has a subscriber. No topology resets them from
        // now on, so they are tied to the user here, or they could show one user's data to the next.
        if (settings.user) resetOnUserChange(context, topics.cache, settings.user);
        resetWith(context, state, topics.cache);
        ask('release');
      };
    },
  );
  const peek: View<unknown>['~peek'] = (read) =>
    settings.user && isAnotherUsers(read(settings.user), read(topics.cache))
      ? initial
      : select(read(topics.cache));
  return Object.freeze({ ...holder, state, refresh, loadMore, '~peek': peek });
}
