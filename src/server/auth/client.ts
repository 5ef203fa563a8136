import type { FastifyRequest } from 'fastify';
import type { Client } from '../../services/access/caller.js';
import type { Components } from '../components.js';

export const clientOf = (request: FastifyRequest, _components: Components): Client => ({
  authorization: request.headers.authorization,
  address: request.ip,
});
