import { sha256 } from './sha256';
import type { UserId } from './user';

/**
 * Stands for a user in keys and messages: 32 hex digits of a one-way digest, so nobody can pick a name that has
 * another user's tag. Whoever guesses an id can confirm it. Tags are part of stored keys, and must never change.
 */
export function userTag(id: UserId): string {
  return sha256(`nidana:${typeof id}:${id}`)
    .slice(0, 4)
    .map((word) => word.toString(16).padStart(8, '0'))
    .join('');
}
