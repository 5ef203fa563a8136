import { expect, test } from '@jest/globals';
import { scratchFiles } from '../support/scratch-files.js';
import { ENCODINGS, forGateway } from '../support/settings.js';

const scratch = scratchFiles();
const read = (content: string | Buffer) => forGateway({ THEME_FILE: scratch(content, 'css') });
const THEME = '/* Thema van Café Noord */\n:root {\n  --orgsync-accent: #154273;\n}\n';

test.each(ENCODINGS)('it is read in %s', (_title, encode) => {
  expect(read(encode(THEME.replaceAll('\n', '\r\n'))).settings?.theme).toBe(THEME);
});

test('it cannot end the style element', () => {
  expect(read(`${THEME}/* </STYLE> */`).settings?.theme).not.toContain('</');
});

test.each([
  ['', 'holds no CSS rule'],
  ['--orgsync-accent: #154273;', 'holds no CSS rule'],
  [`@import 'huisstijl.css'; ${THEME}`, 'refers to other files'],
  ['@font-face { src: url( "https://fonts.example/a.woff2") }', 'refers to other files'],
])('%j gets a warning that it %s', (css, warning) => {
  expect(read(css).warnings).toEqual([expect.stringContaining(`THEME_FILE: ${warning}`)]);
});

test('an image inside the file gets none, and a missing file stops the start', () => {
  expect(read('.site-name { background: url( "data:image/png;base64,AAAA") }').warnings).toEqual([]);
  expect(forGateway({ THEME_FILE: 'no/such/theme.css' }).error).toMatch(/^THEME_FILE: /);
});
