// Verifies webhook messages, and prints each once as a line of JSON. It needs the package `standardwebhooks`.
//   WEBHOOK_SECRET=whsec_... node examples/webhook-receiver.js [PORT] [FILE_OF_HANDLED_IDS]
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

const MAX_BYTES = 65_536;

const [port = '4100', idsFile = 'webhook-ids.txt'] = process.argv.slice(2);
if (!process.env.WEBHOOK_SECRET) {
  console.error('Set WEBHOOK_SECRET to the secret that createWebhook gave.');
  process.exit(1);
}
const webhook = new Webhook(process.env.WEBHOOK_SECRET);
const handled = new Set(existsSync(idsFile) ? readFileSync(idsFile, 'utf8').split(/\s+/) : []);

/** Gives the status to answer with. */
async function receive(request) {
  if (request.method !== 'POST') return 405;
  if (!(Number(request.headers['content-length']) <= MAX_BYTES)) return 413;
  // The signature is over these exact bytes, so verify before anything parses them.
  const body = await buffer(request);
  let message;
  try {
    message = webhook.verify(body, request.headers);
  } catch {
    return 401;
  }

  const id = request.headers['webhook-id'];
  // A repeat is answered with success too, or it would keep coming.
  if (handled.has(id)) return 204;
  console.log(JSON.stringify(message));
  // Noted after the message is handled: a crash in between repeats one, and never loses one.
  appendFileSync(idsFile, `\n${id}`);
  handled.add(id);
  return 204;
}

const server = createServer(async (request, response) => {
  const status = await receive(request).catch((error) => (console.error(error.message), 500));
  response.writeHead(status).end();
});
server.listen(Number(port), '127.0.0.1', () => console.error(`Listening on http://127.0.0.1:${server.address().port}`));
