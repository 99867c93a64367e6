import React from 'react';
import { objectText } from '../../src/text/code-text.ts';
import { countedOnPage } from '../../src/text/count.ts';
import { countsText, valuesText } from '../../src/tokens/checks.ts';
import type { Decision, Explanation } from '../../src/tokens/model.ts';
import { CopyButton } from '../ui/controls/CopyButton.tsx';
import { Breakable } from '../ui/frame/Breakable.tsx';
import { Icon } from '../ui/frame/Icon.tsx';
import { type Memory, useRemembered } from '../ui/hooks/use-remount-memory.ts';

const LABELS: Record<Decision['about'], string> = {
  format: 'Format',
  axis: 'Axis',
  source: 'Choice',
};

function Files({ title, rows }: { title: string; rows: [file: string, note: string][] }) {
  if (rows.length === 0) return null;
  return (
    <div className="tks-reading-row">
      <div className="tks-muted">{title}</div>
      <div className="tks-reading-files tks-pane" role="list" aria-label={title} tabIndex={0}>
        {rows.map(([file, note]) => (
          <div key={file} role="listitem">
            <span className="tks-mono">
              <Breakable text={file} />
            </span>
            <span className="tks-muted">{note}</span>
          </div>
        ))}
      </div>
    </div>
  );
}

/** How the project's files were read: what `tokenscope explain` prints. */
export function Reading({ explanation, memory }: { explanation: Explanation; memory: Memory }) {
  const { files, passedOver, decisions, values, config } = explanation;
  const [open, setOpen] = useRemembered(memory, 'showsFiles');
  const pinned = Object.keys(config).length > 0 && objectText(config);
  const skipped = passedOver.length ? `, ${passedOver.length} passed over` : '';
  return (
    <section className="tks-reading" aria-label="How the files were read">
      <div className="tks-reading-row">
        <div className="tks-muted">Values</div>
        <div>{valuesText(values)}</div>
      </div>
      {decisions.map(({ about, choice, evidence }) => (
        <div className="tks-reading-row" key={choice + evidence}>
          <div className="tks-muted">{LABELS[about]}</div>
          <div>
            <div className="tks-reading-choice">{choice}</div>
            <div className="tks-muted">{evidence}</div>
          </div>
        </div>
      ))}
      <div className="tks-reading-row">
        <div className="tks-muted">Files</div>
        <div className="tks-reading-more">
          {countedOnPage(files.length, 'file')} read{skipped}.
          <button
            type="button"
            className="tks-button"
            data-outlined=""
            aria-expanded={Boolean(open)}
            onClick={() => setOpen(!open)}
          >
            <Icon name="chevron" />
            Files and config
          </button>
        </div>
      </div>
      {open && (
        <>
          <Files title="Read" rows={files.map((one) => [one.file, countsText(one)])} />
          <Files title="Passed over" rows={passedOver.map(({ file, reason }) => [file, reason])} />
          {pinned && (
            <div className="tks-reading-row">
              <div className="tks-muted">Config</div>
              <div>
                <div className="tks-reading-more">
                  These options pin this reading.
                  <CopyButton text={pinned} label="the config" />
                </div>
                <div className="tks-reading-config tks-mono">{pinned}</div>
              </div>
            </div>
          )}
        </>
      )}
    </section>
  );
}
