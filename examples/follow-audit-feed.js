// Prints every audit event as a line of JSON, and remembers where it was:
//   ORGSYNC_USER=admin ORGSYNC_PASSWORD=admin node examples/follow-audit-feed.js CURSOR_FILE [--once]
import { existsSync } from 'node:fs';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { OrgsyncClient, OrgsyncError } from 'orgsync-gateway/client';

const POLL_MS = 2000;
const PASSING = ['UNREACHABLE', 'UPSTREAM_UNAVAILABLE', 'DATABASE_UNAVAILABLE', 'RATE_LIMITED'];

const { values, positionals } = parseArgs({ options: { once: { type: 'boolean' } }, allowPositionals: true });
const [cursorFile = 'audit-feed.cursor'] = positionals;
const {
  ORGSYNC_URL: url = 'http://127.0.0.1:4000/graphql',
  ORGSYNC_USER: username,
  ORGSYNC_PASSWORD: password,
  ORGSYNC_API_KEY: apiKey,
} = process.env;
const credentials = username ? { username, password } : undefined;
const client = new OrgsyncClient({ url, credentials, apiKey: apiKey || undefined });

let after = existsSync(cursorFile) ? await readFile(cursorFile, 'utf8') : undefined;

async function catchUp() {
  for await (const { cursor, ...event } of client.auditEvents({ after })) {
    console.log(JSON.stringify(event));
    // Saved after the event is handled: a crash in between repeats one event, and never loses one.
    await writeFile(`${cursorFile}.tmp`, cursor);
    await rename(`${cursorFile}.tmp`, cursorFile);
    after = cursor;
  }
}

for (;;) {
  try {
    await catchUp();
  } catch (error) {
    if (!(error instanceof OrgsyncError)) throw error;
    console.error(`${error.code}: ${error.message}`);
    // Trying a wrong password again would get this address blocked.
    if (values.once || !PASSING.includes(error.code)) process.exit(1);
  }
  if (values.once) break;
  await sleep(POLL_MS);
}
