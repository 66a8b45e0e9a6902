// The options of a bus that concern its runtime.
import type { AppError } from '../../topic/app-errors';
import type { Scheduler } from '../../topology/scheduler';

/** The sizes at which a bus assumes a leak or a loop. */
export interface Limits {
  readonly topics: number;
  readonly topologies: number;
  readonly observers: number;
  /** Messages that wait at one time. */
  readonly queue: number;
  /** Publishes that cause each other with no `await` or timer between them. */
  readonly generations: number;
}

/** A warning of dev mode. */
export interface Diagnostic {
  readonly code:
    | 'never-started'
    | 'deep-cascade'
    | 'derived-sensitive'
    | 'missed-event'
    | 'early-write'
    | 'shared-state'
    | 'partial-rows'
    | 'unknown-wrapper'
    | 'stored-shape';
  readonly message: string;
}

/** How a bus behaves. */
export interface RuntimeConfig {
  /** Gets every error that the bus catches. The default is `console.error`, in production too. */
  readonly onError?: (error: AppError) => void;
  /** Gets the warnings of dev mode. The default is `console.warn`. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Freezes and checks payloads, and warns. On by default; never on where `NODE_ENV` is `production`. */
  readonly dev?: boolean;
  /** The clock of timestamps and timed operators. The default is real time. */
  readonly scheduler?: Scheduler;
  /** Raises or lowers the sizes at which the bus assumes a leak or a loop. */
  readonly limits?: Partial<Limits>;
}
