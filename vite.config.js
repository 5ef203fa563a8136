// Builds the console into dist/console. The gateway makes its page from the manifest.
import { defineConfig } from 'vite';
import { nodeStandIns } from './scripts/node-stand-ins.js';

// Whatever the shell that installs the package has set: any other value gives React's slow build.
process.env.NODE_ENV = 'production';

export default defineConfig({
  root: 'src/console',
  base: './',
  logLevel: 'warn',
  plugins: [nodeStandIns()],
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    manifest: 'manifest.json',
    license: { fileName: 'LICENSES.md' },
    // The file readers, which load only when they are needed. A test holds the first page to its limit.
    chunkSizeWarningLimit: 2_000,
    // The check is about "use client", which means nothing outside a server's React.
    rolldownOptions: { input: 'src/console/main.tsx', checks: { moduleLevelDirective: false } },
  },
});
