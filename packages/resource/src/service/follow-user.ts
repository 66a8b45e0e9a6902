import type { Cause } from '@nidana/core';
import { onReset, resetOnUserChange } from '@nidana/core/extension';
import { readUser } from '@nidana/internal';
import { ownerOf } from '../cache/owner';
import type { Topics } from '../topics';
import type { Reader } from './reader';
import type { Shell } from './shell';
import type { UserGate } from './user-gate';

/** Keeps the cache and the requests to whoever `user` names. Call it after the service's own `onReset`. */
export function followUser(shell: Shell, topics: Topics, gate: UserGate, reader: Reader): void {
  const { context, settings } = shell;
  const user = settings.user!;
  const claim = (cause: Cause): void => shell.tell({ type: 'claimed', owner: ownerOf(gate.known) }, cause);

  onReset(context, topics.cache, claim);
  for (const event of settings.resetOn) context.on(event, () => gate.end());
  context.on(user, (value, message) => {
    // If this were set up before the first value, the cache would be emptied before `ownerCheck` had seen that a
    // hydrated one is another user's, and the hydrated views would keep that user's data.
    resetOnUserChange(context, topics.cache, user);
    const isFirst = gate.known === undefined;
    const id = readUser(value, `"${user.name}"`, (error) =>
      context.report(error, { message: error.message }),
    );
    if (gate.setUser(id)) {
      const isInherited =
        shell.cache().owner !== ownerOf(id) && [...shell.cache().entries].some(([, { result }]) => result);
      if (!isFirst || isInherited) reader.restart(message);
    }
    if (id !== undefined) claim(message);
    gate.tick();
    reader.pauseOrResume(id !== undefined, message);
  });
}
