import { combine, eventTopic, stateTopic, topology } from '@nidana/core';
import { online } from '@nidana/services';

export const unsentCount = stateTopic({ name: 'drafts.unsent-count', initial: 0 });
export const banner = stateTopic<string | null>({ name: 'offline.banner', initial: null });
export const reconnected = eventTopic({ name: 'offline.reconnected' });

const bannerText = (isOnline: boolean, unsent: number) =>
  isOnline ? null : `Offline. Unsent drafts: ${unsent}`;
const cameBack = ([before, now]: readonly [boolean, boolean]) => !before && now;
const nothing = () => undefined;

export const offline = topology('offline', ({ read, write }) => {
  write(banner, combine(read(online), read(unsentCount), bannerText));
  write(reconnected, read(online).pairwise().filter(cameBack).map(nothing));
});
