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
 * Takes the dock from the panels whose bus has shut down, which hot reload would otherwise pile up, and calls `leave`
 * when this bus's turn has come. Returns a function that stops waiting for that.
 */
export function takeDock(bus: Bus, leave: () => void): () => void {
  const giveWay = (): void => {
    if (hasShutDown(bus)) leave();
  };
  document.dispatchEvent(new Event(DOCKED));
  document.addEventListener(DOCKED, giveWay);
  return () => document.removeEventListener(DOCKED, giveWay);
}
