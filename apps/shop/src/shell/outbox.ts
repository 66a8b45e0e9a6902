import { type EventTopic, type Service, service, type StateTopic } from '@nidana/core';

interface Entry {
  readonly id: string;
  readonly payload: unknown;
}

interface OutboxOptions {
  readonly topics: readonly EventTopic[];
  readonly online: StateTopic<boolean>;
  readonly resetOn: readonly EventTopic[];
  send(entries: readonly Entry[], context: { signal: AbortSignal }): Promise<void>;
}

/** Queues events and sends them in order, one batch at a time, while online. */
export function outbox(name: string, { topics, online, resetOn, send }: OutboxOptions): Service {
  return service(
    name,
    { reads: [...topics, online, ...resetOn] },
    ({ on, get, report, scheduler, signal }) => {
      let queue: Entry[] = [];
      let sending = false;

      const flush = async (): Promise<void> => {
        if (sending || queue.length === 0 || !get(online)) return;
        const batch = [...queue];
        let pause = 0;
        sending = true;
        try {
          await send(batch, { signal });
          queue = queue.filter((entry) => !batch.includes(entry));
        } catch (error) {
          report(error, { kind: 'network' });
          pause = 2_000;
        }
        sending = false;
        scheduler.schedule(flush, pause);
      };

      for (const topic of topics)
        on(topic, (payload, { id }) => {
          queue.push({ id, payload });
          return flush();
        });
      for (const topic of resetOn) on(topic, () => (queue = []));
      on(online, flush);
    },
  );
}
