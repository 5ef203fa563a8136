import type { FastifyPluginCallback, FastifyRequest } from 'fastify';
import Mustache from 'mustache';
import { assetText, inlineStyle, sendHtml } from './page.js';
import { staticFile } from './static-file.js';

/** From assets/ that is the same path for src/ and for dist/. */
const BUILT = '../dist/console';
/** A file's name holds a hash of its content. */
const FOR_GOOD = 'public, max-age=31536000, immutable';
const ALLOWED = ["script-src 'self'", "connect-src 'self'", "img-src 'self' data:"];

type Manifest = Record<string, { file: string; css?: string[]; isEntry?: boolean }>;

/** Every URL is relative, so that it all works behind a path prefix. */
export const consoleRoutes: FastifyPluginCallback = (app, _options, done) => {
  const queryOf = ({ url }: FastifyRequest) => /\?.*/.exec(url)?.[0] ?? '';
  for (const path of ['/', '/console'])
    app.get(path, (request, reply) => reply.redirect(`console/${queryOf(request)}`));

  // Read when it is first asked for: whoever only uses the API can run the source without building the console.
  let built: ReturnType<typeof readBuild> | undefined;

  app.get<{ Params: { name: string } }>('/console/assets/:name', (request, reply) => {
    const send = (built ??= readBuild()).files.get(`assets/${request.params.name}`);
    return send ? send(request, reply) : reply.callNotFound();
  });

  // The page is the same for every view, and holds nothing of anybody: the API decides what a visitor gets.
  app.get('/console/*', ({ url }, reply) => {
    const { script, styleSheets } = (built ??= readBuild());
    const depth = url.replace(/\?.*/, '').split('/').length - 3;
    const style = inlineStyle(reply, { alsoFrom: "'self'" });
    const view = { root: '../'.repeat(depth) || './', script, styleSheets, styleElement: style.element };
    const html = Mustache.render(assetText('pages/console.mustache'), view);
    return sendHtml(reply, html, [...ALLOWED, ...style.allowed], { showsOrigin: true, isolated: true });
  });
  done();
};

function readBuild() {
  const chunks = Object.values(JSON.parse(assetText(`${BUILT}/manifest.json`)) as Manifest);
  const entry = chunks.find(({ isEntry }) => isEntry);
  const names = chunks.flatMap(({ file, css = [] }) => [file, ...css]);
  const files = new Map(names.map((name) => [name, staticFile(`${BUILT}/${name}`, FOR_GOOD)]));
  return { script: entry?.file, styleSheets: entry?.css, files };
}
