// Copies GraphiQL into dist/, so that the package serves it itself without depending on its many packages.
import { chmodSync, copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const dist = fileURLToPath(new URL('../dist', import.meta.url));
const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

const FILES = {
  'react.js': ['react', 'umd/react.production.min.js'],
  'react-dom.js': ['react-dom', 'umd/react-dom.production.min.js'],
  'react.LICENSE': ['react', 'LICENSE'],
  'graphql-ws.js': ['graphql-ws', 'umd/graphql-ws.min.js'],
  'graphql-ws.LICENSE': ['graphql-ws', 'LICENSE.md'],
  'graphiql.js': ['graphiql', 'dist/index.umd.js'],
  'graphiql.LICENSE': ['graphiql', 'LICENSE'],
  'graphiql.css': ['graphiql', 'dist/style.css'],
};

mkdirSync(join(dist, 'vendor'), { recursive: true });
for (const [name, [from, path]] of Object.entries(FILES)) {
  copyFileSync(join(folderOf(from), path), join(dist, 'vendor', name));
}
chmodSync(join(dist, 'cli/main.js'), 0o755);
