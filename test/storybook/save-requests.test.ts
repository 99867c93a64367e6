import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveFiles } from '../../src/addon/node/serve-files.ts';
import { whyNotSave } from '../../src/addon/node/who-may-save.ts';
import { saving } from '../support/saving.ts';

const FILE = ':root { --a: #111111 }';

async function served(config = {}) {
  const { live, editOf, text } = await saving({ 'a.css': FILE, 'other.css': FILE }, config);
  const server = createServer().listen(0, '127.0.0.1');
  serveFiles({ use: (handler) => server.on('request', handler) }, live);
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  async function ask(body, headers = {}) {
    const sent = request(`${origin}/tokenscope-files`, {
      method: 'POST',
      agent: false,
      headers: { origin, 'content-type': 'application/json', ...headers },
    });
    const [response] = await once(
      sent.end(typeof body === 'string' ? body : JSON.stringify(body)),
      'response',
    );
    return json(response);
  }
  return { ask, text, edits: [await editOf('a', '#222222')] };
}

test('a save needs its preview’s hash, and a file that it names means nothing', async () => {
  const { ask, text, edits } = await served();
  expect((await ask({ action: 'save', edits })).error).toContain('needs the hash');
  expect((await ask({ action: 'save', edits, seen: 'x' })).error).toContain('has changed');
  const { hash: seen } = await ask({ action: 'preview', edits });
  expect(text()).toBe(FILE);
  await ask({
    action: 'save',
    seen,
    file: 'other.css',
    edits: [{ ...edits[0], file: 'other.css' }],
  });
  expect([text(), text('other.css')]).toEqual([':root { --a: #222222 }', FILE]);
  expect(await ask({ action: 'locate', path: 'a', theme: { gone: 'x' } })).toMatchObject({
    file: 'a.css',
    line: 1,
  });
});

test.each([
  [{ origin: 'https://example.com' }, 'own pages'],
  [{ 'sec-fetch-site': 'same-site' }, 'own pages'],
  [{ 'content-type': 'text/plain' }, 'own pages'],
  [{ host: 'example.com', origin: 'http://example.com' }, 'Only a browser on the machine'],
  [{ 'x-forwarded-for': '203.0.113.7' }, 'Only a browser on the machine'],
])('a request with %o is refused', async (headers, cause) => {
  const { ask, edits } = await served();
  for (const action of ['preview', 'save', 'undo', 'locate'])
    expect((await ask({ action, edits }, headers)).error).toContain(cause);
});

test('another machine may save only if the config says so, and the config can turn saving off', async () => {
  const remote = {
    headers: { host: '192.0.2.1:6006' },
    socket: { remoteAddress: '192.0.2.9', localAddress: '192.0.2.1' },
  };
  expect([whyNotSave(remote), whyNotSave(remote, 'anywhere')]).toEqual([
    expect.stringContaining('Only a browser'),
    undefined,
  ]);
  const { ask, edits } = await served({ save: false });
  expect((await ask({ action: 'preview', edits })).error).toContain('turns saving off');
});

test('a damaged, deep or large request is refused', async () => {
  const { ask, edits } = await served();
  const preview = (value) => ({ action: 'preview', edits: [{ ...edits[0], value }] });
  const bodies = [
    '{',
    { action: 'preview', edits: [{ path: 1 }] },
    preview(JSON.parse('['.repeat(50) + ']'.repeat(50))),
    preview('x'.repeat(2e6)),
  ];
  for (const body of bodies)
    expect((await ask(body)).error).toMatch(/damaged|list of at most|too large/);
});
