import { expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually.js';
import { shows } from './watched-page.js';

export async function signIn(page: Page, username: string, password: string): Promise<void> {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

/** On the sandbox's stand-in for Nextcloud's page. */
export async function signInAtNextcloud(page: Page, username: string, password: string): Promise<void> {
  await page.getByLabel(/^(Account name|Gebruikersnaam of)/).fill(username);
  await page.getByLabel(/^(Password|Wachtwoord)/).fill(password);
  await page.getByRole('button', { name: /^(Sign in|Inloggen)/ }).click();
}

export const resultShows = (page: Page, text: string | RegExp) => shows(page, '.result-window', text);

export async function runExample(page: Page, name: string, expected: string | RegExp): Promise<void> {
  await page.locator('.graphiql-tab-button', { hasText: name }).click();
  // GraphiQL parses a tab's text a moment after showing it, and until then would send the previous operation's name.
  const editor = page.locator('.graphiql-query-editor .CodeMirror');
  await eventually(async () =>
    expect(await editor.evaluate((element) => Reflect.get(element, 'CodeMirror').operationName)).toBe(name),
  );
  await page.locator('.graphiql-execute-button').click();
  await resultShows(page, expected);
}
