import { Component, type ReactNode, Suspense } from 'react';

/** Around what may still have to be downloaded, which fails when the network is down. */
export class LazyBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed)
      return <Suspense fallback={<p className="skeleton">Loading…</p>}>{this.props.children}</Suspense>;
    return (
      <p className="problem" role="alert">
        We could not show this. <button onClick={() => location.reload()}>Reload</button>
      </p>
    );
  }
}
