export type { RequestOptions } from './base-client.js';
export { ConnectionError, GatewayError, InputError, OrgsyncError } from './errors.js';
export type { GatewayErrorCode, ResponseError } from './errors.js';
export * from './generated/operations.js';
export type { CallOptions, ClientOptions, Credentials, Document } from './options.js';
export { OrgsyncClient } from './orgsync-client.js';
export { paginate, type Page } from './paging.js';
export type { SubscribeOptions } from './subscription.js';
