/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { readLog, writeLog } from '../log/log-file';
import type { Snapshot } from '../log/recorder';
import { IconButton } from './icon-button';
import type { Live } from './use-live';

/** Messages that stand still while the bus goes on, and why. */
export interface Held {
  readonly snapshot: Snapshot;
  readonly notice: string;
}

interface Props {
  readonly live: Live;
  readonly held: Held | undefined;
  readonly onHold: (held: Held | undefined) => void;
}

function download(snapshot: Snapshot): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(writeLog(snapshot), { type: 'application/json' }));
  link.download = 'nidana-log.json';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** Pause, clear, export and open. */
export function LogTools({ live: { recorder }, held, onHold }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const inSight = (): Snapshot => held?.snapshot ?? recorder.snapshot();
  const open = async (file: File): Promise<void> => {
    try {
      onHold({ snapshot: readLog(await file.text()), notice: `Showing ${file.name}.` });
    } catch (error) {
      onHold({ snapshot: inSight(), notice: `Cannot open ${file.name}. ${(error as Error).message}` });
    }
  };
  return (
    <>
      <IconButton
        icon={held ? 'play' : 'pause'}
        label={held ? 'Resume' : 'Pause'}
        onClick={() =>
          onHold(
            held
              ? undefined
              : { snapshot: inSight(), notice: 'Paused. The bus goes on, and is still recorded.' },
          )
        }
      />
      <IconButton
        icon="clear"
        label="Clear the log"
        onClick={() => {
          recorder.clear();
          onHold(undefined);
        }}
      />
      <IconButton icon="save" label="Export the log" onClick={() => download(inSight())} />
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
