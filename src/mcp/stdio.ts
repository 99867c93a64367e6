// The protocol's stdio transport: one JSON message on each line. The library's own would share stdout with token modules.
import { createInterface } from 'node:readline';
import type { McpServer } from 'tmcp';
import { LIMITS } from './answers.ts';

/** Sends all that is written to stdout from now on to stderr. Gives the one way left to the real stdout. */
export function takeStdout(): (message: unknown) => void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return (message) => void write(`${JSON.stringify(message)}\n`);
}

const failure = (code: number, message: string) => ({
  jsonrpc: '2.0',
  id: null,
  error: { code, message },
});

/** Answers each message on stdin, until that ends and all are answered. */
export async function answerStdin(
  receive: McpServer['receive'],
  send: (message: unknown) => void,
): Promise<void> {
  const open = new Set<Promise<void>>();
  async function answer(line: string): Promise<void> {
    try {
      const response =
        line.length > LIMITS.message
          ? failure(-32_600, 'The message is too large.')
          : await receive(JSON.parse(line));
      if (response) send(response);
    } catch (error) {
      send(
        error instanceof SyntaxError
          ? failure(-32_700, 'The message is no JSON.')
          : failure(-32_600, 'The message is no request.'),
      );
    }
  }
  for await (const line of createInterface({ input: process.stdin })) {
    if (!line.trim()) continue;
    const answered = answer(line).finally(() => open.delete(answered));
    open.add(answered);
  }
  await Promise.all(open);
}
