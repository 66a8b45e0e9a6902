import { isPlain, type Json } from '../values/json';
import { changeOf, type Entry, isFault, jsonOf } from './entry';
import type { Snapshot } from './recorder';

const FORMAT = 'nidana-log';
const VERSION = 1;
const FIELDS = [
  'id',
  'topic',
  'kind',
  'source',
  'timestamp',
  'correlationId',
  'causationId',
  'parentCorrelationIds',
  'sensitive',
] as const;

/** The text of a log file, in pieces: one message a line, oldest first, with the faults that the log has dropped. */
export function writeLog({ log, faults }: Snapshot): string[] {
  const entries = [...new Set([...faults, ...log])].sort((a, b) => a.position - b.position);
  const seen = new Set<string>();
  const lines = entries.map((entry, index) => {
    const { topic, sensitive } = entry;
    const message: Record<string, unknown> = Object.fromEntries(FIELDS.map((field) => [field, entry[field]]));
    // A file has no way to say that the earlier value is only assumed, so it is not compared with one that is.
    if (!sensitive) message.payload = entry.before?.assumed ? jsonOf(entry, entry.payload) : changeOf(entry);
    // For a topic's later messages, the earlier value is in the file already.
    if (entry.before && !entry.before.assumed && !seen.has(topic))
      message.before = jsonOf(entry, entry.before.value);
    seen.add(topic);
    return `${index > 0 ? ',' : ''}\n    ${JSON.stringify(message)}`;
  });
  return [`{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "messages": [`, ...lines, '\n  ]\n}\n'];
}

type Message = Omit<Entry, 'position' | 'before' | 'cause' | 'depth' | 'stored'> & { before?: Json };

function isMessage(value: unknown): value is Message {
  return (
    isPlain(value) &&
    [value.id, value.topic, value.source, value.correlationId].every((field) => typeof field === 'string') &&
    ['state', 'event', 'replay'].includes(value.kind as string) &&
    typeof value.timestamp === 'number' &&
    (value.causationId === null || typeof value.causationId === 'string') &&
    Array.isArray(value.parentCorrelationIds) &&
    (value.sensitive === true || (value.sensitive === false && 'payload' in value))
  );
}

/** Reads what {@link writeLog} wrote. Throws an error whose message says what is wrong with the file. */
export function readLog(text: string): Snapshot {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (cause) {
    throw new Error('It is not JSON.', { cause });
  }
  if (!isPlain(file) || file.format !== FORMAT) throw new Error('It is not a log that this panel exported.');
  if (file.version !== VERSION) throw new Error(`It is of version ${file.version}. Update @nidana/devtools.`);
  if (!Array.isArray(file.messages)) throw new Error('It has no list of messages.');

  const values = new Map<string, Entry['before']>();
  const ids = new Set<string>();
  const log = file.messages.map((message: unknown, position): Entry => {
    if (!isMessage(message) || ids.has(message.id))
      throw new Error(`Its message ${position + 1} is damaged.`);
    const { topic, kind, sensitive, payload } = message;
    const before = 'before' in message ? { value: message.before } : values.get(topic);
    ids.add(message.id);
    values.set(topic, kind === 'state' && !sensitive ? { value: payload } : undefined);
    return {
      ...message,
      position,
      before: sensitive ? undefined : before,
      cause: undefined,
      depth: 0,
      stored: true,
    };
  });
  return { log, faults: log.filter(isFault), latest: [] };
}
