import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { afterAll } from '@jest/globals';
import type { FastifyInstance } from 'fastify';

export interface Route {
  method: string;
  url: string;
}

/** Every route of the Fastify servers that this file starts in its own process. Call it before `useHarness`. */
export function useRoutes(): Route[] {
  const routes: Route[] = [];
  const watch = (message: unknown) =>
    (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', ({ method: methods, url }) => {
      for (const method of [methods].flat())
        if (!routes.some((known) => known.method === method && known.url === url)) routes.push({ method, url });
    });
  subscribe('fastify.initialization', watch);
  afterAll(() => void unsubscribe('fastify.initialization', watch));
  return routes;
}
