import { SET_CURRENT_STORY } from 'storybook/internal/core-events';
import type { API } from 'storybook/manager-api';
import { OPEN_TOKEN_EVENT, TOKEN_PARAM } from '../protocol/ids.ts';
import { ownPreview } from './own-preview.ts';

const pageNow = () => new URLSearchParams(location.search).get('path');

/** Writes the token that a block opens into the address, and takes it out again on the next page. */
export function followOpenToken(api: API): void {
  let meantFor = pageNow();
  addEventListener('popstate', () => (meantFor = pageNow()));
  ownPreview(api).on(OPEN_TOKEN_EVENT, (json) => {
    meantFor = pageNow();
    api.applyQueryParams({ [TOKEN_PARAM]: JSON.parse(json) ?? undefined });
  });
  api.on(SET_CURRENT_STORY, () => {
    if (pageNow() !== meantFor && api.getQueryParam(TOKEN_PARAM) !== undefined)
      api.applyQueryParams({ [TOKEN_PARAM]: undefined }, { replace: true });
  });
}
