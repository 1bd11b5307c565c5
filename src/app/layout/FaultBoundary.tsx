import { Component, type ReactNode } from 'react';
import { Button, Note } from '../ui';
import { forgetFailedLoads } from './onDemand';

interface FaultBoundaryProps {
  readonly children: ReactNode;
  /** Something plainer, which does the job after a fault. */
  readonly spare?: ReactNode;
}

/** Keeps a fault in one pane, or a failure to load it, from taking the page and the text with it. */
export class FaultBoundary extends Component<FaultBoundaryProps, { readonly fault?: string }> {
  override state: { readonly fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: error instanceof Error ? error.message : String(error) };
  }

  private readonly tryAgain = (): void => {
    forgetFailedLoads();
    this.setState({ fault: undefined });
  };

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    const actions = (
      <>
        <Button onClick={this.tryAgain}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload</Button>
      </>
    );
    return (
      <>
        <Note kind="error" actions={actions}>
          {`This panel could not be shown (${this.state.fault}). Your text is kept.`}
        </Note>
        {this.props.spare}
      </>
    );
  }
}
