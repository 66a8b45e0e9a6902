import { structuralEquals } from '@nidana/core';
import { userBefore } from '@nidana/core/extension';
import { demand, type User } from '@nidana/internal';
import { receiptsOf } from '../entries';
import type { GuestsCopy } from '../guests';
import type { PersistSetup } from '../options';
import { isBlank, partOf } from '../part';
import { Last, type Session } from '../sessions';
import type { TabLink } from '../tabs';
import { depositInPause, hear } from './hearing';
import { catchUp, erase, letGo, startReading, stopReading } from './reading';
import { createState, current, isChangedInPause, type Legacy } from './state';

/** A session of `persist`, which loses none of the user's changes. */
export interface PersistSession<T> extends Session<T, Legacy<T>> {
  readonly tabs: TabLink<T>;
  /** What it takes to give up a guest's restored value. It is undefined for anybody else. */
  guestsCopy(): GuestsCopy<T> | undefined;
}

/** Throws if a value that comes late has no way into the topic. */
function demandRestored<T>({ settings, startedWithBus, mayStore }: PersistSetup<T>, isLate: boolean): void {
  const { topic, restored, pick } = settings;
  const reason = startedWithBus ? 'its storage is asynchronous' : 'the bus has started';
  demand(
    !isLate || restored || pick || !mayStore(),
    `persist() of "${topic.name}" needs \`restored\`, an event topic that the owner reduces, because ${reason}.`,
  );
}

/** Opens a session. Nothing is read or written before it is resumed. */
export function openSession<T>(setup: PersistSetup<T>, who: User, legacy: Legacy<T>): PersistSession<T> {
  const { context, settings, shelf } = setup;
  const { user } = settings;
  const state = createState(setup, who, legacy);
  const { holdings, saver, tabs, early } = state;

  const session: PersistSession<T> = {
    who,
    tabs,
    catchUp: () => catchUp(state),
    erase: (flow) => erase(state, flow),
    last: () => state.last,
    flush: saver.flush,
    hurry: saver.hurry,

    resume(seeds) {
      const atEnd = state.pause?.atEnd;
      state.pause = undefined;
      if (!user) demandRestored(setup, !setup.startedWithBus);
      startReading(state, seeds);
      if (!user) demandRestored(setup, shelf.isAsync());
      if (state.last !== Last.Erasure) atEnd?.();
      saver.pause(false);
    },

    pause() {
      if (state.pause) return;
      saver.hurry();
      state.pause = { before: state.heard };
      saver.pause(true);
      // An answer that came now could not be shown, and might be out of date by the time that it can.
      if (who != null && state.phase === 'reading' && state.isAnswerDue) {
        stopReading(state);
        state.phase = 'new';
      }
      startReading(state);
      if (state.phase === 'new' && state.content && !context.signal.aborted)
        depositInPause(state, state.content.value);
    },

    receipt: () => (state.phase === 'restored' ? receiptsOf(holdings.own)[0] : legacy.earlier),

    guestsCopy: () =>
      user && who === null && state.phase === 'restored'
        ? { entry: holdings.own, signal: state.reading.signal, letGo: () => letGo(state) }
        : undefined,

    hear: (whole, message) => hear(state, whole, message),

    // If a user changes the topic and leaves in one batch, that value is never delivered. It is stored from here.
    hearReset(message, whole) {
      const before = userBefore(context, user!, message);
      if (who == null || who !== before.who || state.last === Last.Erasure) return;
      if (before.isPaused) session.pause();
      if (!structuralEquals(partOf(settings, whole), state.heard))
        hear(state, whole, { id: 'unheard', correlationId: '' });
    },

    end(next) {
      state.reading.abort();
      // What was changed while nobody knew the user may be the work of either.
      const isDoubtful = who != null && next != null && next !== who && isChangedInPause(state);
      const doubtful = isDoubtful && saver.cancel();
      if (doubtful) holdings.setAside(doubtful.value, 'it was changed while the user was unknown');
      if (state.phase === 'restored') {
        saver.hurry();
        return { content: state.content, holdings };
      }
      // A value that was never merged with the entry is deposited. An inactive service does that for a guest's value
      // only if the storage is synchronous, since its next run could otherwise read before the deposit is written.
      const isUnmerged =
        state.phase === 'reading' || (state.phase === 'new' && legacy.holdings && !shelf.isAsync());
      if (isDoubtful) early.revertTo(state.pause!.before);
      else if (isUnmerged && state.content && !tabs.isShared()) early.deposit(state.content.value);
      // The topic may have been reset by now, and only what it still holds may pass on.
      if (who === undefined && state.content)
        state.content = isBlank(settings, current(state)) ? undefined : { value: current(state) };
      return { content: state.content, atStart: legacy.atStart, earlier: legacy.earlier };
    },
  };
  return session;
}
