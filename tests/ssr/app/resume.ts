import { type Bus, createBus } from '@nidana/core';
import { hydrate } from '@nidana/core/ssr';
import { savedTheme } from './saved-theme';

export function resumeBus(): Bus {
  const bus = createBus({ services: [savedTheme] });
  hydrate(bus, document.getElementById('state')!.textContent);
  return bus.start();
}
