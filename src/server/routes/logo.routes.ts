import type { FastifyPluginCallback } from 'fastify';
import type { Components } from '../components.js';

export const logoRoutes: FastifyPluginCallback<{ components: Components }> = (_app, _options, done) => done();
