import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';
import pLimit from 'p-limit';
import { referenceIn } from '../../domain/large-values.js';
import { asPicture, SVG } from '../../services/logos/images.js';
import { LOGOS_PATH, type Logo } from '../../services/logos/logo-reader.js';
import { clientOf } from '../auth/client.js';
import type { Components } from '../components.js';
import { clientHolds } from '../etags.js';

/** An SVG keeps its own styles, pictures and fonts. It runs nothing and loads nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox";
/** The age is how long a cache may still show the logo of an organisation that has stopped being public. */
const FOR_ANYONE = {
  'cache-control': 'public, max-age=300, must-revalidate',
  'cross-origin-resource-policy': 'cross-origin',
  vary: 'Accept, Origin, Sec-Fetch-Dest',
};

/** An image stays in memory until its reader has taken it, so large ones take turns, and no turn lasts for ever. */
const LARGE_FROM_BYTES = 100_000;
const MAX_LARGE_AT_ONCE = 32;
const TURN_MS = 60_000;

type LogoRequest = FastifyRequest<{ Params: { id: string; version: string } }>;

export const logoRoutes: FastifyPluginCallback<{ components: Components }> = (app, { components }, done) => {
  const { logos } = components.services;
  const inTurn = pLimit(MAX_LARGE_AT_ONCE);

  async function serve(request: LogoRequest, reply: FastifyReply) {
    const { id, version } = request.params;
    // First as nobody: a public logo is the same for all, and waits for no check of credentials.
    const anyone = await components.openCaller({ authorization: undefined, address: request.ip });
    const shared = await logos.find(anyone, id, version);
    const logo = shared ?? (await logos.find(await components.openCaller(clientOf(request, components)), id, version));
    if (!logo) return reply.callNotFound();

    const isPage = logo.type === SVG && opensAsPage(request);
    const etag = `"${version}${isPage ? '.page' : ''}"`;
    const headers = { 'content-security-policy': POLICY, ...(shared && { ...FOR_ANYONE, etag }) };
    // A page may show a logo in a frame or an object.
    const asLogo = () => reply.headers(headers).removeHeader('x-frame-options');
    if (shared && clientHolds(request, etag)) return asLogo().code(304).send();
    const send = async () => {
      const image = await logos.imageOf(logo);
      // Only now, so that a failure gets none of these headers.
      if (image)
        asLogo()
          .type(logo.type)
          .send(isPage ? asPicture(image) : image);
      else reply.callNotFound();
    };
    await (isLarge(logo) ? inTurn(() => untilTaken(reply, send)) : send());
    return reply;
  }

  app.get(`${LOGOS_PATH}/:id/:version`, serve);
  done();
};

/** In a window, a frame or an object. Over plain http, only `Accept` tells. */
const opensAsPage = ({ headers: { accept = '', 'sec-fetch-dest': place = 'empty' } }: FastifyRequest) =>
  accept.includes('text/html') || (place !== 'image' && place !== 'empty');

const isLarge = ({ stored }: Logo) => (referenceIn(stored)?.bytes ?? 0) >= LARGE_FROM_BYTES;

/** Sends, and waits until the reader has it all or is gone. */
async function untilTaken(reply: FastifyReply, send: () => Promise<void>): Promise<void> {
  const { socket } = reply.request.raw;
  if (socket.destroyed) return void reply.hijack();
  let timer: NodeJS.Timeout | undefined;
  const over = new Promise<unknown>((resolve) => {
    reply.raw.once('close', resolve);
    timer = setTimeout(() => resolve(socket.destroy()), TURN_MS).unref();
  });
  try {
    await send();
    await over;
  } finally {
    clearTimeout(timer);
  }
}
