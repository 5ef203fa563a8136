/** Images in data URLs. Their bytes tell what they are: a browser declares the type by the file's name. */

/** How much of a data URL decides its type. It leaves room for what editors write before an SVG's first element. */
export const TELLING_LENGTH = 16_384;

const DATA_URL = /^\s*data:([^,]*),/i;
const BASE_64 = /;\s*base64\s*$/i;

/** The formats that every browser shows, by their first bytes in hexadecimal. */
const SIGNATURES = Object.entries({
  'image/png': /^89504e470d0a1a0a0000000d49484452/,
  'image/jpeg': /^ffd8ff[c-f]/,
  'image/gif': /^474946383[79]61.{14}/,
  'image/webp': /^52494646.{8}57454250565038/,
  'image/avif': /^.{8}66747970(?:.{8})*617669(?:66|73)/,
});
const SIGNATURE_BYTES = 40;

export const SVG = 'image/svg+xml';
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
/** White space, a declaration, a comment, or a DOCTYPE with its entities. */
const PROLOG_PART = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>/gy;
const SVG_ELEMENT = /^<(?:[\w.-]+:)?svg\s/;

/** Null for anything but a data URL of an image. */
export function imageTypeOf(dataUrl: string): string | null {
  const bytes = bytesIn(dataUrl.slice(0, TELLING_LENGTH));
  const start = bytes.toString('hex', 0, SIGNATURE_BYTES);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? (isSvg(bytes) ? SVG : null);
}

/** None for text that is no data URL. */
export function bytesIn(dataUrl: string): Buffer {
  const { isBase64, data } = partsOf(dataUrl);
  return Buffer.from(data, isBase64 ? 'base64' : 'latin1');
}

/** Decoding skips what does not belong in base64, and so gives a damaged image without a word. */
export function isDamaged(dataUrl: string): boolean {
  const { isBase64, data } = partsOf(dataUrl);
  return isBase64 && /[^\w+/=\s-]|=\s*[\w+/-]/.test(data);
}

/**
 * An SVG that shows another as a picture, in which a browser runs and fetches nothing. As a page, an SVG can hold HTML,
 * and for that Chromium connects to the hosts that it names, whatever the Content-Security-Policy says.
 */
export const asPicture = (svg: Buffer) =>
  `<svg xmlns="${SVG_NAMESPACE}"><image width="100%" height="100%" href="${dataUrlOf(SVG, svg)}"/></svg>`;

export const dataUrlOf = (type: string, bytes: Buffer) => `data:${type};base64,${bytes.toString('base64')}`;

/** `data` has one character for each byte. */
function partsOf(dataUrl: string) {
  const [header, declared = ''] = DATA_URL.exec(dataUrl) ?? [];
  const data = Buffer.from(header ? dataUrl.slice(header.length) : '')
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return { isBase64: BASE_64.test(declared), data };
}

/** Without its namespace, a browser draws nothing. */
function isSvg(bytes: Buffer): boolean {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  return SVG_ELEMENT.test(text.replace(PROLOG_PART, '')) && text.includes(SVG_NAMESPACE);
}
