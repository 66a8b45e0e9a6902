// A reset, such as a logout, must empty the topic in every tab, and no tab may bring the old value back. So each
// message names the last reset that its tab knows of, and says since when its value has existed.
import { type Fields, randomId } from '../wire';
import { remember } from './recent';
import type { Stamp } from './stamp';

/** How long a value of unknown age waits for another tab to say that it is void. */
const DOUBT_MS = 1000;

/** One `resetOn` event. The tabs that repeat it know it by its flow. */
export interface Reset {
  readonly flow: string;
  readonly clock: number;
  /** Only tabs that repeated it have told of it, so `clock` is the earliest time at which it can have happened. */
  readonly isRepeat?: true;
}

/**
 * What another tab's message means for the values: `void` if its own predates a reset, `voids` if this tab's does,
 * `news` if it tells of a reset that came before this tab's value, and `same` otherwise.
 */
export type Verdict = 'void' | 'voids' | 'news' | 'same';

/** The last reset that a tab knows, and since when its value has existed. A value from before a reset is void. */
export interface Era {
  /** The fields that this tab adds to each of its messages: the last reset, and the age of its value. */
  details(): object;
  /** Notes a reset in this tab. Gives nothing for a repeat of one that is known. */
  begin(flow: string, isRepeat: boolean): Reset | undefined;
  /** Judges a message, and takes over its reset if that is the later one. */
  judge(message: Fields, stamp: Stamp): Verdict;
  /** Notes that this tab's value has come from a message, and is as old as that one's. */
  inherit(message: Fields): void;
  /** Notes that this tab's value has been out of touch, and may have missed a reset. */
  doubt(): void;
}

/** The reset that a message names. */
export function resetIn({ reset }: Fields): Reset | undefined {
  const { flow, clock, isRepeat } = (reset ?? {}) as Reset;
  return typeof flow === 'string' && Number.isFinite(clock)
    ? { flow, clock, ...(isRepeat && { isRepeat }) }
    : undefined;
}

function sinceIn({ since }: Fields): number | undefined {
  return Number.isFinite(since) ? (since as number) : undefined;
}

/** Makes the era of a tab that has just opened. `isResettable` says that the topic has a `resetOn`. */
export function createEra(now: () => number, isResettable: boolean): Era {
  let last: Reset | undefined;
  let flows: readonly string[] = [];
  let since = now();
  let doubtedUntil = -Infinity;
  /** The greatest `since` that this tab has had or heard. A reset that it hears of next came after that. */
  let latest = since;
  let hasHeard = false;
  /** The flow of a reset that this tab has heard of and ignored, because its own value is newer. */
  let outlived: string | undefined;

  /** While the value is in doubt it claims to be as old as can be, so that any reset voids it. */
  const ownSince = (): number => (now() <= doubtedUntil ? 0 : since);
  const enter = (reset: Reset): Reset => {
    flows = remember(flows, reset.flow);
    return (last = reset);
  };
  const clear = (): void => {
    since = last!.clock;
    doubtedUntil = -Infinity;
  };

  return {
    details: () => (last ? { reset: last, since: ownSince() } : isResettable ? { since: ownSince() } : {}),
    inherit: (message) => void (since = Math.min(since, sinceIn(message) ?? since)),
    doubt: () => void (doubtedUntil = now() + DOUBT_MS),

    begin(flow, isRepeat) {
      const isKnown = flows.includes(flow);
      if (isKnown && isRepeat && flow !== outlived) return undefined;
      outlived = undefined;
      // A frozen tab cannot tell how long ago the event was, so a repeat takes the earliest time that is possible.
      const earliest = Math.max(latest, (last?.clock ?? -1) + 1);
      if (isRepeat && !isKnown) enter({ flow, clock: earliest, isRepeat });
      else enter({ flow: isKnown ? randomId() : flow, clock: Math.max(earliest, now()) });
      clear();
      return last;
    },

    judge(message, stamp) {
      const theirs = resetIn(message);
      // A release that knows no resets has taken ours for a write, and only its clock says what came after.
      const theirSince = sinceIn(message) ?? (stamp.origin === 'written' ? stamp.clock : -Infinity);
      // A tab that was open at the time hears the reset itself. One that first hears of it otherwise opened later.
      const hasOpenedLater = !hasHeard && !message.isReset && now() > doubtedUntil;
      hasHeard = true;
      latest = Math.max(latest, sinceIn(message) ?? latest);

      if (theirs && theirs.flow === last?.flow) {
        if (last.isRepeat && (!theirs.isRepeat || theirs.clock > last.clock))
          last = { ...theirs, clock: Math.max(theirs.clock, last.clock) };
        return 'same';
      }
      if (theirs && (!last || (theirs.clock - last.clock || (theirs.flow > last.flow ? 1 : -1)) > 0)) {
        enter(theirs);
        outlived = hasOpenedLater || ownSince() > theirs.clock ? theirs.flow : undefined;
        if (outlived) return 'news';
        clear();
        return 'voids';
      }
      if (theirs) flows = remember(flows, theirs.flow);
      const isSure = !last?.isRepeat || sinceIn(message) === undefined;
      return !last || (isSure && theirSince > last.clock) ? 'same' : 'void';
    },
  };
}
