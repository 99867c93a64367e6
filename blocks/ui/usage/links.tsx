import React, { type MouseEvent, type ReactNode } from 'react';
import type { Story } from '../../../src/tokens/model.ts';
import type { TokenUse } from '../../../src/tokens/query.ts';
import type { KnownUsage } from '../../data/use-usage.ts';

const isPlainClick = (event: MouseEvent) =>
  !(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

export function StoryLink({ known: { source }, story }: { known: KnownUsage; story: Story }) {
  const { id = '', name, title } = story;
  function follow(event: MouseEvent) {
    if (!source.goTo || !isPlainClick(event)) return;
    event.preventDefault();
    source.goTo(id);
  }
  return (
    <a
      className="tks-link"
      href={source.linkTo(id)}
      target="_top"
      aria-label={`${title}: ${name}`}
      onClick={follow}
    >
      {name}
    </a>
  );
}

interface PlaceLinkProps {
  known: KnownUsage;
  place: TokenUse;
  children: ReactNode;
}

/** In dev it opens the editor. A static build links to `usage.sourceUrl`, if there is one. */
export function PlaceLink({ known: { source, report }, place, children }: PlaceLinkProps) {
  const { file, line, column } = place;
  const { root, sourceUrl } = report;
  if (root !== undefined) {
    const open = () => source.openInEditor({ file: `${root}/${file}`, line, column });
    const label = `Open ${file}:${line} in the editor`;
    return (
      <button type="button" className="tks-link" title={label} aria-label={label} onClick={open}>
        {children}
      </button>
    );
  }
  if (!sourceUrl || file.includes('node_modules/')) return <span>{children}</span>;
  const href = sourceUrl
    .replaceAll('{line}', String(line))
    .replaceAll('{file}', () => file.split('/').map(encodeURIComponent).join('/'));
  return (
    <a
      className="tks-link"
      href={href}
      target="_blank"
      rel="noreferrer"
      aria-label={`${file}:${line}`}
    >
      {children}
    </a>
  );
}
