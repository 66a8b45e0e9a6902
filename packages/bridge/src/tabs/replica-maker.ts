import { parsePayload, type ServiceContext, type StateTopic } from '@nidana/core';
import { warnerOf } from '@nidana/core/extension';
import { initialOf } from '../initial';
import type { Parcel } from '../wire';
import { lastWriteReplica } from './last-write';
import { mergingReplica } from './merging';
import type { Found } from './relay';
import type { Replica } from './replica';

/** Combines two values that were both made from `base`. */
export type Merge<T> = (base: T, mine: T, theirs: T) => T;

/** The way to make a replica: one that merges if the app says how, or else one in which the last write wins. */
export function replicaMaker<T>(
  context: ServiceContext,
  topic: StateTopic<T>,
  merge: Merge<T> | undefined,
): (first: Parcel<T>) => Replica<T> {
  const settings = { now: context.scheduler.now, initial: () => initialOf(topic) };
  const onBlindWrite = (): void =>
    warnerOf(context)?.(
      'early-write',
      `This tab wrote "${topic.name}" before it had caught up with the other tabs, so its value replaces theirs. ` +
        'Give syncTabs() a `merge` to keep both.',
    );
  if (!merge) return (first) => lastWriteReplica(first, { ...settings, onBlindWrite });

  // The other tabs would refuse a result that fails the schema, and then differ from this one.
  const guarded = (base: T, mine: T, theirs: T): Found<T> => {
    try {
      const value = merge(base, mine, theirs);
      if (value === undefined && mine !== undefined && theirs !== undefined)
        throw new Error('It returned nothing.');
      if (typeof (value as Partial<PromiseLike<T>> | null)?.then === 'function')
        throw new Error('It returned a promise.');
      return { value: parsePayload(topic, value) };
    } catch (error) {
      const problem = `\`merge\` of "${topic.name}" failed, so one of two overlapping writes is dropped.`;
      context.report(error, { message: `${problem} ${(error as Error | undefined)?.message ?? error}` });
      return null;
    }
  };
  const fits = (value: unknown): boolean => {
    try {
      parsePayload(topic, value);
      return true;
    } catch (error) {
      context.report(error, { kind: 'validation', message: (error as Error).message });
      return false;
    }
  };
  return (first) => mergingReplica(first, { ...settings, merge: guarded, fits });
}
