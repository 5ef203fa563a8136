import { randomBytes } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import type { Harness } from './harness.js';

export const dataUrl = (type: string, content: Buffer | string) =>
  `data:${type};base64,${Buffer.from(content).toString('base64')}`;

export const svg = (content = '<circle cx="20" cy="20" r="18"/>', attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" ${attributes}>${content}</svg>`;

/** A square of grey noise, which takes about a byte for each pixel. No two are the same. */
export function png(side = 8): Buffer {
  const number = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (name: string, data: Buffer) => {
    const named = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([number(data.length), named, number(crc32(named))]);
  };
  const rows = Array.from({ length: side }, () => Buffer.concat([Buffer.of(0), randomBytes(side)]));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([number(side), number(side), Buffer.of(8, 0, 0, 0, 0)])),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** As an administrator sees it. */
export async function logoUrlOf({ graphql, upstream }: Harness, id: string): Promise<string | null> {
  const { data } = await graphql('query ($id: ID!) { organisation(id: $id) { logoUrl } }', { id }, { as: upstream });
  return data.organisation.logoUrl;
}

/** Stores any value as the logo of a new organisation. */
export async function withLogo(harness: Harness, logo: string, status: 'ACTIEF' | 'CONCEPT' = 'ACTIEF') {
  const { id } = await harness.register({ extra: { logo }, status, contactpersonen: [] });
  return { id, url: (await logoUrlOf(harness, id))! };
}
