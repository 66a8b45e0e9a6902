// What `useView` shows, in any framework.
import { demand } from '../errors/misuse';
import { type Service, service, type StateTopic, stateTopic } from '../index';
import { SKIPPED_VIEW } from '../topic/skipped-view';

/** What the state of every view has. */
interface ViewStatus {
  readonly status: string;
}

/** A view of server data: a service that keeps it loaded, and the topic that shows it. */
export interface Viewable<State extends ViewStatus = ViewStatus> extends Service {
  readonly state: StateTopic<State>;
  /** Private. What `state` will show once the view is held. */
  '~peek'?(read: <T>(topic: StateTopic<T>) => T): State;
}

/** The options of `useView`. */
export interface UseViewOptions {
  /** While a new view is loading, goes on showing the data of the one before. */
  readonly keepPrevious?: boolean | undefined;
  /** How long a view stays active after the last holder has left, in ms. */
  readonly grace?: number | undefined;
}

const SKIPPED = {
  status: 'idle',
  data: undefined,
  meta: undefined,
  error: undefined,
  fetching: false,
  hasMore: false,
  isPrevious: false,
} as const;

/** What `useView` gives: a view's state, or the status `'idle'` for no view. */
export type ShownView<V> =
  V extends Viewable<infer State>
    ? State & {
        /** The data is that of the view before, because of `keepPrevious`. */
        readonly isPrevious: boolean;
      }
    : typeof SKIPPED;

/** The names of the parts of a {@link ShownView}. */
export type ViewField = keyof typeof SKIPPED;

// A view that does nothing stands for none, so that a binding needs no second way to hold and to read.
const IDLE: Viewable = /* @__PURE__ */ (() => ({
  ...service(SKIPPED_VIEW, { key: SKIPPED_VIEW }, () => undefined),
  state: stateTopic<ViewStatus>({ name: SKIPPED_VIEW, initial: SKIPPED, ephemeral: true }),
}))();

/** The view to hold and read for an argument of `useView`. */
export function viewOrIdle(view: Viewable | null | undefined): Viewable {
  demand(!view || view.state, 'useView()', 'a view');
  return view || IDLE;
}

/**
 * The view whose data to show while `view` is loading. `before` is what this function returned last time. A binding
 * subscribes to that view instead of copying its data, so that a reset takes the data off the screen.
 */
export function keptView(
  view: Viewable,
  state: ViewStatus,
  before: Viewable | undefined,
  options?: UseViewOptions,
): Viewable {
  return (options?.keepPrevious && state.status === 'loading' && before) || view;
}

/** What to show, given the states of a view and of its {@link keptView}. */
export function showView(state: ViewStatus, kept: ViewStatus): Readonly<Record<ViewField, unknown>> {
  const isPrevious = state.status === 'loading' && kept.status === 'ready';
  const { fetching } = state as Partial<typeof SKIPPED>;
  return { ...(isPrevious ? { ...kept, fetching, hasMore: false } : state), isPrevious } as never;
}

/** An object with what `wrap` makes for each part of a view's state, such as a ref or a signal. */
export function fieldsOf<W>(wrap: (field: ViewField) => W): Record<ViewField, W> {
  return Object.fromEntries(
    (Object.keys(SKIPPED) as ViewField[]).map((field) => [field, wrap(field)]),
  ) as never;
}
