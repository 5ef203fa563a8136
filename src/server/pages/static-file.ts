import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { assetPath } from '../../datasources/assets.js';

const TYPES: Record<string, string> = { '.css': 'text/css', '.js': 'text/javascript' };

/** The handler for one file of the package. It is read and compressed when it is first asked for. */
export function staticFile(path: string, cacheControl = 'no-cache') {
  let loaded: Awaited<ReturnType<typeof load>> | undefined;
  return async ({ headers }: FastifyRequest, reply: FastifyReply) => {
    const { plain, zipped, etag } = (loaded ??= await load(path));
    const vary = [reply.getHeader('vary') ?? [], 'accept-encoding'].flat().join(', ');
    reply.headers({ etag, 'cache-control': cacheControl, vary });
    if (headers['if-none-match'] === etag) return reply.code(304).send();
    reply.type(`${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`);
    const takesGzip = /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(headers['accept-encoding'] ?? '');
    return takesGzip ? reply.header('content-encoding', 'gzip').send(zipped) : reply.send(plain);
  };
}

async function load(path: string) {
  const plain = await readFile(assetPath(path));
  return { plain, zipped: await promisify(gzip)(plain), etag: `W/"${hash('sha256', plain, 'base64url')}"` };
}
