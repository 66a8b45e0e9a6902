import { eventTopic, type Service, service, stateTopic } from '@nidana/core';

export interface Toast {
  readonly id?: string;
  readonly message: string;
  readonly type?: 'success' | 'error';
  readonly duration?: number;
}

export const notify = eventTopic<Toast>({ name: 'notifications.notify' });
export const dismiss = eventTopic<string>({ name: 'notifications.dismiss' });
export const notifications = stateTopic<readonly (Toast & { id: string })[]>({
  name: 'notifications.list',
  initial: [],
});

export function notificationsService(): Service {
  return service(
    'notifications',
    { reads: [notify, dismiss], writes: [notifications] },
    ({ on, get, publish, scheduler }) => {
      on(notify, (request, message) => {
        const toast = { id: message.id, ...request };
        message.publish(notifications, [...get(notifications).filter(({ id }) => id !== toast.id), toast]);
        const expire = (): void =>
          publish(
            notifications,
            get(notifications).filter((shown) => shown !== toast),
          );
        scheduler.schedule(expire, toast.duration ?? 3_000);
      });
      on(dismiss, (id, message) =>
        message.publish(
          notifications,
          get(notifications).filter((toast) => toast.id !== id),
        ),
      );
    },
  );
}
