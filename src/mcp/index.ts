// Serves a project's tokens to coding agents, over the Model Context Protocol.
export { serve } from './server.ts';
export { takeStdout } from './stdio.ts';
