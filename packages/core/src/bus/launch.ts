import { enterPhase } from '../runtime/model/activity';
import { asWave } from '../runtime/publishing/dispatch';
import { flush } from '../runtime/publishing/queue';
import { greetAfter, holdGreetings } from '../runtime/publishing/subscribers';
import { connect } from '../runtime/wiring/connect';
import type { Host } from './host';
import { runService } from './run-service';

/**
 * Brings what has been admitted to life. The services run first, so that they hear the wave that connects the
 * topologies; their publishes wait for that wave, so that the topologies hear those.
 */
export function launch(host: Host): void {
  if (host.rt.phase === 'new' || host.launching) return;
  const deliverWhatWaited = host.rt.phase === 'starting' || host.unstarted.size > 0;

  asWave(host.rt, () => {
    // The new topologies may still change a state, so the services get their first values only after that.
    if (host.rt.unconnected.size > 0) holdGreetings(host.rt);
    host.launching = true;
    for (const activation of host.unstarted) {
      host.unstarted.delete(activation);
      runService(host, activation);
    }
    host.launching = false;
    if (host.rt.phase === 'starting') enterPhase(host.rt, 'running');
    greetAfter(host.rt, connect);
  });
  if (deliverWhatWaited) flush(host.rt);
}
