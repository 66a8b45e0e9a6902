// A page can queue events and close before it has learnt who its user is. The roster says whose they must have been.
import type { Depot } from './depot';
import { decodeRoster, encodeRoster, GUEST, type Owner, rosterKey } from './format';

async function readRoster({ name, storage, unreadable }: Depot): Promise<Owner[] | undefined> {
  return decodeRoster(await storage.getItem(rosterKey(name))) ?? unreadable(rosterKey(name));
}

/** Puts a user on the roster, or takes them off it. */
export function setListed(depot: Depot, user: Owner, isListed: boolean): void {
  void depot.run(async () => {
    const before = await readRoster(depot);
    if (!before || before.includes(user) === isListed) return;
    const users = isListed ? [...before, user] : before.filter((other) => other !== user);
    const key = rosterKey(depot.name);
    await (users.length > 0
      ? depot.storage.setItem(key, encodeRoster(users))
      : depot.storage.removeItem(key));
  });
}

/** The only user of this storage, or the guest if it has none. If it has several, there is no telling. */
export async function presumedOwner(depot: Depot): Promise<Owner | undefined> {
  const users = await readRoster(depot);
  return users && users.length < 2 ? (users[0] ?? GUEST) : undefined;
}
