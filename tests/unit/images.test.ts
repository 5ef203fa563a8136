import { expect, test } from '@jest/globals';
import { bytesIn, imageTypeOf, isDamaged } from '../../src/services/logos/images.js';
import { dataUrl, png, svg } from '../support/images.js';

const SVG = 'image/svg+xml';
const fromHex = (hex: string) => dataUrl('application/octet-stream', Buffer.from(hex.replaceAll(' ', ''), 'hex'));
const utf16 = Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>${svg()}`, 'utf16le');
const WITH_ENTITIES = `<?xml version="1.0" encoding="utf-8"?>\r\n<!-- Generator: <an editor> -->\r\n
  <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [ <!ENTITY ns_svg "http://www.w3.org/2000/svg"> ]>
  <svg\r\n xmlns="&ns_svg;"/>`;

test.each([
  ['a PNG that is declared a JPEG', 'image/png', dataUrl('image/jpeg', png())],
  ['a PNG without a declared type', 'image/png', dataUrl('', png())],
  ['a JPEG', 'image/jpeg', fromHex('ffd8 ffe0 0010 4a46494600')],
  ['a GIF', 'image/gif', fromHex('474946383961 0100 0100 80 00 00')],
  ['a WebP', 'image/webp', fromHex('52494646 1a000000 57454250 5650384c')],
  ['an AVIF', 'image/avif', fromHex('0000001c 66747970 61766966 00000000')],
  ['an AVIF with another first brand', 'image/avif', fromHex('0000001c 66747970 6d696631 00000000 61766966')],
  ['an SVG that is declared a PNG', SVG, dataUrl('image/png', svg())],
  ['an SVG with a byte order mark', SVG, dataUrl(SVG, `\uFEFF${svg()}`)],
  ['an SVG in UTF-16', SVG, dataUrl(SVG, utf16)],
  ['an SVG in big-endian UTF-16', SVG, dataUrl(SVG, Buffer.from(utf16).swap16())],
  ['an SVG with a comment and entities', SVG, dataUrl(SVG, WITH_ENTITIES)],
  ['an SVG with a prefix', SVG, dataUrl(SVG, '<s:svg xmlns:s="http://www.w3.org/2000/svg"/>')],
  ['HTML that is declared a PNG', null, dataUrl('image/png', '<html><script>alert(1)</script></html>')],
  ['HTML with an SVG in it', null, dataUrl(SVG, `<!DOCTYPE html><html>${svg()}</html>`)],
  ['an SVG in a comment', null, dataUrl(SVG, `<!-- ${svg()} --><html/>`)],
  ['an SVG without its namespace', null, dataUrl(SVG, '<svg width="1"/>')],
  ['text that begins like a GIF', null, dataUrl('image/gif', 'GIFTS and other things')],
  ['a sound', null, fromHex('52494646 1a000000 57415645 666d7420')],
  ['a video', null, fromHex('0000001c 66747970 69736f6d 00000000')],
  ['a PDF', null, dataUrl('application/pdf', '%PDF-1.7')],
  ['nothing', null, 'data:image/png;base64,'],
  ['a web address', null, 'https://voorbeeld.example/logo.png'],
  ['bare base64', null, png().toString('base64')],
  ['bare SVG', null, svg()],
])('%s has the type %s', (_title, type, logo) => expect(imageTypeOf(logo)).toBe(type));

const TEXT = svg('<text fill="#333" x="50%">Fryslân ??>>~</text>');

test.each([
  ['base64', dataUrl(SVG, TEXT)],
  ['base64 in lines', dataUrl(SVG, TEXT).replace(/.{76}/g, '$&\r\n')],
  ['base64 for a URL', `data:${SVG};base64,${Buffer.from(TEXT).toString('base64url')}`],
  ['escaped base64', `data:${SVG};base64,${encodeURIComponent(Buffer.from(TEXT).toString('base64'))}`],
  ['capitals and a charset', dataUrl(SVG, TEXT).replace(/^[^,]*/, 'DATA:IMAGE/SVG+XML;charset=utf-8;BASE64')],
  ['escaped text', `data:${SVG},${encodeURIComponent(TEXT)}`],
  ['plain text', `data:${SVG};utf8,${TEXT}`],
])('a data URL with %s gives its bytes', (_title, logo) => {
  expect([bytesIn(logo).toString(), imageTypeOf(logo), isDamaged(logo)]).toEqual([TEXT, SVG, false]);
});

test.each(['QUJD…', 'QUJD"', 'QQ==QUJD'])('%s is damaged base64', (data) => {
  expect(isDamaged(`data:image/png;base64,${data}`)).toBe(true);
});
