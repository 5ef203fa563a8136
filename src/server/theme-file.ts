import { readSettingFile, type Warn } from './setting-values.js';

const OUTSIDE = /@import\b|\burl\((?!\s*["']?\s*(?:data:|#))/i;

/** The CSS as it can stand inside a page's style element. */
export function readThemeFile(path: string, warn: Warn): string {
  const css = readSettingFile('THEME_FILE', path, warn);
  const rules = css.replace(/\/\*[^]*?\*\//g, '');
  if (!/\{[^]*:[^]*\}/.test(rules))
    warn('THEME_FILE', 'holds no CSS rule, such as :root { --orgsync-accent: #154273 }.');
  if (OUTSIDE.test(rules)) warn('THEME_FILE', 'refers to other files, which no page loads. Use data: URLs.');
  // A browser changes line ends and NUL before it checks the style against the page's policy.
  return css.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD').replaceAll('</', '<\\/');
}
