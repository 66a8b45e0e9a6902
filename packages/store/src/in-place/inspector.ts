import { isDraft, isDraftable, original } from 'immer';
import {
  childrenOf,
  type Fingerprint,
  fingerprintOf,
  firstDifference,
  isObject,
  stepTo,
} from './fingerprint';

// This many objects, those nearest to the root, are read afresh before each mutation.
const NEAR = 200;
// Deeper levels are not searched, so that a very deep state cannot overflow the call stack.
const MAX_DEPTH = 200;

/** A part of a state that was changed in place. */
export interface Change {
  readonly path: string;
  /** False if it was last read before an earlier mutation, so that other code may have changed it since. */
  readonly isCertain: boolean;
}

/** Called with a state before a mutation. The function that it returns is called after it, with the live draft. */
export type Inspect = (state: object) => (draft: unknown) => Change[];

/** A child that is undraftable, or has such a descendant. */
interface Lead {
  readonly key: unknown;
  readonly child: object;
}

/** What a draft holds under a key. Unlike reading the key, this makes no draft of an untouched child. */
function peek(draft: unknown, key: unknown): unknown {
  if (!isDraft(draft) || draft instanceof Map || draft instanceof Set) return undefined;
  return Object.getOwnPropertyDescriptor(draft, key as PropertyKey)?.value;
}

/**
 * Finds writes into the objects that Immer cannot draft, and so hands to a mutation as they are.
 *
 * They are compared, never wrapped or frozen, so they behave as in production. Draftable objects do not change, so
 * each is searched once. After that, a mutation costs the objects near the root and those that its draft has reached.
 */
export function createInspector(): Inspect {
  const leads = new WeakMap<object, Lead[]>();
  const prints = new WeakMap<object, Fingerprint>();

  /** Notes what is new in a value, and says whether it is or holds something undraftable. */
  const survey = (value: object, depth: number): boolean => {
    if (!isDraftable(value)) {
      if (!prints.has(value)) prints.set(value, fingerprintOf(value));
      return true;
    }
    let found = leads.get(value);
    if (!found && depth < MAX_DEPTH) {
      leads.set(value, (found = []));
      for (const [key, child] of childrenOf(value)) {
        if (isObject(child) && survey(child, depth + 1)) found.push({ key, child });
      }
    }
    return Boolean(found?.length);
  };

  /** The objects nearest to the root that are or lead to something undraftable. Those that are get read afresh. */
  const readNearest = (state: object): Set<object> => {
    const near = new Set([state]);
    for (const value of near) {
      if (prints.has(value)) prints.set(value, fingerprintOf(value));
      for (const { child } of leads.get(value)?.slice(0, NEAR - near.size) ?? []) near.add(child);
    }
    return near;
  };

  return (state) => {
    if (!survey(state, 0)) return () => [];
    const near = readNearest(state);

    return (rootDraft) => {
      const changes: Change[] = [];
      const seen = new Set<object>();
      // Without a draft to go by, as inside a Map or a row that has moved, anything below may have been reached.
      const visit = (value: object, draft: unknown, path: string, isReached: boolean): void => {
        if (seen.has(value) && !isDraft(draft)) return;
        seen.add(value);
        const before = prints.get(value);
        if (before) {
          const now = fingerprintOf(value);
          const inner = firstDifference(before, now);
          prints.set(value, now);
          if (inner !== undefined) changes.push({ path: path + inner, isCertain: near.has(value) });
        }
        for (const { key, child } of leads.get(value) ?? []) {
          const held = peek(draft, key);
          const isChildReached = isReached && (held !== child || prints.has(child));
          const childDraft = isDraft(held) && original(held) === child ? held : undefined;
          if (isChildReached || near.has(child))
            visit(child, childDraft, path + stepTo(value, key), isChildReached);
        }
      };
      visit(state, rootDraft, 'state', true);
      return changes;
    };
  };
}
