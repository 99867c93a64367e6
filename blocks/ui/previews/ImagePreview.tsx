import React, { useState } from 'react';
import type { Catalog } from '../../data/catalog.ts';
import { Icon } from '../frame/Icon.tsx';

/** Always an `<img>`, in which an SVG's scripts do not run and its links load nothing. */
export function ImagePreview({ image }: { image: NonNullable<ReturnType<Catalog['imageOf']>> }) {
  const [broken, setBroken] = useState<string>();
  if ('source' in image && image.source !== broken) {
    return (
      <span className="tks-tile tks-image">
        <img
          src={image.source}
          alt=""
          loading="lazy"
          referrerPolicy="no-referrer"
          onError={() => setBroken(image.source)}
        />
      </span>
    );
  }
  const problem = 'problem' in image ? image.problem : 'The image cannot be shown.';
  return (
    <span
      className="tks-tile tks-image"
      data-missing=""
      role="img"
      aria-label={problem}
      title={problem}
    >
      <Icon name="warning" />
    </span>
  );
}
