import React, { useContext, useEffect, useState } from 'react';
import { AnnounceContext } from '../frame/announce.ts';
import { Breakable } from '../frame/Breakable.tsx';
import { Icon } from '../frame/Icon.tsx';
import { copyText } from './clipboard.ts';

const FEEDBACK_MS = 1500;

interface CopyButtonProps {
  /** What goes on the clipboard. */
  text: string | (() => string);
  /** In place of the usual one, for a button that stands alone. */
  icon?: 'link';
  /** Without any, the button is only its icon. */
  children?: string;
  /** What a screen reader calls the text, where that is too long to read out. */
  label?: string;
  /** The children hold a token's name, which wraps between its words. */
  isName?: boolean;
}

export function CopyButton({ text: given, icon, children, label, isName }: CopyButtonProps) {
  const text = typeof given === 'string' ? given : '';
  const announce = useContext(AnnounceContext);
  const [feedback, setFeedback] = useState<'Copied' | 'Not copied'>();

  useEffect(() => {
    if (!feedback) return undefined;
    const timer = setTimeout(() => {
      setFeedback(undefined);
      announce('');
    }, FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [feedback, announce]);

  async function copy() {
    const copied = await copyText(typeof given === 'string' ? given : given());
    setFeedback(copied ? 'Copied' : 'Not copied');
    announce(
      copied ? `Copied ${label ?? text}` : 'The browser refused to copy. Select the text instead.',
    );
  }

  return (
    <button
      type="button"
      className="tks-copy"
      aria-label={`Copy ${label ?? children ?? text}`}
      title={icon && `Copy ${label}`}
      data-icon={icon}
      data-feedback={feedback}
      onClick={() => void copy()}
    >
      {icon && <Icon name={icon} />}
      {children && (isName ? <Breakable text={children} /> : children)}
    </button>
  );
}
