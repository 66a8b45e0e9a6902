import { readRecording } from '@nidana/core/recorder';
import { isPlain } from '../values/json';
import { type Entry, isFault, toEntry } from './entry';
import { readMessages, stateAfterMessage } from './log-v1';
import type { Snapshot } from './snapshot';

/** The parts of the file that saves a snapshot. One that was read from a file is saved as it came. */
export function writeLog(snapshot: Snapshot): string[] {
  return [snapshot.text()];
}

/** Reads a log of either version. Throws an error whose message says what is wrong with the file. */
export function readLog(text: string): Snapshot {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (cause) {
    throw new Error('It is not JSON.', { cause });
  }
  if (!isPlain(file) || file.format !== 'nidana-log')
    throw new Error('It is not a log that this panel or a recorder exported.');

  const snapshotOf = (log: Entry[], stateAfter: Snapshot['stateAfter']): Snapshot => ({
    log,
    faults: log.filter(isFault),
    latest: [],
    stateAfter,
    text: () => text,
  });
  if (file.version === 1) {
    const log = readMessages(file.messages);
    return snapshotOf(log, (id) => stateAfterMessage(log, id));
  }
  if (file.version !== 2) throw new Error(`It is of version ${file.version}. Update @nidana/devtools.`);
  const recording = readRecording(text);
  const log = recording.messages.map((message, position) => toEntry(message, position));
  return snapshotOf(log, (id) => recording.stateAfter(id));
}
