import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { UNTRANSLATED } from './scripts/untranslated-texts.js';

// Imports point one way: each folder of src/ names the others that it may import.
const MAY_IMPORT = {
  cli: ['server', 'services', 'datasources', 'domain', 'client', 'sandbox', 'transfer', 'text'],
  server: ['resolvers', 'schema', 'services', 'datasources', 'domain', 'text'],
  resolvers: ['schema', 'services', 'domain'],
  schema: ['domain'],
  services: ['datasources', 'domain'],
  datasources: ['domain', 'text'],
  console: ['client', 'transfer'],
  transfer: ['client', 'domain', 'text'],
  text: [],
  domain: [],
  client: [],
  sandbox: [],
};

// The rules in domain/ are pure: of all packages they may only hash, make ids, and judge or spell a value.
const IMPURE = { regex: '^(?!\\.|node:(crypto|url)$|class-validator$|any-ascii$)', message: 'domain/ does no I/O.' };

const layerRules = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const refused = Object.keys(MAY_IMPORT).filter((other) => other !== layer && !allowed.includes(other));
  const regex = `^(\\.\\./)+(${refused.join('|')})/`;
  const patterns = [{ regex, message: `Not from ${layer}/.` }, ...(layer === 'domain' ? [IMPURE] : [])];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist/', 'data/', 'coverage/', 'reports/', '.stryker-tmp/', 'src/*/generated/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['assets/**', 'examples/**', 'tests/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // type-graphql declares an argument through a parameter, also where only `subscribe` reads it.
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  layerRules,
  {
    files: ['src/**'],
    ignores: ['src/console/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        {
          object: 'URL',
          property: 'canParse',
          message: 'Use URL.parse: once it is hot, Node 20 refuses café.nl here.',
        },
      ],
    },
  },
  {
    files: ['src/console/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        ...UNTRANSLATED,
        { selector: "JSXAttribute[name.name='dangerouslySetInnerHTML']", message: "Users' text stays text." },
      ],
    },
  },
  {
    files: ['src/domain/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'fetch', 'console', 'setTimeout', 'setInterval'],
      'no-restricted-syntax': [
        'error',
        { selector: ':function[async=true], ImportExpression', message: 'domain/ waits for nothing.' },
        {
          selector: "NewExpression[callee.name='Date'][arguments.length=0], [object.name='Date'][property.name='now']",
          message: 'Pass the time in.',
        },
      ],
    },
  },
);
