import type { API } from 'storybook/manager-api';
import type { ToPreview } from '../protocol/wire.ts';

/** The channel to this Storybook's preview, and to none of those that it composes with `refs`. */
export interface OwnPreview {
  /** Returns the way to stop listening. */
  on(event: string, listener: (text: string) => void): () => void;
  emit(event: string, value?: unknown): void;
}

export function ownPreview(api: Pick<API, 'on' | 'emit'>): OwnPreview {
  return {
    on: (event, listener) =>
      api.on(event, function (this: { refId?: string } | undefined, text: string) {
        if (!this?.refId) listener(text);
      }),
    emit(event, value) {
      const message: ToPreview<unknown> = {
        value,
        options: { target: 'storybook-preview-iframe' },
      };
      api.emit(event, message);
    },
  };
}
