// Makes the README's picture: the reviewer's queue on a new sandbox. It needs a build, and Chromium as the tests do.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const executablePath = process.env.CHROMIUM_PATH ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();

// In a folder of its own, so that it finds no .env that names a real Nextcloud.
const folder = mkdtempSync(join(tmpdir(), 'orgsync-screenshot-'));
const gateway = spawn(process.execPath, [inProject('dist/cli/main.js'), 'serve'], { cwd: folder, env: { PORT: '0' } });
const ended = once(gateway, 'exit');
let browser;
try {
  const url = await listeningAt(gateway);
  browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({
    viewport: { width: 1200, height: 760 },
    deviceScaleFactor: 1.5,
    locale: 'nl-NL',
  });
  await page.goto(`${url}/auth/sign-in?next=${encodeURIComponent('console/review?order=NEWEST_FIRST')}`);
  await page.getByLabel('Gebruikersnaam').fill('reviewer');
  await page.getByLabel('Wachtwoord').fill('reviewer');
  await page.keyboard.press('Enter');
  await page.getByText('Mogelijk dubbel').waitFor();
  await page.screenshot({ path: inProject('docs/console.png') });
} finally {
  await browser?.close();
  gateway.kill();
  await ended;
  rmSync(folder, { recursive: true });
}

async function listeningAt({ stdout }) {
  for await (const line of createInterface(stdout)) {
    const url = /"url":"([^"]+)".*"listening"/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error('The gateway did not start. Run `npm start` to see why.');
}
