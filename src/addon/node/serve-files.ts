// Answers the panel's requests to save. Any code in a story can send one, so nothing in it is trusted.
import type { IncomingMessage } from 'node:http';
import { logger } from 'storybook/internal/node-logger';
import { isJsonObject, type JsonObject } from '../../data/json.ts';
import { isEditList, isShallow, plainEdits } from '../../editor/internal.ts';
import { type Project, Refusal } from '../../project/index.ts';
import { definitionIn } from '../../tokens/query.ts';
import { knownPart } from '../../tokens/themes.ts';
import { FILES_ADDRESS } from '../protocol/files.ts';
import type { DevServer } from './dev-server.ts';
import { isLocal, isOwnPage, whyNotSave } from './who-may-save.ts';

const MOST = { bytes: 1_000_000, edits: 500, depth: 12 };

async function bodyOf(request: IncomingMessage): Promise<JsonObject> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MOST.bytes) chunks.push(chunk);
  if (size > MOST.bytes) throw new Refusal('The edits are too large. Save fewer at a time.');
  try {
    const body: unknown = JSON.parse(Buffer.concat(chunks).toString());
    if (isJsonObject(body) && isShallow(body, MOST.depth)) return body;
  } catch {
    // It is refused below.
  }
  throw new Refusal('The request is damaged. Reload the page.');
}

async function locate(project: Project, { path, theme }: JsonObject) {
  const { system, cwd: root } = await project.current();
  const contexts = Object.entries(isJsonObject(theme) ? theme : {}).flatMap(([axis, context]) =>
    typeof context === 'string' ? [[axis, context]] : [],
  );
  const found =
    typeof path === 'string' &&
    definitionIn(system, path, knownPart(system, Object.fromEntries(contexts)));
  if (!found) return { root };
  const { line, column } = found.locate() ?? {};
  return { root, file: found.file, line, column };
}

async function answer(request: IncomingMessage, project: Project): Promise<object> {
  if (request.method !== 'POST' || !isOwnPage(request))
    throw new Refusal('Only this Storybook’s own pages may ask.');
  const body = await bodyOf(request);
  const { action, edits, seen } = body;
  const { save } = (await project.current()).config;
  if (action === 'locate' && (save === 'anywhere' || isLocal(request)))
    return locate(project, body);
  const cause = whyNotSave(request, save);
  if (cause) throw new Refusal(cause);
  if (action === 'undo') return project.files.undo().then(() => ({}));
  if (!isEditList(edits) || edits.length > MOST.edits)
    throw new Refusal(`A save takes a list of at most ${MOST.edits} edits.`);
  const own = plainEdits(edits);
  if (action === 'preview') return project.files.save(own, { dryRun: true });
  if (action !== 'save' || typeof seen !== 'string')
    throw new Refusal('A save needs the hash of its preview.');
  const result = await project.files.save(own, { seen });
  const files = new Set(result.hunks.map(({ file }) => file));
  if (files.size) logger.info(`Tokenscope saved edits to ${[...files].join(', ')}.`);
  return result;
}

export function serveFiles(app: DevServer, project: Project): void {
  app.use((request, response, next) => {
    if (request.url !== `/${FILES_ADDRESS}`) return next();
    const send = (status: number, body: object) =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
    answer(request, project).then(
      (body) => send(200, body),
      (error: unknown) => {
        if (error instanceof Refusal) return send(403, { error: error.message });
        logger.warn(`Tokenscope could not save: ${String(error)}`);
        return send(500, { error: 'The save failed. Storybook’s terminal says why.' });
      },
    );
  });
}
