import type { Store } from '../../datasources/store/store.js';

export class LogoReader {
  constructor(
    private readonly store: Store,
    private readonly publicUrl: () => string,
  ) {}
}
