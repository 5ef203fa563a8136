import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import got, { RequestError, type Got, type Response } from 'got';
import pLimit, { type LimitFunction } from 'p-limit';
import { UpstreamError } from '../../domain/errors.js';
import { refusedCertificate, TRUST_THROUGH_NODE } from '../certificates.js';
import type { Metrics } from '../metrics.js';
import type { Answer, Call } from './call.js';
import { Reply } from './reply.js';
import { ServiceSession, type ServiceAccount } from './service-session.js';

export { basicAuthorization, type Call } from './call.js';

export interface UpstreamSettings extends ServiceAccount {
  url: string;
  concurrency: number;
  timeoutMs: number;
}

export interface ClientCredential {
  authorization: string;
  clientAddress: string;
}

export type UpstreamCaller = Pick<UpstreamClient, 'call' | 'callAs'>;

/** The one way to Nextcloud: bounded, timed, and with failures that are the same on every route sorted out. */
export class UpstreamClient {
  private readonly http: Got;
  private readonly agent = { http: new HttpAgent({ keepAlive: true }), https: new HttpsAgent({ keepAlive: true }) };
  private readonly serviceSlots: LimitFunction;
  /** Sign-ins have slots of their own, so that they never queue behind a sweep or an import. */
  private readonly signInSlots;
  private readonly session: ServiceSession;
  /** Told of every call that finds Nextcloud away. */
  onOutage: () => void = () => undefined;
  /** Told the cause and its remedy, which waiting will not bring. */
  onRefusedCertificate: (refusal: string) => void = () => undefined;
  /** When a call last met maintenance mode; 0 if none has. */
  maintenanceMetAt = 0;

  constructor(
    private readonly settings: UpstreamSettings,
    private readonly metrics: Metrics,
  ) {
    this.session = new ServiceSession(settings, (call, headers) => this.send(call, headers));
    this.serviceSlots = pLimit(settings.concurrency);
    this.signInSlots = pLimit(Math.ceil(settings.concurrency / 2));
    this.http = got.extend({
      prefixUrl: settings.url,
      agent: this.agent,
      headers: { 'ocs-apirequest': 'true', accept: 'application/json', 'user-agent': 'orgsync' },
      throwHttpErrors: false,
      followRedirect: false,
      // Only a read on a kept-alive socket that the server had just closed is repeated here.
      retry: { limit: 1, methods: ['GET'], statusCodes: [], errorCodes: ['ECONNRESET'], backoffLimit: 10, noise: 10 },
    });
  }

  /** Calls as the service account, and hands the reply to `read`, whose failures count as this call's. */
  call<Result>(call: Call, read: (reply: Reply) => Result, slots = this.serviceSlots): Promise<Result> {
    return this.counted(call, async () => read(await slots(() => this.session.call(call))));
  }

  /** Throws unless Nextcloud takes the password as confirmation. Calls see to that themselves when it is asked for. */
  async confirmPassword(): Promise<void> {
    await this.session.confirmPassword();
  }

  /** The same calls, in slots that nothing else takes up. */
  withOwnSlots(): UpstreamCaller {
    const slots = pLimit(this.settings.concurrency);
    return { call: (call, read) => this.call(call, read, slots), callAs: (...args) => this.callAs(...args) };
  }

  /** Calls for a client, so that Nextcloud holds a refusal against their address rather than the gateway's. */
  callAs<Result>(
    { authorization, clientAddress }: { authorization?: string; clientAddress: string },
    call: Call,
    read: (reply: Reply) => Result,
  ): Promise<Result> {
    const headers = { ...(authorization && { authorization }), 'x-forwarded-for': clientAddress };
    return this.counted(call, async () => read((await this.signInSlots(() => this.send(call, headers))).reply));
  }

  callAnonymously<Result>(call: Call, read: (reply: Reply) => Result): Promise<Result> {
    return this.counted(call, async () => read((await this.send(call, {})).reply));
  }

  async close(): Promise<void> {
    await this.session.signOut();
    this.agent.http.destroy();
    this.agent.https.destroy();
  }

  private async counted<Result>(call: Call, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof UpstreamError) {
        this.metrics.upstreamErrors.inc({ route: nameOf(call), failure: error.failure });
        if (error.failure === 'outage') this.onOutage();
      }
      throw error;
    }
  }

  private async send(call: Call, headers: Record<string, string>): Promise<Answer> {
    const path = pathOf(call);
    const stopTimer = this.metrics.upstreamSeconds.startTimer({ route: nameOf(call) });
    let response: Response<string>;
    try {
      response = await this.http(path, {
        method: call.method,
        searchParams: call.query,
        json: call.json,
        headers: { ...(call.forwardedFor && { 'x-forwarded-for': call.forwardedFor }), ...headers },
        timeout: { request: call.timeoutMs ?? this.settings.timeoutMs * (call.slow ? 4 : 1) },
      });
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      const refusal = refusedCertificate(error, 'NEXTCLOUD_URL', TRUST_THROUGH_NODE);
      if (refusal) this.onRefusedCertificate(refusal);
      // got's error holds the request, credential and cookies included, so it goes no further.
      throw new UpstreamError('outage', refusal ?? `Nextcloud cannot be reached (${error.code}).`);
    } finally {
      stopTimer();
    }
    if (response.headers['x-nextcloud-maintenance-mode'] === '1') this.maintenanceMetAt = Date.now();
    return { reply: Reply.of(nameOf(call), response), headers: response.headers };
  }
}

const nameOf = ({ method, route }: Call) => `${method} /${route}`;

function pathOf({ route, params = {} }: Call): string {
  return route.replace(/\{(\w+)\}/g, (_match, name: string) => {
    const value = String(params[name] ?? '');
    // Encoding leaves dots alone, and URLs resolve them.
    if (/^\.{0,2}$/.test(value)) throw new UpstreamError('refused', `"${value}" cannot be used as ${name}.`);
    return encodeURIComponent(value.toWellFormed());
  });
}
