import { hash } from 'node:crypto';
import DataLoader from 'dataloader';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { then, type MaybePromise } from '../../datasources/cache/loaders.js';
import type { LargeValueKey } from '../../datasources/store/large-values.js';
import type { Store } from '../../datasources/store/store.js';
import { referenceIn } from '../../domain/large-values.js';
import type { OrganisationView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { ifVisible } from '../access/guards.js';
import { bytesIn, imageTypeOf, TELLING_LENGTH } from './images.js';

export const LOGOS_PATH = '/logos';
/** More than any route takes. Only a write in the register itself gets past it. */
const MAX_STORED_BYTES = 4 * 1_048_576;
const MAX_CACHED_BYTES = 32_000_000;
const ENTRY_BYTES = 500;

export interface Logo {
  organisationId: string;
  /** Changes with the image. */
  version: string;
  type: string;
  /** Its value of `extra`: a data URL, or the reference to a large one. */
  stored: string;
}

/** The logos that are images, for whoever may see their organisation. */
export class LogoReader {
  /** Kept for as long as the view is, so the catalogue's cache bounds it and keeps it current. */
  private readonly logos = new WeakMap<OrganisationView, MaybePromise<Logo | null>>();
  private readonly beginnings = new DataLoader(
    (keys: readonly LargeValueKey[]) => this.store.largeValues.beginnings(keys, TELLING_LENGTH),
    { cache: false, maxBatchSize: 100 },
  );
  private readonly images = new LRUCache<string, Buffer>({
    maxSize: MAX_CACHED_BYTES,
    sizeCalculation: ({ buffer }) => ENTRY_BYTES + buffer.byteLength,
  });
  private readonly oneAtATime = pLimit(1);

  constructor(
    private readonly store: Store,
    private readonly publicUrl: () => string,
  ) {}

  /** Null too where the URL would not answer this caller, as on a registrant's receipt. */
  urlOf(caller: Caller, view: OrganisationView): MaybePromise<string | null> {
    return then(
      this.visibleLogo(caller, view),
      (logo) => logo && `${this.publicUrl()}${LOGOS_PATH}/${encodeURIComponent(view.id)}/${logo.version}`,
    );
  }

  async find(caller: Caller, organisationId: string, version: string): Promise<Logo | null> {
    const view = await caller.loaders.organisation(organisationId);
    const logo = view && (await this.visibleLogo(caller, view));
    return logo?.version === version ? logo : null;
  }

  /** Null for one that was replaced and pruned a moment ago. */
  async imageOf({ organisationId, version, stored }: Logo): Promise<Buffer | null> {
    if (!referenceIn(stored)) return bytesIn(stored);
    const key = `${organisationId}/${version}`;
    const load = async () => {
      const { extra } = await this.store.largeValues.fill(organisationId, { extra: { logo: stored } });
      if (!extra.logo) return null;
      const image = bytesIn(extra.logo);
      this.images.set(key, image);
      return image;
    };
    // Loading takes several times its size. Whoever waited for the same image finds it there.
    return this.images.get(key) ?? this.oneAtATime(() => this.images.get(key) ?? load());
  }

  private visibleLogo(caller: Caller, view: OrganisationView): MaybePromise<Logo | null> {
    if (view.receipt || !ifVisible(caller, view)) return null;
    const known = this.logos.get(view);
    if (known !== undefined) return known;
    const logo = this.logoOf(view);
    this.logos.set(view, logo);
    if (logo instanceof Promise) {
      logo.then(
        (found) => this.logos.set(view, found),
        () => this.logos.delete(view),
      );
    }
    return logo;
  }

  private logoOf({ id: organisationId, extra: { logo: stored } }: OrganisationView): MaybePromise<Logo | null> {
    if (typeof stored !== 'string') return null;
    const reference = referenceIn(stored);
    if (reference && reference.bytes > MAX_STORED_BYTES) return null;
    return then(reference ? this.beginnings.load({ organisationId, hash: reference.hash }) : stored, (beginning) => {
      const type = beginning && imageTypeOf(beginning);
      if (!type) return null;
      return { organisationId, version: reference?.hash ?? hash('sha256', stored, 'base64url'), type, stored };
    });
  }
}
