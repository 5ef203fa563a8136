import { fileURLToPath } from 'node:url';

const standIn = (name) => fileURLToPath(new URL(`../src/console/node-stand-ins/${name}.ts`, import.meta.url));

const REPLACEMENTS = {
  // iconv-lite needs this package, and string_decoder, which it finds under those names.
  'node:buffer': 'buffer',
  'node:crypto': standIn('crypto'),
  'node:url': standIn('url'),
  'csv-parse/sync': 'csv-parse/browser/esm/sync',
  'csv-stringify/sync': 'csv-stringify/browser/esm/sync',
};

/**
 * Lets src/transfer run in a browser. It sets no globals, so all of it stays in the chunk that imports the reader.
 * @returns {import('vite').Plugin}
 */
export function nodeStandIns() {
  return {
    name: 'node-stand-ins',
    enforce: 'pre',
    config: () => ({ resolve: { alias: REPLACEMENTS } }),
    resolveId: {
      filter: { id: /^fflate$/ },
      handler: (_id, importer) => (importer?.includes('/write-excel-file/') ? standIn('fflate') : null),
    },
  };
}
