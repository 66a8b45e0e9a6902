export { readRecording } from './read-log';
export { record, type Recorder, type RecorderOptions } from './record';
export type { RecordedMessage, RecordedValue, Recording } from './recording';
