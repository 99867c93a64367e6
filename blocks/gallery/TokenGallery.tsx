import React from 'react';
import { pagesOf } from '../../src/data/collections.ts';
import { RolePreview } from '../ui/previews/RolePreview.tsx';
import type { ShowcaseProps, Subject } from '../ui/showcase/showcase-props.ts';
import { Showcase } from '../ui/showcase/Showcase.tsx';
import { TokenItems } from '../ui/showcase/TokenItems.tsx';

export type TokenGalleryProps = ShowcaseProps;

const SUBJECT: Subject = { name: 'TokenGallery', paginate: (tokens) => pagesOf(tokens, 48) };

/**
 * A card with a large preview for each token, of any type.
 *
 * @example
 * <TokenGallery type={['shadow', 'border']} />
 */
export function TokenGallery(props: TokenGalleryProps) {
  return (
    <Showcase subject={SUBJECT} props={props}>
      {(page) => (
        <TokenItems
          page={page}
          layout="cards"
          draw={(token) => <RolePreview catalog={page.catalog} token={token} size="large" />}
        />
      )}
    </Showcase>
  );
}
