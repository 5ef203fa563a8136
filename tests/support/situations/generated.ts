import fc from 'fast-check';
import { keepNotes } from '../../../src/domain/absorb/notes.js';
import { ROLES, STATUSES, type Account } from '../../../src/domain/catalogue.js';
import {
  editContact,
  eraseContact,
  liftSuspension,
  linkAccount,
  removeContact,
  suspendContact,
} from '../../../src/domain/contact-edits.js';
import { editOrganisation } from '../../../src/domain/edits.js';
import { joinBody, leaveBody } from '../../../src/domain/joint-bodies.js';
import { unique } from '../../../src/domain/lists.js';
import { closeSource, mergeInto } from '../../../src/domain/merging/merge.js';
import { foreignAccount } from '../../../src/domain/new-records.js';
import { applyEffect } from '../../../src/domain/plan/effects.js';
import { plan } from '../../../src/domain/plan/plan.js';
import { currentContacts, isDeleted, isManaged } from '../../../src/domain/record-state.js';
import type { AccountRecord, ContactRecord } from '../../../src/domain/records.js';
import { rejectRegistration } from '../../../src/domain/review.js';
import { DEFAULT_ROLE_GROUPS } from '../../../src/domain/roles.js';
import type { Situation } from '../../../src/domain/situation.js';
import { accountNamed, aReferrer, emptySituation, inEde, join, NOW, prepare, SERVICE_ACCOUNT } from './examples.js';
import { membershipsIn } from './merging.js';

/** The first two have an account of their own before the gateway meets them. */
const PEOPLE = ['fem', 'gijs', 'anna', 'bo', 'cas'].map((name) => `${name}@bergen.example`);
const MOST_ROUNDS = 20;

const person = fc.constantFrom(...PEOPLE);
const roles = fc.subarray([...ROLES], { maxLength: 3 });
const status = fc.constantFrom('ACTIEF' as const, ...STATUSES);
const name = fc.constantFrom('Wit', 'de Vries', 'Öz');
const groups = fc.subarray([...Object.values(DEFAULT_ROLE_GROUPS), 'staff'], { maxLength: 3 });

/** It prints as its title and its arguments, so that a counterexample can be read. */
type Change = (situation: Situation) => void;
const change = <Args>(title: string, args: fc.Arbitrary<Args>, make: (situation: Situation, args: Args) => void) =>
  args.map((given): Change =>
    Object.assign((situation: Situation) => make(situation, given), {
      [fc.toStringMethod]: () => `${title} ${JSON.stringify(given)}`,
    }),
  );

const ofContact = <Args>(
  title: string,
  args: fc.Arbitrary<Args>,
  make: (contact: ContactRecord, args: Args, situation: Situation) => void,
) =>
  change(title, fc.tuple(fc.nat(4), args), (situation, [index, given]) => {
    const contacts = currentContacts(situation.organisation);
    if (contacts.length > 0) make(contacts[index % contacts.length], given, situation);
  });

const ofAccount = <Args>(
  title: string,
  args: fc.Arbitrary<Args>,
  make: (seen: Account, args: Args, account: AccountRecord, situation: Situation) => void,
) =>
  ofContact(title, args, ({ link }, given, situation) => {
    const account = situation.accounts.get(link?.username ?? '');
    if (account?.seen) make(account.seen, given, account, situation);
  });

const nothing = fc.constant(null);
const addition = change('add', fc.record({ email: person, roles, achternaam: name }), (situation, fields) => {
  if (!situation.organisation.contacts.some(({ approved }) => approved?.address === fields.email))
    join(situation, fields);
});

const anyChange = fc.oneof(
  { weight: 2, arbitrary: addition },
  {
    weight: 4,
    arbitrary: change('status', status, ({ organisation }, status) => {
      if (!isDeleted(organisation) && !organisation.merge) editOrganisation(organisation, { status });
    }),
  },
  change('rename', name, ({ organisation }, naam) => editOrganisation(organisation, { naam })),
  change('delete', fc.nat(2), ({ organisation }, chance) => {
    if (chance === 0 && organisation.life === 'present') organisation.life = 'deleting';
  }),
  ofContact('roles', roles, (contact, roles, { organisation }) =>
    editContact(organisation, contact, { roles }, { vouched: false }),
  ),
  ofContact('name', name, (contact, achternaam, { organisation }) =>
    editContact(organisation, contact, { achternaam }, { vouched: false }),
  ),
  ofContact('address', person, (contact, email, { organisation }) =>
    editContact(organisation, contact, { email }, { vouched: true }),
  ),
  ofContact('remove', nothing, (contact, _, { organisation }) => removeContact(organisation, contact)),
  ofContact('link', fc.constantFrom(PEOPLE[0], PEOPLE[1], SERVICE_ACCOUNT), (contact, username, { organisation }) =>
    linkAccount(organisation, contact, username),
  ),
  ofContact('accept', nothing, ({ link }) => link && (link.standing = 'member')),
  ofAccount('sign in', nothing, (seen, _, account) => {
    seen.lastLogin = NOW.toISOString();
    if (isManaged(account)) account.pendingEmail = account.address;
  }),
  ofAccount('switch by hand', fc.boolean(), (seen, enabled) => (seen.enabled = enabled)),
  ofAccount('group by hand', groups, (seen, more) => (seen.groups = unique([...seen.groups, ...more]))),
  ofAccount('delete account', nothing, (_seen, _, account) => (account.seen = null)),
  // The list of administrators and the account are read apart, so either can be the first to show it.
  ofAccount('make administrator', fc.nat(2), (seen, shownBy, _, { administrators }) => {
    if (shownBy !== 0) seen.groups = unique([...seen.groups, 'admin']);
    if (shownBy !== 1 && !administrators.includes(seen.username)) administrators.push(seen.username);
  }),
  ofAccount('elsewhere', fc.record({ active: fc.boolean(), proven: fc.boolean(), roles }), (seen, rest, _, situation) =>
    situation.elsewhere.set(seen.username, [inEde(rest)]),
  ),
  change('entity by hand', fc.subarray([...PEOPLE, 'stranger', 'ANNA@bergen.example']), ({ organisation }, members) => {
    if (organisation.entity) organisation.entity.members = members;
  }),
);

