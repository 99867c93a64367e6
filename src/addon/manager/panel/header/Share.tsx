import React, { useState } from 'react';
import { exportCss, exportDtcg } from '../../../../editor/internal.ts';
import type { Status } from '../../../protocol/status.ts';
import { shareLink } from '../../edits/share-link.ts';
import { Action, Input, Line } from '../../ui/parts.tsx';
import { Hint, Section } from '../../ui/Section.tsx';
import type { PanelState } from '../panel-state.ts';

function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export function ExportButtons({ panel: { original, edits, theme } }: { panel: PanelState }) {
  return (
    <Line>
      <Action
        label="Download DTCG"
        disabled={edits.length === 0}
        onClick={() =>
          download('edits.tokens.json', 'application/json', exportDtcg(original, edits, theme))
        }
      />
      <Action
        label="Download CSS"
        disabled={edits.length === 0}
        onClick={() => download('edits.css', 'text/css', exportCss(original, edits))}
      />
    </Line>
  );
}

export function Share({ panel, status }: { panel: PanelState; status: Status }) {
  const { edits } = panel;
  const [link, setLink] = useState<string>();
  const [outcome, setOutcome] = useState('It opens this story with the theme and the edits.');

  async function copyLink() {
    let made: string;
    try {
      made = await shareLink(edits, status);
    } catch (error) {
      setLink(undefined);
      setOutcome(error instanceof Error ? error.message : String(error));
      return;
    }
    setLink(made);
    try {
      await navigator.clipboard.writeText(made);
      setOutcome('Copied.');
    } catch {
      // There is no Clipboard API over plain HTTP.
      setOutcome('The browser refused to copy. Copy the link from the field.');
    }
  }

  return (
    <>
      <Section title="Link">
        <Line>
          <Action label="Copy link" onClick={() => void copyLink()} />
          {link && (
            <Input aria-label="Link" readOnly value={link} onFocus={(e) => e.target.select()} />
          )}
        </Line>
        <Hint role="status">{outcome}</Hint>
      </Section>
      <Section title="Export the edits">
        <ExportButtons panel={panel} />
        <Hint>Load either file after your tokens to get the same values.</Hint>
      </Section>
    </>
  );
}
