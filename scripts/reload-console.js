// `npm run dev` adds this to the console: when the gateway has gone and is back, the page loads again.
/* global location */
const RETRY_MS = 300;
const url = new URL(/* @vite-ignore */ '../../graphql', import.meta.url).href.replace(/^http/, 'ws');

function watchGateway(hasGone) {
  const socket = new WebSocket(url, 'graphql-transport-ws');
  socket.onopen = () => (hasGone ? location.reload() : socket.send('{"type":"connection_init"}'));
  // A socket is also closed for a session that has ended, which is no restart.
  socket.onclose = ({ code }) => code < 4000 && setTimeout(watchGateway, RETRY_MS, true);
}

watchGateway(false);
