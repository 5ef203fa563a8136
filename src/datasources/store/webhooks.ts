import type { Db } from './tables.js';

export class Webhooks {
  constructor(private readonly db: Db) {}
}
