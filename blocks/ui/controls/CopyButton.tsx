import React, { useContext, useEffect, useState } from 'react';
import { AnnounceContext } from '../frame/announce.ts';
import { copyText } from './clipboard.ts';

const FEEDBACK_MS = 1500;

interface CopyButtonProps {
  /** What goes on the clipboard. */
  text: string;
  /** Without any, the button is only its icon. */
  children?: string;
  /** What a screen reader calls the text, where that is too long to read out. */
  label?: string;
}

export function CopyButton({ text, children, label }: CopyButtonProps) {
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
    const copied = await copyText(text);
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
      data-feedback={feedback}
      onClick={() => void copy()}
    >
      {children}
    </button>
  );
}
