import { createBus } from '@nidana/core';
import { dehydrate } from '@nidana/core/ssr';
import { added, data, log, pageCounter, serverPage } from '../suite/fixtures';

/** Handles one request on a bus of its own. */
export async function respond(render, user, amount) {
  const bus = createBus().start();
  bus.acquire(pageCounter);
  bus.publish(added, amount);
  bus
    .publisher('request', { writes: [data] })
    .writer(data)
    .publish({ name: `</script>${user}` });
  await Promise.resolve();
  bus.publish(log, `hello ${user}`);
  const html = await render(bus, serverPage);
  const snapshot = dehydrate(bus);
  // Throws if the render has left a subscriber behind.
  bus.removeTopic(log);
  bus.shutdown();
  return { html, snapshot };
}
