// When a session reads, and whether the answer is shown, held back or dropped.
import { awaitsOwner, resetTopic } from '@nidana/core/extension';
import { andThen, type Eventually, isPending } from '@nidana/internal';
import type { Stock } from '../holdings';
import { restoreCause } from '../restore-cause';
import { announce } from '../tabs';
import { Last } from '../sessions';
import { apply } from './apply';
import { current, type State } from './state';

/** Drops the read that is on its way, and the restores that wait. */
export function stopReading<T>(state: State<T>): void {
  state.reading.abort();
  state.reading = new AbortController();
  state.isAnswerDue = false;
}

/** Lets writing begin, now that the topic has all that is stored. */
function open<T>(state: State<T>): void {
  state.phase = 'restored';
  if (state.hasReturned) catchUp(state);
  else state.saver.open();
}

/** Drops all that waits to be restored or written. */
function forget<T>(state: State<T>, flow: string | undefined): void {
  const { who, saver, claims } = state;
  stopReading(state);
  state.reset = { flow, value: current(state) };
  state.last = Last.Erasure;
  state.content = undefined;
  claims?.clear();
  state.hasReturned = false;
  saver.cancel();
  if (who !== undefined) open(state);
}

/** Removes the stored data because of an event in `flow`. */
export function erase<T>(state: State<T>, flow?: string): void {
  forget(state, flow);
  state.holdings.remove();
}

/** Empties the topic, whose entry has gone, and stores nothing of that. */
export function letGo<T>(state: State<T>): void {
  const { context, settings } = state.setup;
  forget(state, undefined);
  resetTopic(context, settings.topic, restoreCause(context.signal));
}

function take<T>(state: State<T>, stock: Stock<T>, isSeed: boolean): void {
  const { setup, early } = state;
  const { context, settings, shelf } = setup;
  const { topic, user, trustsOwner } = settings;
  const isFirst = state.phase !== 'restored';
  if (state.pause && stock.isStale && !isFirst) {
    state.pause.atEnd = () => take(state, stock, false);
    return;
  }
  // Without an owner nobody would merge a value on `restored`, and the first change would overwrite it. So the read
  // is made again when an owner comes.
  const isOffered = isFirst && user && settings.restored && stock.found.length > (isSeed ? 1 : 0);
  if (isOffered && !stock.isGone && !trustsOwner && awaitsOwner(context, topic, () => startReading(state))) {
    state.phase = 'new';
    // An owner may have come and gone during the read.
    if (state.content) early.deposit(state.content.value);
    return;
  }
  try {
    if (!isSeed && isFirst && (user || setup.startedWithBus))
      announce(setup, 'read', stock.found[0], stock.isStale && { isStale: true });
    if (stock.isGone) letGo(state);
    else apply(state, stock, isSeed, () => open(state));
  } catch (error) {
    shelf.report(`"${topic.name}" could not be restored, and is not saved`, error);
  }
}

function read<T>(state: State<T>, answer: Eventually<Stock<T>>, seeds = false): void {
  const { early } = state;
  const { context } = state.setup;
  const { signal } = state.reading;
  state.isAnswerDue = true;
  andThen(answer, (stock) => {
    if (signal.aborted || context.signal.aborted) return;
    state.isAnswerDue = false;
    take(
      state,
      state.phase === 'restored' ? stock : early.sinceLastRun(stock, current(state)),
      seeds && !isPending(answer),
    );
  });
}

/** Makes the first read, unless that has been done or has to wait. */
export function startReading<T>(state: State<T>, seeds?: boolean): void {
  const { setup, who, holdings } = state;
  const { context } = setup;
  // What a guest has stored may be shown to anybody, so no pause holds it back.
  const isHeldBack = who === undefined || (state.pause && who !== null);
  if (state.phase !== 'new' || isHeldBack || state.reading.signal.aborted || context.signal.aborted) return;
  if (!setup.mayStore()) return;
  state.phase = 'reading';
  read(state, holdings.read(), seeds);
}

/** Reads what other pages have done while this one was in the back-forward cache. */
export function catchUp<T>(state: State<T>): void {
  const { holdings, saver } = state;
  // A read from before the page left may bring what was stored then, so another follows it.
  state.hasReturned = state.phase !== 'restored';
  if (state.hasReturned) return;
  saver.close();
  read(state, holdings.reread());
}
