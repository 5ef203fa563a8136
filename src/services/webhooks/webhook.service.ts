import type { Store } from '../../datasources/store/store.js';

export class WebhookService {
  constructor(
    private readonly store: Store,
    private readonly allowPrivate: boolean,
  ) {}
}
