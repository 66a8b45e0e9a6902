/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { readLog, writeLog } from '../log/log-file';
import type { Snapshot } from '../log/snapshot';
import { IconButton } from './icon-button';
import type { Live } from './use-live';

/** Messages that stand still while the bus goes on, and why. */
export interface Held {
  readonly snapshot: Snapshot;
  readonly notice: string;
  /** The messages are a file's, and not the running bus's. */
  readonly isFile?: boolean;
}

interface Props {
  readonly live: Live;
  readonly held: Held | undefined;
  readonly onHold: (held: Held | undefined) => void;
  /** Other messages have taken the place of those in sight. */
  readonly onReplace: () => void;
}

function download(snapshot: Snapshot): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(writeLog(snapshot), { type: 'application/json' }));
  link.download = 'nidana-log.json';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** Pause, clear, export and open. */
export function LogTools({ live: { recorder }, held, onHold, onReplace }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const open = async (file: File): Promise<void> => {
    try {
      onHold({ snapshot: readLog(await file.text()), notice: `Showing ${file.name}.`, isFile: true });
      onReplace();
    } catch (error) {
      onHold({
        ...held,
        snapshot: held?.snapshot ?? recorder.freeze(),
        notice: `Cannot open ${file.name}. ${(error as Error).message}`,
      });
    }
  };
  const pause = (): void =>
    onHold({ snapshot: recorder.freeze(), notice: 'Paused. The bus goes on, and is still recorded.' });
  const resume = (): void => {
    onHold(undefined);
    if (held?.isFile) onReplace();
  };
  return (
    <>
      <IconButton
        icon={held ? 'play' : 'pause'}
        label={held ? 'Resume' : 'Pause'}
        onClick={held ? resume : pause}
      />
      <IconButton
        icon="clear"
        label="Clear the log"
        onClick={() => {
          recorder.clear();
          onHold(undefined);
          onReplace();
        }}
      />
      <IconButton
        icon="save"
        label="Export the log"
        onClick={() => download(held?.snapshot ?? recorder.snapshot())}
      />
      <IconButton icon="open" label="Open a log" onClick={() => picker.current!.click()} />
      <input
        hidden
        ref={picker}
        type="file"
        accept=".json"
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) void open(file);
          currentTarget.value = '';
        }}
      />
    </>
  );
}