const bodies = fc.subarray(['regio', 'ggd', 'archief']);
const mayMerge = ({ organisation }: Situation) => !isDeleted(organisation) && !organisation.merge;

const laterLife = fc.oneof(
  {
    weight: 3,
    arbitrary: ofContact('suspend', nothing, (contact, _, { organisation }) => suspendContact(organisation, contact)),
  },
  ofContact('resume', nothing, (contact, _, { organisation }) => liftSuspension(organisation, contact)),
  ofContact('erase', nothing, (contact, _, { organisation }) => eraseContact(organisation, contact)),
  change('reject', nothing, ({ organisation }) => {
    if (!organisation.wasActive && !isDeleted(organisation)) rejectRegistration(organisation, 'Dubbel', NOW);
  }),
  change('take part', fc.tuple(bodies, bodies), ({ organisation }, [joining, leaving]) => {
    for (const id of joining) joinBody(organisation, id);
    for (const id of leaving) leaveBody(organisation, id);
  }),
  change('deelnemers', fc.tuple(bodies, bodies), (situation, [members, byHand]) => {
    const { seen } = situation.organisation;
    situation.deelnemers = members;
    if (seen && byHand.length > 0) seen.deelnemers = byHand;
  }),
  {
    weight: 3,
    arbitrary: change(
      'take over',
      fc.tuple(status, fc.array(addition, { minLength: 1, maxLength: 3 })),
      (situation, [status, people]) => {
        if (!mayMerge(situation)) return;
        editOrganisation(situation.organisation, { status: 'ACTIEF' });
        const source = { ...emptySituation(status, 'epe'), accounts: situation.accounts };
        source.elsewhere = membershipsIn(situation);
        for (const add of people) add(source);
        syncFor(source, 1_000);
        mergeInto(situation.organisation, source.organisation, NOW);
        situation.referrers = [aReferrer({ sourceIds: ['epe'] })];
      },
    ),
  },
  change('be taken over', fc.boolean(), (situation, closed) => {
    if (!mayMerge(situation)) return;
    const target = emptySituation('ACTIEF', 'urk');
    mergeInto(target.organisation, situation.organisation, NOW);
    for (const [username, memberships] of membershipsIn(target)) situation.elsewhere.set(username, memberships);
    if (closed) closeSource(situation.organisation, NOW);
  }),
);

/** A sync that may be cut short after so many steps. */
function syncFor(situation: Situation, steps: number): void {
  for (let round = 0, left = steps; round < MOST_ROUNDS && left > 0; round += 1) {
    keepNotes(situation);
    const taken = plan(situation).slice(0, left);
    if (taken.length === 0) return;
    for (const step of taken) applyEffect(situation, step, NOW);
    left -= taken.length;
  }
}

const stepsBefore = fc.constantFrom(1_000, 1_000, 0, 2, 5, 9);

const historiesOf = (changes: fc.Arbitrary<Change>) =>
  fc.record({
    status,
    ownGroups: groups,
    syncManager: fc.boolean(),
    founders: fc.array(addition, { minLength: 1, maxLength: 4 }),
    changes: fc.array(fc.tuple(stepsBefore, changes), { maxLength: 12, size: 'max' }),
  });

export const histories = historiesOf(anyChange);
/** Apart, so that these do not crowd out the long runs of ordinary changes that some steps need. */
export const laterHistories = historiesOf(fc.oneof(anyChange, laterLife));
export type History = typeof histories extends fc.Arbitrary<infer Value> ? Value : never;

/** The situation as a pass finds it after the last change. */
export function situationAfter({ status, ownGroups, syncManager, founders, changes }: History): Situation {
  const stores: Situation['stores'] = ['deelnames', 'deelnemers', 'mergedInto'];
  const situation = { ...emptySituation(status), syncManager, stores };
  for (const email of PEOPLE.slice(0, 2)) {
    situation.accounts.set(email, foreignAccount(email, accountNamed(email, { email, groups: [...ownGroups] })));
  }
  for (const found of founders) found(situation);
  for (const [steps, make] of changes) {
    syncFor(situation, steps);
    make(situation);
    prepare(situation);
  }
  keepNotes(situation);
  return situation;
}
