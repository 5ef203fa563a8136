/** A page that loads src/transfer as the console does: built by Vite, on demand, and under the console's policy. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import Fastify from 'fastify';

const POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'";
const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const literal = (path: string) => JSON.stringify(inProject(path));

const SOURCES = {
  'index.html': '<!doctype html><title>Reader</title><script type="module" src="./main.js"></script>',
  'main.js': `
    import { OrgsyncClient } from ${literal('src/client/index.ts')};
    Object.assign(window, { OrgsyncClient, loadTransfer: () => import(${literal('src/transfer/index.ts')}) });`,
  'vite.config.mjs': `
    import { nodeStandIns } from ${literal('scripts/node-stand-ins.js')};
    export default { plugins: [nodeStandIns()] };`,
};

/** Passes /graphql on to the gateway, since the policy allows only the page's own origin. */
export async function serveReaderPage(gatewayUrl: string) {
  const folder = mkdtempSync(join(tmpdir(), 'orgsync-reader-'));
  for (const [name, source] of Object.entries(SOURCES)) writeFileSync(join(folder, name), source);
  const vite = [inProject('node_modules/vite/bin/vite.js'), 'build', '--configLoader', 'native'];
  const { stderr } = await promisify(execFile)(process.execPath, vite, { cwd: folder });

  const built = (path: string) => readFile(join(folder, 'dist', path));
  const server = Fastify({ forceCloseConnections: true });
  server.get('/', async (_request, reply) =>
    reply
      .header('content-security-policy', POLICY)
      .type('text/html')
      .send(await built('index.html')),
  );
  server.get<{ Params: { name: string } }>('/assets/:name', async ({ params }, reply) =>
    reply.type('text/javascript').send(await built(`assets/${params.name}`)),
  );
  server.post('/graphql', ({ body, headers: { authorization = '' } }) =>
    fetch(`${gatewayUrl}/graphql`, {
      method: 'POST',
      headers: { authorization, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    }).then((answer) => answer.json()),
  );
  return {
    url: await server.listen({ host: '127.0.0.1', port: 0 }),
    buildWarnings: stderr,
    async close() {
      await server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
