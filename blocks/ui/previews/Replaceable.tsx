import React, { Component, type ComponentType, isValidElement, type ReactNode } from 'react';
import { own } from '../../../src/data/json.ts';
import { usePreviews } from '../../../src/react/internal.ts';
import { Icon } from '../frame/Icon.tsx';
import type { PreviewProps, TokenPreviewProps } from './preview-props.ts';

/** `memo`, `forwardRef` and `lazy` give objects. */
function isComponent(value: unknown): value is ComponentType<TokenPreviewProps> {
  if (typeof value === 'function') return true;
  return typeof value === 'object' && !!value && '$$typeof' in value && !isValidElement(value);
}

interface BoundaryProps {
  /** The children get another try when one of these changes. */
  inputs: readonly unknown[];
  fallback: (message: string) => ReactNode;
  children: ReactNode;
}

interface BoundaryState {
  inputs: readonly unknown[];
  message?: string;
}

class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { inputs: this.props.inputs };

  static getDerivedStateFromProps({ inputs }: BoundaryProps, state: BoundaryState) {
    const same = inputs.every((input, index) => input === state.inputs[index]);
    return same ? null : { inputs, message: undefined };
  }

  static getDerivedStateFromError(error: unknown) {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render() {
    const { message } = this.state;
    return message === undefined ? this.props.children : this.props.fallback(message);
  }
}

/** The user's preview for the token's type. The children stand in when it is absent or fails. */
export function Replaceable({
  token,
  entry,
  paint,
  size,
  children,
}: PreviewProps & { children: ReactNode }) {
  const Custom = own(usePreviews() ?? {}, token.type);
  if (Custom === undefined || Custom === null) return children;

  function fallback(cause: string) {
    const label = `previews.${token.type} could not draw ${token.path}: ${cause}`;
    return (
      <>
        {children}
        <span className="tks-preview-fault" role="img" aria-label={label} title={label}>
          <Icon name="warning" />
        </span>
      </>
    );
  }

  if (!isComponent(Custom))
    return fallback('it is not a component. Pass MyPreview, not <MyPreview />.');
  return (
    <Boundary inputs={[Custom, token.path, token.value]} fallback={fallback}>
      <React.Suspense>
        {/* oxlint-disable-next-line react/static-components -- looked up, not created */}
        <Custom token={entry} value={token.value} paint={paint} size={size} />
      </React.Suspense>
    </Boundary>
  );
}
