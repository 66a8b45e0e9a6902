// Tells the user's changes, which are stored, from the other values that the topic takes.
import { type ServiceMessage, structuralEquals } from '@nidana/core';
import { isBlank, partOf } from '../part';
import { announce } from '../tabs';
import { Last } from '../sessions';
import { erase, startReading } from './reading';
import type { State } from './state';

/** Stores a value beside the entry, which cannot be read while the user is unknown. */
export function depositInPause<T>(state: State<T>, value: T): void {
  const { setup, who, tabs, early } = state;
  early.deposit(value);
  if (who != null && !tabs.isShared()) announce(setup, 'deposited');
}

/** Takes note of the topic's value. */
export function hear<T>(
  state: State<T>,
  whole: T,
  { id, correlationId: flow }: Pick<ServiceMessage, 'id' | 'correlationId'>,
): void {
  const { holdings, saver, claims, tabs, early } = state;
  const { settings } = state.setup;
  const value = partOf(settings, whole);
  const previous = state.heard;
  state.heard = value;
  if (claims?.isRecomputation(value, id, state.restoring.has(flow))) return;
  // An initial, seeded or hydrated value was not published, and is no reason to write.
  if (id === '') return;
  // Only fields that are not stored have changed, or the service has found the topic emptied as it starts.
  const isSame = settings.pick ? structuralEquals(value, previous) : Object.is(value, previous);
  if (isSame && (isBlank(settings, value) || (settings.pick && (state.content || state.last)))) return;
  // The service has started, and finds what is stored or what has just been dropped.
  if (isSame && (state.last === Last.Erasure || (!state.content && early.wasStored(value)))) return;

  const isRestore = state.restoring.has(flow);
  if (isRestore && state.phase === 'reading') state.phase = 'restoring';
  // Writing back what was just read could only undo what another tab has stored since.
  if (isRestore && structuralEquals(value, state.restoring.get(flow))) {
    state.content = { value };
    if (holdings.isTakingOver()) saver.save(value);
    else saver.cancel();
    return;
  }
  // What a reset leaves behind is not stored, also when it comes through a service or another tab.
  const isEmptied = state.reset && isBlank(settings, value);
  if (flow === state.reset?.flow && (isEmptied || structuralEquals(value, state.reset.value))) {
    if (state.last === Last.Change) erase(state, flow);
    return;
  }
  if (isEmptied && state.last === Last.Erasure) return;
  state.restoring.delete(flow);
  if (!isRestore) state.last = Last.Change;
  state.content = { value };
  saver.save(tabs.complete(whole));
  // The value is deposited now and not when the page closes, since a slow storage could not finish then.
  if (state.pause && state.phase === 'new') depositInPause(state, value);
  // A read may be waiting for the topic to get an owner. A publisher is never activated, so its write is the only
  // sign of it.
  else startReading(state);
}
