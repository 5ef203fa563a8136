// Serves the page and its modules. Start the gateway with the address printed here in SESSION_ORIGINS.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const { ORGSYNC_URL = 'http://127.0.0.1:4000/graphql', EXAMPLE_PORT = '8080' } = process.env;

const FOLDERS = {
  '/client/': import.meta.resolve('orgsync-gateway/client'),
  '/graphql-ws/': import.meta.resolve('graphql-ws/client'),
  '/': import.meta.url,
};

async function contentOf(path) {
  if (path === '/') return readFile(new URL('index.html', import.meta.url));
  if (path === '/settings.js') return `export const url = ${JSON.stringify(ORGSYNC_URL)};`;
  if (!/^(\/[\w-]+)+\.js$/.test(path)) throw new Error('Not a module');
  const [prefix, folder] = Object.entries(FOLDERS).find(([start]) => path.startsWith(start));
  return readFile(new URL(path.slice(prefix.length), folder));
}

const server = createServer((request, response) => {
  const [path] = request.url.split('?');
  contentOf(path).then(
    (content) =>
      response.writeHead(200, { 'content-type': path === '/' ? 'text/html' : 'text/javascript' }).end(content),
    () => response.writeHead(404).end(),
  );
});
server.on('error', ({ code }) => {
  console.error(`Cannot listen on port ${EXAMPLE_PORT} (${code}). Set EXAMPLE_PORT to a free port of 1024 or higher.`);
  process.exitCode = 1;
});
server.listen(Number(EXAMPLE_PORT), '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
