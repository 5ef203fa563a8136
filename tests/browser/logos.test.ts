import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../support/browser.js';
import { eventually, useHarness } from '../support/harness.js';
import { dataUrl, png, svg, withLogo } from '../support/images.js';

const harness = useHarness();
let browser: Browser;
let page: Page;

/** A site that shows logos. It serves whatever its URL says. */
const site = createServer(({ url }, response) => {
  const { type, body } = Object.fromEntries(new URL(url!, 'http://site').searchParams);
  response.writeHead(200, { 'content-type': type ?? 'text/plain' }).end(body);
});
const originOf = (server: Server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const onSite = (body: string, type = 'text/html') => `${originOf(site)}/?${new URLSearchParams({ type, body })}`;
const listening = (server: Server) => once(server.listen(0, '127.0.0.1'), 'listening');
const servers = [site];

/** An SVG that tries every way to reach a listener of its own, and what that listener has noticed. */
async function meddlingSvg() {
  const noticed: string[] = [];
  const listener = createServer(({ url }, response) => {
    noticed.push(url!);
    response.end();
  }).on('connection', () => noticed.push('a connection'));
  servers.push(listener);
  await listening(listener);
  const at = originOf(listener);
  const image = svg(
    `<style>@import url(${at}/import); circle { fill: rgb(0, 128, 0); cursor: url(${at}/cursor), auto }</style>
    <circle cx="20" cy="20" r="18"/>
    <script>console.log('ran'); fetch('${at}/script')</script>
    <script href="${at}/script-file"/>
    <image href="${at}/image" width="9" height="9" onerror="console.log('ran')"/>
    <foreignObject width="9" height="9"><div xmlns="http://www.w3.org/1999/xhtml">
      <link rel="preconnect" href="${at}"/><link rel="prefetch" href="${at}/prefetch"/>
      <iframe src="${at}/frame"/><object data="${at}/object"/><video src="${at}/video"/>
      <meta http-equiv="refresh" content="1; url=${at}/refresh"/>
    </div></foreignObject>`,
    `onload="console.log('ran')"`,
  );
  page.on('console', (line) => line.text() === 'ran' && noticed.push('a script ran'));
  return { image, noticed };
}

beforeAll(async () => {
  browser = await launchBrowser();
  await listening(site);
});
beforeEach(async () => {
  await page?.close();
  page = await browser.newPage();
});
afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close().closeAllConnections();
});

const widthOfImage = () => page.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth);

test('served as it is by another site, the meddling SVG does run and load', async () => {
  const { image, noticed } = await meddlingSvg();
  await page.goto(onSite(image, 'image/svg+xml'));
  const expected = ['a script ran', '/script', '/import', '/image', '/frame', '/refresh'];
  await eventually(() => expect(noticed).toEqual(expect.arrayContaining(expected)));
});

test.each([
  ['opened directly', (url: string) => url],
  ['in an img', (url: string) => onSite(`<img src="${url}">`)],
  ['in an iframe', (url: string) => onSite(`<iframe src="${url}"></iframe>`)],
  ['in an object', (url: string) => onSite(`<object data="${url}"></object>`)],
  ['in an embed', (url: string) => onSite(`<embed src="${url}">`)],
])('%s, an SVG runs nothing and loads nothing', async (_title, pageFor) => {
  const { image, noticed } = await meddlingSvg();
  const { url } = await withLogo(harness, dataUrl('image/svg+xml', image));
  const [response] = await Promise.all([page.waitForResponse(url), page.goto(pageFor(url))]);
  // Longer than the refresh waits.
  await page.waitForTimeout(1_500);
  expect([response.status(), noticed]).toEqual([200, []]);
});

test('opened directly, an SVG is drawn with its own styles', async () => {
  const picture = async (content: string) => {
    await page.goto((await withLogo(harness, dataUrl('image/svg+xml', svg(content)))).url);
    return (await page.screenshot()).toString('base64');
  };
  const styled = await picture('<style>circle { fill: green }</style><circle cx="20" cy="20" r="18"/>');
  expect(styled === (await picture('<circle cx="20" cy="20" r="18" fill="green"/>'))).toBe(true);
  expect(styled === (await picture('<circle cx="20" cy="20" r="18"/>'))).toBe(false);
});

test('a page on another origin shows each format, whatever type was declared', async () => {
  const drawn = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 40 });
    canvas.getContext('2d')!.fillRect(5, 5, 30, 30);
    return ['image/jpeg', 'image/webp'].map((type) => canvas.toDataURL(type).replace(type, 'image/png'));
  });
  for (const logo of [...drawn, dataUrl('text/html', png(40)), `data:image/svg+xml;utf8,${svg()}`]) {
    await page.goto(onSite(`<img src="${(await withLogo(harness, logo)).url}">`));
    expect(await widthOfImage()).toBe(40);
  }
});
