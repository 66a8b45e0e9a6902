import type { Recorder } from '@nidana/core/recorder';
import type { ReactNode } from 'react';

const KEEP_URL_MS = 60_000;

/** The shop has no bug tracker, so the report is a file. DevTools opens it, and `replay` runs it again. */
function saveReport(log: string): void {
  const href = URL.createObjectURL(new Blob([log], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'shop-problem.json' }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

export function ReportButton({ recorder }: { readonly recorder: Recorder }): ReactNode {
  return <button onClick={() => saveReport(recorder.export())}>Report a problem</button>;
}
