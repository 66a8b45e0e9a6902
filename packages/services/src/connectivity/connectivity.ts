import { type Service, service, stateTopic, type StateTopic } from '@nidana/core';
import { demand } from '@nidana/internal';
import { withDeadline } from '../deadline';
import { setFirstValue } from '../first-value';
import { findNetwork } from './network';

const PROBE_DEADLINE_MS = 10_000;
const PROBE_INTERVAL_MS = 30_000;
const FIRST_RETRY_MS = 1000;

/** Whether requests are worth making. True on a server, and on a bus without `connectivityService`. */
export const online: StateTopic<boolean> = /* @__PURE__ */ stateTopic<boolean>({
  name: 'connectivity.online',
  initial: true,
});

/** The options of {@link connectivityService}. */
export interface ConnectivityOptions {
  /** Asks whether your server can be reached. A rejection, or no answer in 10 s, means that it cannot. */
  readonly probe?: (context: { readonly signal: AbortSignal }) => boolean | PromiseLike<boolean>;
}

/** Keeps `online` in step with the browser and, if there is one, with a probe. */
export function connectivityService({ probe }: ConnectivityOptions = {}): Service {
  demand(
    probe === undefined || typeof probe === 'function',
    '`probe` of connectivityService() must be a function, such as ({ signal }) => fetch(url, { signal }).then((r) => r.ok).',
  );

  return service('connectivity', { writes: [online] }, (context) => {
    const network = findNetwork();
    if (!network) return;
    const { publish, scheduler } = context;
    let cancelProbe = (): void => undefined;

    const check = async (retryMs: number): Promise<void> => {
      cancelProbe();
      if (!probe) return publish(online, true);
      const controller = new AbortController();
      let cancelled = false;
      cancelProbe = () => {
        cancelled = true;
        controller.abort();
      };
      const reached = await withDeadline(scheduler, PROBE_DEADLINE_MS, controller, (signal) =>
        probe({ signal }),
      ).then(Boolean, () => false);
      if (cancelled) return;
      cancelProbe = reached
        ? scheduler.schedule(() => check(FIRST_RETRY_MS), PROBE_INTERVAL_MS)
        : scheduler.schedule(() => check(Math.min(retryMs * 2, PROBE_INTERVAL_MS)), retryMs);
      publish(online, reached);
    };
    const goOffline = (): void => {
      cancelProbe();
      // The browser is sometimes wrong about this, as with some VPNs, and then never says that it is back.
      if (probe) cancelProbe = scheduler.schedule(() => check(2 * FIRST_RETRY_MS), FIRST_RETRY_MS);
      publish(online, false);
    };

    setFirstValue(context, online, network.isConnected());
    if (probe) void check(FIRST_RETRY_MS);
    network.watch(context, (connected) => (connected ? void check(FIRST_RETRY_MS) : goOffline()));
    return () => cancelProbe();
  });
}
