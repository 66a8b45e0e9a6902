import type { Bus, NidanaError } from '@nidana/core';

const DOCKED = 'nidana-devtools-docked';

// Subscribing to hear of the shutdown would add a topic to the graph that the panel shows.
function hasShutDown(bus: Bus): boolean {
  try {
    bus.addObserver({ onPublish: () => undefined })();
    return false;
  } catch (error) {
    return (error as NidanaError).code === 'shut-down';
  }
}

/**
 * Tells the docked panels whose bus has shut down to remove themselves, since hot reload would otherwise pile them up.
 * `leave` is called when a later panel finds this bus shut down. Returns a function that stops listening for that.
 */
export function takeDock(bus: Bus, leave: () => void): () => void {
  const giveWay = (): void => {
    if (hasShutDown(bus)) leave();
  };
  document.dispatchEvent(new Event(DOCKED));
  document.addEventListener(DOCKED, giveWay);
  return () => document.removeEventListener(DOCKED, giveWay);
}
