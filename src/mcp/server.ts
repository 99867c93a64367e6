import { statSync } from 'node:fs';
import { ValibotJsonSchemaAdapter } from '@tmcp/adapter-valibot';
import { McpServer } from 'tmcp';
import * as v from 'valibot';
import type { Project } from '../project/index.ts';
import { LIMITS, printed, WrongCall } from './answers.ts';
import { answerStdin } from './stdio.ts';
import type { Tool } from './tool.ts';
import { contrast, diagnostics, lintCode } from './tools/checks.ts';
import { findTokensForValue, listThemes, searchTokens } from './tools/find.ts';
import { getToken } from './tools/get-token.ts';

const TOOLS: Tool[] = [
  listThemes,
  searchTokens,
  getToken,
  findTokensForValue,
  contrast,
  lintCode,
  diagnostics,
];

const INSTRUCTIONS =
  'This project has design tokens. Do not invent CSS variables or paste colours and sizes: find a token with search_tokens or find_tokens_for_value, and check what you wrote with lint_code.';

/** An agent asks right after it has saved, which may be before the watcher has heard of that. */
function freshStates(project: Project) {
  const stamps = () =>
    [...project.inputs().paths]
      .map((path) => statSync(path, { throwIfNoEntry: false }))
      .map((stats) => [stats?.mtimeMs, stats?.size])
      .join();
  let seen = stamps();
  return () => {
    const before = seen;
    seen = stamps();
    return seen === before ? project.current() : project.reload();
  };
}

/** The library prints a wrong call's issues whole, and each would hold a copy of the input. */
function schemaOf(entries: v.ObjectEntries) {
  const names = Object.keys(entries).join(', ') || 'none';
  const schema = v.strictObject(
    entries,
    `It is missing or unknown. The tool's inputs are: ${names}.`,
  );
  function validate(given: unknown) {
    const { success, output, issues = [] } = v.safeParse(schema, given ?? {});
    const brief = issues.slice(0, 5).map((issue) => ({
      message: `${v.getDotPath(issue) ?? 'The input'}: ${issue.message}`.slice(0, LIMITS.text),
    }));
    return success ? { value: output } : { issues: brief };
  }
  return { ...schema, '~standard': { ...schema['~standard'], validate } };
}

/** Serves a project's tokens on stdio, until stdin ends. It writes no file. */
export async function serve(
  project: Project,
  version: string,
  send: (message: unknown) => void,
): Promise<void> {
  const server = new McpServer(
    { name: 'tokenscope', version, description: 'The design tokens of this project' },
    {
      adapter: new ValibotJsonSchemaAdapter(),
      capabilities: { tools: {} },
      instructions: INSTRUCTIONS,
    },
  );
  const current = freshStates(project);
  for (const tool of TOOLS) {
    const { name, description, input } = tool;
    const annotations = { readOnlyHint: true, openWorldHint: false };
    server.tool(
      { name, title: name.replaceAll('_', ' '), description, schema: schemaOf(input), annotations },
      async (given) => {
        const state = await current();
        const warning = state.stale.length
          ? 'A token file or the config has an error, so tokens may be missing or old. See get_diagnostics.'
          : undefined;
        try {
          const answer = await tool.run(given, { ...state, project });
          return { content: [{ type: 'text', text: printed({ warning, ...answer }) }] };
        } catch (error) {
          if (!(error instanceof WrongCall)) throw error;
          const text = [error.message.slice(0, 4000), warning].join(' ').trim();
          return { isError: true, content: [{ type: 'text', text }] };
        }
      },
    );
  }
  const stop = await project.watch(() => {}, { onError: console.error });
  await answerStdin((message) => server.receive(message), send);
  await stop();
}
