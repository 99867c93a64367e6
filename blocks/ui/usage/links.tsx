import React, { type MouseEvent, type ReactNode } from 'react';
import { getAmbient } from '../../../src/runtime/internal.ts';
import type { Story } from '../../../src/tokens/model.ts';
import type { TokenUse } from '../../../src/tokens/query.ts';
import { isPackageFile } from '../../../src/tokens/values.ts';
import type { KnownUsage } from '../../data/use-usage.ts';
import { EditorLink } from '../controls/EditorLink.tsx';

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
export function PlaceLink({ known: { report }, place, children }: PlaceLinkProps) {
  const { file, line } = place;
  const { sourceUrl } = report;
  if (getAmbient().openInEditor)
    return (
      <EditorLink target={place} name={`${file}:${line}`}>
        {children}
      </EditorLink>
    );
  if (!sourceUrl || isPackageFile(file)) return <span>{children}</span>;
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
