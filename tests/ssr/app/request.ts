import { type Bus, createBus } from '@nidana/core';
import { dehydrate } from '@nidana/core/ssr';
import { filter, firstValueFrom } from 'rxjs';
import { sessionOf } from './session';
import { cartModule, user } from './shop';

export async function renderPage(name: string, render: (bus: Bus) => Promise<string>): Promise<string> {
  const bus = createBus({ services: [sessionOf(name)] }).start();
  try {
    bus.acquire(cartModule);
    await firstValueFrom(bus.observe(user).pipe(filter((current) => current === name)));
    const html = await render(bus);
    return `${html}<script id="state" type="application/json">${dehydrate(bus)}</script>`;
  } finally {
    bus.shutdown();
  }
}
