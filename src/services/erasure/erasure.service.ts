import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { ContactObject } from '../../domain/catalogue.js';
import { hasUseFor, pseudonymOf, stillHolds, type Erasure } from '../../domain/erasure/erasure.js';
import { rejectIfAny, Rejection, userError, type UserError } from '../../domain/errors.js';
import { digest } from '../../domain/json.js';
import { unique } from '../../domain/lists.js';
import { answersTo, fullName } from '../../domain/person.js';
import { addressOf } from '../../domain/sameness.js';
import type { ServerFacts, SyncRules } from '../../domain/situation.js';
import type { SyncView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { requireAdopted } from '../access/guards.js';
import type { ChangeRunner } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { lacksFingerprint, requireFingerprint } from '../changes/fingerprints.js';
import { objectionsOf, orUserErrors } from '../changes/user-errors.js';
import { mistakesIn, ContactRules } from '../input/rules.js';
import { factsOf } from '../sync/load-situations.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import type { Eraser } from './eraser.js';
import { erasureSteps } from './erasure-steps.js';
import { findPerson, type Found } from './find-person.js';
import { remainsOf } from './remains.js';
import { newErasure, removePerson } from './remove-person.js';

const STUCK_AFTER_ATTEMPTS = 6;
const NO_ERASURE = { steps: [], remains: [], fingerprint: null, sync: null };
const FIELD = ['email'];

const IS_ADMINISTRATOR = {
  en: 'An administrator has this address, and cannot be erased. Take their account out of that group first.',
  nl: 'Dit e-mailadres is van een beheerder van de catalogus. Die kunt u niet wissen zolang die beheerder is.',
};

/** What Nextcloud and the register have for an address, just now. */
interface Outside {
  facts: ServerFacts;
  usernames: string[];
  objects: ContactObject[];
}

export class ErasureService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly synchroniser: Synchroniser,
    private readonly eraser: Eraser,
    private readonly rules: SyncRules,
  ) {}

  erase(caller: Caller, email: string, dryRun: boolean, approve?: string | null) {
    return orUserErrors(async () => {
      const address = addressOf(email);
      const missing = lacksFingerprint(dryRun, approve);
      if (address === null) throw new Rejection([...mistakesIn(ContactRules, { email }), ...missing]);
      const outside = await this.lookUp(address);
      const work = (change: Change) => record(change, address, outside, approve, missing);
      const {
        result: { erasureId, ...preview },
        touched,
      } = await this.changes.record(caller, work, { dryRun });
      if (dryRun) return { ...preview, sync: null };

      const carryOut = async () => {
        await this.synchroniser.settle(...touched);
        if (erasureId) await this.eraser.run(erasureId);
      };
      await this.synchroniser.awhile(carryOut());
      await caller.refresh();
      return { ...preview, sync: syncOf(await this.store.erasures.find('address', address)) };
    }, NO_ERASURE);
  }

  private async lookUp(address: string): Promise<Outside> {
    const { accounts } = this.upstream;
    const connection = await this.upstream.connected();
    const facts = factsOf(this.rules, connection, await accounts.administrators());
    const showing = (await accounts.findByAddress(address)).filter((account) => answersTo(account, address));
    return {
      facts,
      usernames: showing.map(({ username }) => username),
      objects: await connection.register.contactsAt(address),
    };
  }
}

