import { expect, test } from '@jest/globals';
import { usePages, violations } from './watched-page.js';

const open = usePages();

test('axe finds a fault, also one that came after its first look', async () => {
  const page = await open('data:text/html,<html lang="en"><title>Page</title><main><h1>Page</h1></main>');
  expect(await violations(page)).toEqual([]);

  await page.locator('main').evaluate((main) => main.append(document.createElement('button')));
  expect(await violations(page)).toEqual(['button-name: <button></button>']);
});
