import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { FastifyPluginCallback } from 'fastify';
import Mustache from 'mustache';
import { assetPath } from '../../datasources/assets.js';
import type { Components } from '../components.js';
import { assetText, sendHtml } from './page.js';
import { staticFile } from './static-file.js';

/** The build puts these in dist/vendor. From assets/ that is the same path for src/ and for dist/. */
const VENDOR_FILES = ['react.js', 'react-dom.js', 'graphql-ws.js', 'graphiql.js', 'graphiql.css'];
const OWN_FILES = ['page.js', 'page.css', 'fetcher.js', 'sign-in.js', 'storage.js'];
const FILES = [...VENDOR_FILES.map((name) => `../dist/vendor/${name}`), ...OWN_FILES.map((name) => `graphiql/${name}`)];

// GraphiQL's dialogs add style elements, and its fonts are inside its style sheet.
const ALLOWED = [
  "script-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  'font-src data:',
  'img-src data:',
];

/** Every URL is relative, so that it all works behind a path prefix. */
export const graphiqlRoutes: FastifyPluginCallback<{ components: Components }> = (app, { components }, done) => {
  app.get('/graphiql/', (_request, reply) => reply.redirect('../graphiql'));

  let page: string | undefined;
  app.get('/graphiql', (_request, reply) => {
    page ??= Mustache.render(assetText('graphiql/page.mustache'), {
      sandbox: components.sandbox,
      throughNextcloud: components.oauth !== null,
      examples: JSON.stringify(readExamples()),
    });
    return sendHtml(reply, page, ALLOWED, { showsOrigin: true, isolated: true });
  });

  for (const path of FILES) app.get(`/graphiql/${basename(path)}`, staticFile(path));
  done();
};

function readExamples(): string[] {
  const names = readdirSync(assetPath('graphiql/examples')).filter((name) => name.endsWith('.graphql'));
  return names.sort().map((name) => assetText(`graphiql/examples/${name}`));
}
