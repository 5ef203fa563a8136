// Lets Node import the TypeScript of src/ and tests/.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFileSync } from '@swc/core';

const ROOT = new URL('../../../', import.meta.url).href;
const JEST_GLOBALS = new URL('jest-globals.js', import.meta.url).href;
const SWC = {
  swcrc: false,
  sourceMaps: 'inline',
  inlineSourcesContent: false,
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, useDefineForClassFields: false },
  },
};

const isTypeScript = (url) => new URL(url).pathname.endsWith('.ts');
const topFolder = (url) => url.slice(ROOT.length).split('/')[0];

export function resolve(specifier, context, next) {
  if (specifier === '@jest/globals') return { url: JEST_GLOBALS, shortCircuit: true };
  const { parentURL } = context;
  if (!specifier.startsWith('.') || !isTypeScript(parentURL)) return next(specifier, context);

  const url = new URL(specifier, parentURL);
  url.pathname = url.pathname.replace(/\.js$/, '.ts');
  if (!existsSync(url)) return next(specifier, context);
  // Another query is another copy of a module. So each test file has the helpers of tests/ to itself, and shares src/.
  if (topFolder(url.href) === topFolder(parentURL)) url.search ||= new URL(parentURL).search;
  return { url: url.href, shortCircuit: true };
}

const compiled = new Map();

export function load(url, context, next) {
  if (!isTypeScript(url)) return next(url, context);
  const path = fileURLToPath(url);
  if (!compiled.has(path)) compiled.set(path, transformFileSync(path, SWC).code);
  return { format: 'module', source: compiled.get(path), shortCircuit: true };
}
