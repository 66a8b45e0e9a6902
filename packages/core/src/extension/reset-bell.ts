// Turns a topic's resets into messages, which take their place among the deliveries of the wave.
import { post } from '../runtime/delivery/delivery';
import type { Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { createSlot, retainedValue } from '../runtime/publishing/slots';
import { tap } from '../runtime/wave/resets';
import { eventTopic } from '../topic/topic';

/** Until `stop`, the subscribers of `bell` get the value that each reset of `slot` replaces. It is not on the bus. */
export function openResetBell(rt: Runtime, slot: Slot): { readonly bell: Slot; stop(): void } {
  const { name } = slot.topic;
  const bell = createSlot(rt, eventTopic({ name: `~reset:${name}` }));
  bell.node.source = 'reset';
  bell.node.secret = slot.node.secret;
  let rungIn = 0;
  const stop = tap(rt, name, () => {
    // A reset that changes the value is followed by a message in the same wave.
    if (slot.resetIn !== rt.wave || rungIn === rt.wave) return;
    rungIn = rt.wave;
    post(rt, bell, retainedValue(slot), slot.resetAt);
  });
  return { bell, stop };
}
