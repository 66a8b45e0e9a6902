import { diag } from '@opentelemetry/api';

/** Runs the SDK's code or an option's. A failure goes to OpenTelemetry's own log, since a fault would be traced in turn. */
export function guard<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    diag.error('@nidana/opentelemetry: tracing failed', error);
    return undefined;
  }
}
