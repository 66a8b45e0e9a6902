// What an entity looks like with its unanswered writes.
import type { Fields } from '../entity';
import type { Settings } from '../options';
import type { Effect, Write } from './cache';

/**
 * The fields that a write changes in `basis`. The app's function for that has worked once, when the write was made. If
 * it throws on newer data, the write just does not show, since that must cost neither the data nor the write.
 */
export function changesOf(settings: Settings, write: Write, basis?: Fields): object | undefined {
  try {
    return settings.operations.get(write.type)!.changes?.(basis, write.input as never);
  } catch {
    return undefined;
  }
}

/** Adds one more write to the `effect` of the earlier ones. Its changes are computed from `basis`. */
export function applyWrite(
  settings: Settings,
  write: Write,
  effect: Effect = {},
  basis = effect.outcome,
): Effect {
  const { creates, deletes } = settings.operations.get(write.type)!;
  const fields = changesOf(settings, write, basis);
  return {
    outcome:
      creates && fields
        ? { ...fields, [settings.idField]: write.id }
        : deletes
          ? undefined
          : effect.outcome && { ...effect.outcome, ...fields },
    isNew: effect.isNew || creates,
    changed: { ...effect.changed, ...fields },
  };
}
