import { createClient, type Client, type SubscribePayload } from 'graphql-ws';
import WebSocket from 'ws';
import { collect } from './outcomes.js';

export interface SocketCaller {
  authorization?: string;
  from?: string;
  /** Of the upgrade request, such as a session's. */
  headers?: Record<string, string>;
}

export function socketClient(
  gateway: { url: string },
  { authorization, from, headers }: SocketCaller = {},
  lazy = true,
) {
  class Forwarded extends WebSocket {
    constructor(url: string, protocol: string) {
      super(url, protocol, { headers: { ...headers, ...(from && { 'x-forwarded-for': from }) } });
    }
  }
  const url = `${gateway.url.replace('http', 'ws')}/graphql`;
  return createClient({ url, webSocketImpl: Forwarded, connectionParams: { authorization }, retryAttempts: 0, lazy });
}

/** One operation's result, its errors, or the code with which the socket was closed. */
export const answerTo = (operation: SubscribePayload, client: Client) =>
  collect(client.iterate(operation)).then(
    ([result]) => result,
    (failure) => (Array.isArray(failure) ? { errors: failure } : { closed: failure.code }),
  );

export const askOverSocket = (gateway: { url: string }, operation: SubscribePayload, caller?: SocketCaller) =>
  answerTo(operation, socketClient(gateway, caller));
