// What a bus checks and warns of in dev mode.
import { deepFreeze } from '../topic/deep-freeze';
import { runSchema } from '../topic/parse-payload';
import { type AnyTable, demandTable, isTable } from '../topic/table-value';
import type { Topic } from '../topic/topic';
import type { Diagnostic } from './model/config';
import { Activity, type DevChecks, type Runtime } from './model/runtime';

const START_PATIENCE_MS = 5000;
const DEEP_CASCADE = 10;

function warnOnConsole({ code, message }: Diagnostic): void {
  console.warn(`[nidana ${code}] ${message}`);
}

/** The rows that a write to a table brings, which are all that needs checking. */
function changedRows({ name }: Topic, before: AnyTable, after: unknown): Map<unknown, unknown> {
  const changes = demandTable(after, name)
    .changesSince(before)
    .filter(({ type }) => type !== 'removed');
  return new Map(changes.map((change) => [change.key, change.after]));
}

/** The checks and warnings of dev mode, for one bus. */
export function createDevChecks(rt: Runtime, onDiagnostic = warnOnConsole): DevChecks {
  const said = new Set<string>();
  let cancelStartTimer: (() => void) | undefined;
  /** The topics that the running publish descends from, as far as that is worth a warning. */
  let chain: readonly string[] | undefined;
  let lastRoot = '';

  const warn = (code: Diagnostic['code'], message: string): void => {
    if (said.has(message)) return;
    said.add(message);
    try {
      onDiagnostic({ code, message });
    } catch (error) {
      console.error(error);
    }
  };

  return {
    warn,
    freeze: (value) => deepFreeze(isTable(value) ? [...value.values()] : value),

    accept({ topic, node }, value) {
      const checked =
        topic.schema?.['~standard'].vendor === 'nidana' && isTable(node.value)
          ? changedRows(topic, node.value, value)
          : value;
      runSchema(topic, checked, node.secret !== undefined);
      deepFreeze(checked);
      if (rt.activity === Activity.Idle) lastRoot = topic.name;
    },

    waiting(name, task) {
      if (rt.phase === 'new') {
        cancelStartTimer ??= rt.scheduler.schedule(() => {
          warn(
            'never-started',
            `A publish to "${name}" has waited 5 s for the bus to start. Call bus.start().`,
          );
        }, START_PATIENCE_MS);
      }
      const before = chain ?? (rt.cause ? [lastRoot] : []);
      const extended = before.length > DEEP_CASCADE ? before : [...before, name];
      if (before.length === DEEP_CASCADE) {
        const path = extended.join(' → ');
        warn('deep-cascade', `Publishes have caused each other ${DEEP_CASCADE} deep: ${path}. Is it a loop?`);
      }
      return () => {
        const outer = chain;
        chain = extended;
        task();
        chain = outer;
      };
    },

    becameSensitive(nodes) {
      const wholes = nodes.filter(({ slot }) => slot && !slot.topic['~part']);
      if (wholes.length === 0) return;
      const reasons = wholes.map(({ slot, secret }) => `"${slot!.topic.name}" derives from "${secret}"`);
      warn(
        'derived-sensitive',
        `Now sensitive: ${reasons.join(', ')}. Declare each with \`sensitive: true\`, or \`false\` if it holds no secret.`,
      );
    },

    stopWaiting: () => cancelStartTimer?.(),
  };
}
