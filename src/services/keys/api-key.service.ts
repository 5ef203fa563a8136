import { randomUUID } from 'node:crypto';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Store } from '../../datasources/store/store.js';
import { keepsKeys, keyEvent, type ApiKey } from '../../domain/api-keys.js';
import { rejectIfAny, rejection } from '../../domain/errors.js';
import { isActive } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Caller } from '../access/caller.js';
import { managedOrganisation, spellingsOf } from '../access/guards.js';
import type { Holders } from '../access/holders.js';
import { refusalOf, type Rights } from '../access/rights.js';
import type { ChangeRunner } from '../changes/change-runner.js';
import { orUserErrors } from '../changes/user-errors.js';
import { readKeyInput, type RawApiKey } from './key-input.js';

const MAX_FOR_AN_ORGANISATION = 20;
const MAX_FOR_THE_CATALOGUE = 100;
const NO_KEY = { apiKey: null, secret: null };

export class ApiKeyService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly store: Store,
    private readonly holders: Holders,
  ) {}

  /** Those that the caller could revoke. */
  list({ rights }: Caller, organisationId?: string | null): Promise<ApiKey[]> {
    const ids = organisationId
      ? spellingsOf(organisationId).filter((id) => rights.may('manageKeys', id))
      : rights.reach('manageKeys');
    return ids ? this.store.apiKeys.ofOrganisations(ids) : this.store.apiKeys.all();
  }

  create(caller: Caller, input: RawApiKey) {
    const { rights } = caller;
    const organisationId = input.organisationId ?? null;
    if (!rights.account) throw refusalOf('manageKeys');
    if (organisationId === null) rights.requireUpFront('manageCatalogueKeys');
    const signedIn = rights.account;

    return orUserErrors(async () => {
      const { revision } = await this.store.listings.clock();
      const { account, firstLogin } = await this.holders.holderOf(signedIn);
      const { result } = await this.changes.record(caller, async ({ tx }) => {
        const record = organisationId === null ? null : await activeOrganisation(tx, rights, organisationId);
        if (!keepsKeys(account, record)) throw refusalOf(record ? 'manageKeys' : 'manageCatalogueKeys');
        const { fields, errors } = readKeyInput(input, tx.now);
        rejectIfAny(errors);
        await requireRoom(tx, record);

        // Later changes of the ledger are held against this reading.
        await tx.noteAccounts([account], revision, () => true);
        const origin = { maker: account.username, firstLogin, createdAt: tx.now, lastUsedAt: null };
        const apiKey = { id: randomUUID(), organisationId: record?.id ?? null, ...fields, ...origin };
        tx.audit(keyEvent(apiKey, 'key.created', rights.actor));
        return { apiKey, secret: await tx.apiKeys.add(apiKey) };
      });
      await caller.refresh();
      return result;
    }, NO_KEY);
  }

  revoke(caller: Caller, id: string) {
    return orUserErrors(async () => {
      const { result: apiKey } = await this.changes.record(caller, async ({ tx, rights }) => {
        const key = await tx.apiKeys.withId(id.toLowerCase());
        const record = key?.organisationId ? await tx.organisation(key.organisationId) : undefined;
        if (!key || !(record ? rights.mayIn('manageKeys', record) : rights.may('manageCatalogueKeys'))) {
          throw rejection('NOT_FOUND', ['id'], {
            en: 'There is no API key with this id. It may have been revoked already.',
            nl: 'Deze API-sleutel bestaat niet. Misschien is hij al ingetrokken.',
          });
        }
        await tx.revokeKeys([key], rights.actor);
        return key;
      });
      return { apiKey, secret: null };
    }, NO_KEY);
  }
}

async function activeOrganisation(tx: LedgerTransaction, rights: Rights, id: string): Promise<OrganisationRecord> {
  const record = await managedOrganisation(tx, rights, id, ['organisationId']);
  if (isActive(record)) return record;
  throw rejection('CONFLICT', ['organisationId'], {
    en: 'Only an active organisation can have API keys.',
    nl: 'Alleen een actieve organisatie kan API-sleutels hebben.',
  });
}

async function requireRoom({ apiKeys, now }: LedgerTransaction, record: OrganisationRecord | null): Promise<void> {
  const limit = record ? MAX_FOR_AN_ORGANISATION : MAX_FOR_THE_CATALOGUE;
  const keys = await (record ? apiKeys.ofOrganisations([record.id]) : apiKeys.ofCatalogue());
  if (keys.filter(({ expiresAt }) => expiresAt > now).length < limit) return;
  throw rejection('LIMIT_EXCEEDED', null, {
    en: `At most ${limit} API keys are allowed here. Revoke one first.`,
    nl: `U kunt hier maximaal ${limit} API-sleutels hebben. Trek er eerst een in.`,
  });
}
