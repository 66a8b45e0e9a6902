import type { AppError, Cause, EventTopic, NidanaError, ServiceContext } from '@nidana/core';
import type { Warn } from './depot';
import type { OutboxOptions } from './options';
import type { Outcome } from './outcome';
import type { Entry } from './queue';

/** What an outbox tells `onError` and `appErrors`. */
export interface Reports {
  /** The outbox, as its messages name it. */
  readonly subject: string;
  readonly report: (error: Error) => void;
  readonly warn: Warn;
  readonly failure: (outcome: Outcome, batch: readonly Entry[], cause: Cause | undefined) => void;
}

/** Makes the reports of one run of an outbox. */
export function createReports(
  context: ServiceContext,
  name: string,
  { reads = [], user }: OutboxOptions,
  topics: ReadonlyMap<string, EventTopic>,
): Reports {
  const { isSensitive } = context;
  const subject = `Outbox "${name}"`;
  const said = new Set<string>();

  // Without a `message`, an outbox that reads a token would say nothing useful on `appErrors`.
  const report = (error: Error, kind?: AppError['kind'], cause?: Cause): void =>
    context.report(error, { kind, message: error.message, correlationId: cause?.correlationId });

  return {
    subject,
    report,
    warn(problem, cause) {
      if (said.has(problem)) return;
      said.add(problem);
      report(new Error(`${subject} ${problem}.`, { cause }));
    },
    failure({ kind, why, error }, batch, cause) {
      const open = batch.map(({ event }) => event).filter(({ topic }) => !isSensitive(topics.get(topic)!));
      const problem =
        kind === 'refused' ? 'has dropped a batch that was refused' : 'could not send, and will try again';
      // An HTTP client's error can hold the body and the headers of its request.
      const secret =
        open.length < batch.length || [...reads, user].some((topic) => topic && isSensitive(topic));
      // A `get` of a topic that is not in `reads` never gets better, and its error holds only names.
      const misuse =
        (error as NidanaError | undefined)?.code === 'undeclared-topic' &&
        (error as Error).message.split('\n')[0]!.slice(0, -1);
      const detail = why ?? (misuse || (secret && error instanceof Error && error.name));
      const failure = new Error(`${subject} ${problem}${detail ? ` (${detail})` : ''}.`, {
        cause: secret ? undefined : error,
      });
      if (kind === 'refused') report(Object.assign(failure, { events: open }), 'validation', cause);
      else report(failure, 'network', cause);
    },
  };
}
