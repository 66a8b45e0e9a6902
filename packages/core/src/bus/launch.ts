import { connect } from '../runtime/wiring/connect';
import { asWave } from '../runtime/publishing/dispatch';
import { flush } from '../runtime/publishing/queue';
import type { Host } from './host';
import { runService } from './run-service';

/**
 * Brings what has been admitted to life. The services run first, so that they hear the wave that connects the
 * topologies; their publishes wait for that wave, so that the topologies hear those.
 */
export function launch(host: Host): void {
  const { rt, unstarted } = host;
  if (rt.phase === 'new' || host.launching) return;
  const deliverWhatWaited = rt.phase === 'starting' || unstarted.size > 0;

  asWave(rt, () => {
    // A state topic's first value is worth having only once the new topologies have settled it.
    if (rt.unconnected.size > 0) rt.greetings ??= [];
    host.launching = true;
    for (const activation of unstarted) {
      unstarted.delete(activation);
      runService(host, activation);
    }
    host.launching = false;
    if (rt.phase === 'starting') rt.phase = 'running';

    const greetings = rt.greetings ?? [];
    rt.greetings = undefined;
    connect(rt);
    for (const { greet } of greetings.sort((a, b) => a.node.rank - b.node.rank)) greet();
  });
  if (deliverWhatWaited) flush(rt);
}