/** The dry run is this too, and is rolled back. */
async function record(
  change: Change,
  address: string,
  outside: Outside,
  approve: string | null | undefined,
  known: UserError[],
) {
  const {
    tx,
    rights: { actor },
  } = change;
  const claimants = [...outside.usernames, ...(await tx.accountsShowing(address)).map(({ username }) => username)];
  const found = await findPerson(tx, tx.traces, address, claimants);
  const { person, accounts, records } = found;
  rejectIfAny([...known, ...objectionsTo(found, outside.facts)]);

  const strays = await straysAmong(change, outside.objects);
  const { removals, keys } = await removePerson(tx, records, person, actor);
  const earlier = await tx.erasures.find('address', address);
  const isKnown = found.isKnown || strays.length > 0 || !!earlier;
  const steps = await erasureSteps(tx, outside.facts, { removals, strays, keys, accounts, isKnown });

  const usernames = unique([...accounts.flatMap(({ seen }) => seen?.username ?? []), ...outside.usernames]);
  const remains = remainsOf(
    found,
    usernames.filter((username) => person.identifiers.includes(username)),
  );
  const fingerprint = digest([
    address,
    removals.map(({ record: { id }, contactIds, joinRequestIds, fields }) => [id, contactIds, joinRequestIds, fields]),
    strays,
    accounts.map(({ username, origin }) => `${username} ${origin}`).sort(),
  ]);
  // Repeating the call is how a caller whose answer was lost, or said PENDING, learns how far it is.
  const isRepeat = !!approve && (earlier ? earlier.fingerprint === approve : !isKnown);
  if (isRepeat || !isKnown) return { steps, remains, fingerprint: approve ?? fingerprint, erasureId: earlier?.id };
  requireFingerprint(fingerprint, approve);

  // An earlier one knows names that its contacts no longer tell.
  const names = unique([
    ...person.names,
    ...(earlier?.names ?? []),
    ...outside.objects
      .filter(({ id }) => strays.some((stray) => stray.id === id))
      .map(({ fields }) => fullName(fields)),
  ]);
  const identifiers = unique([...person.identifiers, ...(earlier?.identifiers ?? [])]);
  const erasure = newErasure({ ...person, names, identifiers }, tx.now, {
    actor,
    fingerprint,
    strays,
    onlyIfUnused: false,
  });
  if (earlier) await tx.erasures.remove(earlier.id);
  await tx.erasures.put(erasure);
  tx.audit({ actor, action: 'erasure.started', organisationId: null, details: { pseudonym: pseudonymOf(erasure) } });
  return { steps, remains, fingerprint, erasureId: erasure.id };
}

function objectionsTo(
  { person, others, records }: Found,
  { administrators, serviceAccount }: ServerFacts,
): UserError[] {
  const untouchable = [...administrators, serviceAccount].map((username) => username.toLowerCase());
  const isAdministrator = [...person.identifiers, ...others].some((name) => untouchable.includes(name.toLowerCase()));
  const holders = records.filter((one) => one.life !== 'gone' && (hasUseFor(one, person) || stillHolds(one, person)));
  return [
    ...(isAdministrator ? [userError('CONFLICT', FIELD, IS_ADMINISTRATOR)] : []),
    ...holders.flatMap((holder) => objectionsOf(() => requireAdopted(holder, FIELD))),
  ];
}

/** Gives those that no sync answers for. An organisation that has not seen this address yet is made to look. */
async function straysAmong(change: Change, objects: ContactObject[]): Promise<Erasure['strays']> {
  const holders = await change.tx.holdersOf(objects.map(({ id }) => id));
  const records = (await change.tx.organisations(holders.map(({ organisationId }) => organisationId))).filter(
    ({ adopted }) => adopted,
  );
  for (const holder of records) change.touch(holder);
  const isHeld = (id: string) => records.some(({ contacts }) => contacts.some((contact) => contact.id === id));
  return objects.filter(({ id }) => !isHeld(id)).map(({ id, organisationId }) => ({ id, organisationId }));
}

function syncOf(erasure: Erasure | undefined): SyncView {
  if (!erasure) return { state: 'IN_SYNC', problems: [], checkedAt: new Date() };
  const { attempts, problems } = erasure;
  const endsByItself = problems.every(
    ({ code }) => code === 'UPSTREAM_UNAVAILABLE' || code === 'UPSTREAM_BUSY' || code === 'ENTITY_FLAG_REFUSED',
  );
  return {
    state: attempts >= STUCK_AFTER_ATTEMPTS && !endsByItself ? 'DEGRADED' : 'PENDING',
    problems,
    checkedAt: null,
  };
}
