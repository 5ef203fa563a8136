import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';
import { FormRegistration, type FormError } from '../../services/registration/form-registration.js';
import type { Components } from '../components.js';
import { httpFailureOf } from '../failures.js';
import { checkNesting, MEGABYTE } from '../limits.js';

const PATHS = ['/register', '/index.php/apps/openconnector/api/endpoint/register'];
/** Room for a logo of 2 MB as a data URL. */
const MAX_FORM_BYTES = 3 * MEGABYTE;
const NOT_REGISTERED = 'The registration was not accepted.';

export const registrationRoutes: FastifyPluginCallback<{ components: Components }> = (app, { components }, done) => {
  const forms = new FormRegistration(components.services.registrations, components.upstream);

  app.setErrorHandler((error, request, reply) => {
    const { status, code, message } = httpFailureOf(error, request);
    return refuse(reply, status, [{ code, field: null, message }]);
  });

  async function register(request: FastifyRequest, reply: FastifyReply) {
    checkNesting(request.body);
    // Whatever credentials come along: this route never does more than anyone may.
    const caller = await components.openCaller({ authorization: undefined, address: request.ip });
    const result = await forms.register(caller, request.body, request.headers['idempotency-key']?.toString());
    if ('errors' in result) return refuse(reply, statusOf(result.errors), result.errors);
    return reply.code(201).send({ status: 'success', ...result });
  }

  for (const path of PATHS) app.post(path, { bodyLimit: MAX_FORM_BYTES }, register);
  done();
};

/** The form lists the `message` of each of `errors`, and fails on anything but an array. */
const refuse = (reply: FastifyReply, status: number, errors: (Omit<FormError, 'code'> & { code: string })[]) =>
  reply.code(status).send({ status: 'error', message: NOT_REGISTERED, errors });

function statusOf(errors: FormError[]): number {
  if (errors.some(({ code, field }) => code === 'LIMIT_EXCEEDED' && field === null)) return 429;
  return errors.every(({ code }) => code === 'DUPLICATE' || code === 'CONFLICT') ? 409 : 400;
}
