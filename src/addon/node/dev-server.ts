import type { IncomingMessage, ServerResponse } from 'node:http';

/** As much of Storybook's server as is needed. */
export interface DevServer {
  use(
    handler: (request: IncomingMessage, response: ServerResponse, next: () => void) => void,
  ): unknown;
}
