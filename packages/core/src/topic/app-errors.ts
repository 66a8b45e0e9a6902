import { eventTopic, type EventTopic } from './topic';

/** A fault, as `onError` and the `appErrors` topic get it. */
export interface AppError {
  readonly kind: 'network' | 'validation' | 'authorization' | 'internal' | 'unknown';
  readonly message: string;
  /** Who failed: `topology:<id>`, `service:<name>`, `subscriber:<topic>` or `observer`. */
  readonly source: string;
  /** The flow in which it happened, if any. */
  readonly correlationId?: string | null;
  /** Whether the source goes on working. */
  readonly recoverable: boolean;
  /** What was thrown. Absent on `appErrors` when the message was sensitive. */
  readonly cause?: unknown;
}

/** Every fault on the bus, and those that services publish themselves. */
export const appErrors: EventTopic<AppError> = /* @__PURE__ */ eventTopic({ name: 'app.errors' });
