// Runs the gateway, and restarts it when src/, assets/ or .env changes. An open console then reloads itself.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch, watchFile } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const SETTLE_MS = 200;
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const RELOADER = fileURLToPath(new URL('reload-console.js', import.meta.url));
// Before Vite reads its configuration, which sets NODE_ENV to production.
const environment = { ...process.env };

const say = (text) => console.error(`[dev] ${text}`);
/** The builds that are running or have failed. The gateway goes on as it is until there are none. */
const unfinished = new Set(['server', 'console']);
let gateway;
let restarts = Promise.resolve();
let timer;
let stopping = false;

async function stopGateway() {
  if (gateway?.kill('SIGTERM')) await once(gateway, 'exit');
}

async function restart() {
  if (unfinished.size > 0) return;
  await stopGateway();
  if (stopping) return;
  say('Starting the gateway.');
  gateway = spawn(process.execPath, ['dist/cli/main.js', 'serve'], { env: environment, stdio: 'inherit' });
  gateway.on('exit', (code) => code && say('The gateway has stopped. It starts again at the next change.'));
}

function restartSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => (restarts = restarts.then(restart)), SETTLE_MS);
}

function finished(name) {
  unfinished.delete(name);
  restartSoon();
}

const compiler = spawn(process.execPath, [TSC, '--watch', '--preserveWatchOutput', '--pretty', 'false'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
createInterface(compiler.stdout).on('line', (line) => {
  if (/Starting (incremental )?compilation/.test(line)) unfinished.add('server');
  else if (line.includes('Found 0 errors')) finished('server');
  else if (line) say(line);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, async () => {
    stopping = true;
    compiler.kill();
    // Ctrl+C has reached the gateway too, which takes one signal of each kind.
    await restarts.then(stopGateway);
    process.exit(0);
  });
}

const withReloader = {
  name: 'reload-console',
  transform: (code, id) => (id.endsWith('/console/main.tsx') ? `import ${JSON.stringify(RELOADER)};${code}` : null),
};
const bundler = await build({ plugins: [withReloader], build: { watch: {}, minify: false } });
bundler.on('event', ({ code }) => {
  if (code === 'START') unfinished.add('console');
  else if (code === 'BUNDLE_END') finished('console');
});

watch('assets', { recursive: true }, restartSoon);
watchFile('.env', { interval: 500 }, restartSoon);
