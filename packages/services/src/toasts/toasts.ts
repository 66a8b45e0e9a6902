import {
  eventTopic,
  type EventTopic,
  type Service,
  service,
  type ServiceMessage,
  stateTopic,
  type StateTopic,
  topology,
} from '@nidana/core';
import { resetWith } from '@nidana/core/extension';
import { demand } from '@nidana/internal';

const DEFAULT_DURATION_MS = 3000;

/** A toast that is showing. */
export interface Toast {
  /** Publish this to `dismiss` to close the toast. */
  readonly id: string;
  readonly message: string;
  readonly type: 'info' | 'success' | 'warning' | 'error';
  /** Milliseconds until it leaves. With `Infinity` it stays until it is dismissed. */
  readonly duration: number;
}

/** Asks for a toast: by default an `info` of 3 s. It replaces a toast that has the same `id`. */
export interface ToastRequest extends Partial<Toast> {
  readonly message: string;
}

/** Shows a toast. */
export const notify: EventTopic<ToastRequest> = /* @__PURE__ */ eventTopic({ name: 'toasts.notify' });

/** Closes the toast with this id. It is also published when a toast's time is up. */
export const dismiss: EventTopic<string> = /* @__PURE__ */ eventTopic({ name: 'toasts.dismiss' });

/** The toasts that are showing, oldest first. */
export const notifications: StateTopic<readonly Toast[]> = /* @__PURE__ */ stateTopic<readonly Toast[]>({
  name: 'toasts.notifications',
  initial: [],
});

interface Numbered {
  readonly request?: ToastRequest;
  readonly serial: number;
}

function numberRequest({ serial }: Numbered, request: ToastRequest): Numbered {
  return { request, serial: serial + 1 };
}

// The count starts afresh with the service, while toasts from a snapshot or an earlier run may be showing.
function freeId(toasts: readonly Toast[], id: string): string {
  return toasts.some((toast) => toast.id === id) ? freeId(toasts, `${id}+`) : id;
}

function addToast(toasts: readonly Toast[], { request, serial }: Numbered): readonly Toast[] {
  demand(typeof request?.message === 'string', "A toast needs a message: publish { message: 'Saved' }.");
  const { message, type = 'info', duration = DEFAULT_DURATION_MS } = request;
  demand(
    typeof duration === 'number' && duration >= 0,
    'The `duration` of a toast must be 0 or more milliseconds, or Infinity.',
  );
  const toast = { id: request.id ?? freeId(toasts, `toast:${serial}`), message, type, duration };
  return toasts.some(({ id }) => id === toast.id)
    ? toasts.map((other) => (other.id === toast.id ? toast : other))
    : [...toasts, toast];
}

function removeToast(toasts: readonly Toast[], id: string): readonly Toast[] {
  return toasts.filter((toast) => toast.id !== id);
}

/** Stacks what `notify` asks for in `notifications`, and takes each toast away when its time is up. */
export function notificationsService(options?: {
  /** Events that take every toast away, such as a logout. */
  readonly resetOn?: readonly EventTopic[];
}): Service {
  // `notifications` is declared once for all apps, so it cannot list this app's events. A second topic lists them,
  // and `notifications` is reset along with it.
  const leaders = options?.resetOn
    ? [stateTopic({ name: 'toasts.reset', initial: null, internal: true, resetOn: options.resetOn })]
    : [];
  const stack = topology('toasts', ({ read, reduceInto }) => {
    reduceInto(notifications, read(dismiss), removeToast);
    reduceInto(notifications, read(notify).scan<Numbered>(numberRequest, { serial: 0 }), addToast);
  });

  return service(
    'toasts',
    { reads: [notify, notifications], writes: [dismiss, ...leaders], topologies: [stack] },
    (context) => {
      const { on, get, scheduler } = context;
      for (const leader of leaders) resetWith(context, notifications, leader);
      const timers = new Map<string, () => void>();
      const stopTimer = (id: string): void => {
        timers.get(id)?.();
        timers.delete(id);
      };
      const matchTimers = (toasts: readonly Toast[], { publish }: ServiceMessage): void => {
        const showing = new Set(toasts.map(({ id }) => id));
        for (const id of timers.keys()) if (!showing.has(id)) stopTimer(id);
        for (const { id, duration } of toasts) {
          if (timers.has(id) || duration === Infinity) continue;
          const expire = (): void => publish(dismiss, id);
          timers.set(id, scheduler.schedule(expire, duration));
        }
      };

      on(notifications, matchTimers);
      // A toast that is asked for again starts its time again, even though the list has not changed.
      on(notify, (request, message) => {
        if (request?.id === undefined) return;
        stopTimer(request.id);
        matchTimers(get(notifications), message);
      });
    },
  );
}
