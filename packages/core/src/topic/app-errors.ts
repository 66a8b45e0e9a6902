import { eventTopic, type EventTopic } from './topic';

/** An error that the bus has caught in your code, as `onError` and the `appErrors` topic get it. */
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

/** The topic of every error that the bus catches, and of those that services report. Listen to it to log them. */
export const appErrors: EventTopic<AppError> = /* @__PURE__ */ eventTopic({ name: 'app.errors' });
