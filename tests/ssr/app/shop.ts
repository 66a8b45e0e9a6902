import { replayTopic, stateTopic, topology } from '@nidana/core';

export const user = stateTopic({ name: 'session.user', initial: 'nobody' });
export const token = stateTopic({ name: 'session.token', initial: '', sensitive: true });
export const theme = stateTopic({ name: 'settings.theme', initial: 'light' });
/** In the browser, only the page's own subscription keeps it on the bus. */
export const offer = stateTopic({ name: 'offers.current', initial: 'no offer', ephemeral: true });
export const added = replayTopic<string>({ name: 'cart.added', bufferSize: 10 });
export const count = stateTopic({ name: 'cart.count', initial: 0 });

export const cartModule = topology('cart', { scope: 'module' }, ({ read, reduceInto }) => {
  reduceInto(count, read(added), (total) => total + 1);
});
