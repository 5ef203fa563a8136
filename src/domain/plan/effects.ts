/** What a step that succeeded does to the situation. A dry run is this, without the calls. */
import { keepNotes } from '../absorb/notes.js';
import { absorbContact, absorbOrganisation } from '../absorb/objects.js';
import { noting, type Note } from '../absorb/observation.js';
import type {
  ContactObject,
  Entity,
  Extra,
  OrganisationFields,
  OrganisationObject,
  Referrer,
  StandingChange,
} from '../catalogue.js';
import { forgetContact, invite } from '../contact-edits.js';
import { unique } from '../lists.js';
import { patched, valuesFor } from '../patches.js';
import { digestOfManager } from '../person.js';
import type { ContactRecord, Draft, OrganisationRecord } from '../records.js';
import { shares } from '../sameness.js';
import type { Situation } from '../situation.js';
import { statusIn } from '../standing.js';
import { isMailStep, type MailStep, type Relations, type Step } from '../steps.js';
import { invitationState } from '../views.js';
import { plan } from './plan.js';

/** Far more than any chain of steps that need each other. Two rules that undo each other must not hang the process. */
const MAX_ROUNDS = 50;

/** What the server answered. Where there is an answer, it is believed over the expectation. */
export interface StepReply {
  organisation?: OrganisationObject;
  contact?: ContactObject;
  entity?: Entity;
  /** What the server left as it was. */
  referrer?: Referrer;
}

/** Gives the events for what the answer shows that somebody else did meanwhile. */
export const applyEffect = (situation: Situation, step: Step, now: Date, reply: StepReply = {}) =>
  noting(situation.organisation.id, (note) => {
    const contact =
      'contactId' in step ? situation.organisation.contacts.find(({ id }) => id === step.contactId) : undefined;
    if (isMailStep(step)) return afterMail(situation, step, contact, now);
    if (step.kind === 'MOVE_OBJECT') return afterMove(situation, step, reply.referrer);
    if (contact) return afterContactStep(situation, step, contact, reply.contact, note);
    afterOrganisationStep(situation, step, reply.organisation, note);
    afterEntityStep(situation, step, reply.entity);
    afterAccountStep(situation, step);
  });

/** Plans and pretends until nothing is left. Changes the situation that it is given. */
export function simulate(situation: Situation, now: Date): Step[] {
  const taken: Step[] = [];
  for (let round = 0; round < MAX_ROUNDS; round += 1) {
    keepNotes(situation);
    const steps = plan(situation);
    if (steps.length === 0) return taken;
    for (const step of steps) applyEffect(situation, step, now);
    taken.push(...steps);
  }
  throw new Error(`The plan for ${situation.organisation.id} does not end.`);
}

const newObject = ({ organisation, serviceAccount }: Situation, id: string) => ({
  id,
  owner: serviceAccount,
  entityId: organisation.id,
  createdAt: null,
  updatedAt: null,
});

/** Whatever a write's answer holds for the fields that it wrote is its own doing, also a value that was mangled. */
function answered<Fields extends { extra: Extra }>(draft: Draft<Fields>, written: Partial<Fields>, found: Fields) {
  draft.sent = valuesFor(written, found);
}

/** A register that holds a CBS code as a number gives `GM0358` back as `0358`. It has stored it all the same. */
function acceptSpelling({ pending }: OrganisationRecord, found: OrganisationFields): void {
  if (shares('cbsCode', pending, found)) pending.cbsCode = found.cbsCode;
}

function withStanding(object: OrganisationObject, change: StandingChange | undefined): OrganisationObject {
  if (!object.standing || !change) return object;
  const standing = { ...object.standing, ...change };
  return { ...object, standing, fields: { ...object.fields, status: statusIn(standing) } };
}

function afterOrganisationStep(situation: Situation, step: Step, reply: OrganisationObject | undefined, note: Note) {
  const { organisation: record } = situation;
  const { id, seen } = record;
  // It may have been restored while the call was under way.
  if (step.kind === 'DELETE_ORGANISATION' && record.life === 'deleting') record.life = 'gone';
  if (step.kind === 'CREATE_ORGANISATION') {
    const made = reply ?? { ...newObject(situation, id), fields: step.fields, contactIds: [] };
    if (record.life === 'creating') record.life = 'present';
    Object.assign(record, { seen: null, sent: {} });
    acceptSpelling(record, made.fields);
    absorbOrganisation(record, made, note);
  } else if (step.kind === 'UPDATE_ORGANISATION' && seen) {
    const updated = reply ?? withStanding({ ...seen, fields: patched(seen.fields, step.patch) }, step.standing);
    answered(record, step.patch, updated.fields);
    if (step.patch.cbsCode) acceptSpelling(record, updated.fields);
    absorbOrganisation(record, updated, note);
  } else if (step.kind === 'LINK_ORGANISATION' && seen) {
    // 0.2.11 ignores the list and works out its own, so a reply with another list is no failure.
    const linked = reply ?? { ...seen, owner: step.owner, entityId: id };
    absorbOrganisation(record, { ...linked, contactIds: step.contactIds }, note);
  } else if (step.kind === 'RELATE_ORGANISATION' && seen) {
    absorbOrganisation(record, withRelations(reply, seen, step.relations), note);
  }
}

/** The body's list is believed, as the list of contacts is. */
function withRelations(reply: OrganisationObject | undefined, seen: OrganisationObject, relations: Relations) {
  const { deelnames, deelnemers, mergedInto } = relations;
  const fields = patched(seen.fields, mergedInto ? { extra: { mergedInto } } : {});
  const object = {
    ...(reply ?? { ...seen, fields, ...(deelnames && { deelnames }) }),
    ...(deelnemers && { deelnemers }),
  };
  if (object.deelnemers?.length === 0) delete object.deelnemers;
  return object;
}

/** In place: the list is the pass's, and outlives this situation. */
function afterMove({ referrers = [] }: Situation, step: Referrer, left: Referrer | undefined): void {
  const index = referrers.findIndex(
    ({ objectId, schemaId }) => objectId === step.objectId && schemaId === step.schemaId,
  );
  if (index >= 0) referrers.splice(index, 1, ...(left ? [left] : []));
}

function afterContactStep(
  situation: Situation,
  step: Step,
  contact: ContactRecord,
  reply: ContactObject | undefined,
  note: Note,
) {
  const { organisation } = situation;
  const { id: organisationId } = organisation;
  const { id, seen } = contact;
  const absorb = (object: ContactObject) => absorbContact(organisation, contact, object, note);
  if (step.kind === 'DELETE_CONTACT') forgetContact(organisation, contact);
  else if (step.kind === 'CREATE_CONTACT') {
    const { fields, username } = step;
    contact.sent = {};
    absorb(reply ?? { ...newObject(situation, id), fields, organisationId, username, otherRoles: [] });
  } else if (!seen) return;
  else if (step.kind === 'UPDATE_CONTACT') {
    const updated = reply ?? { ...seen, fields: patched(seen.fields, step.patch) };
    answered(contact, step.patch, updated.fields);
    absorb(updated);
  } else if (step.kind === 'LINK_CONTACT') {
    absorb(reply ?? { ...seen, owner: step.owner, entityId: organisationId, username: step.username });
  } else if (step.kind === 'RETURN_CONTACT') absorb(reply ?? { ...seen, organisationId });
}

function afterEntityStep({ organisation: record, administrators }: Situation, step: Step, reply: Entity | undefined) {
  const { entity } = record;
  if (reply) record.entity = reply;
  else if (step.kind === 'CREATE_ENTITY')
    record.entity = { name: record.id, active: true, members: [...administrators] };
  else if (!entity) return;
  else if (step.kind === 'RENAME_ENTITY') entity.name = step.name;
  else if (step.kind === 'SWITCH_ENTITY') entity.active = step.active;
  else if (step.kind === 'ADD_MEMBER') entity.members = unique([...entity.members, step.username]).sort();
  else if (step.kind === 'REMOVE_MEMBER') entity.members = entity.members.filter((member) => member !== step.username);
}

function afterAccountStep({ accounts }: Situation, step: Step): void {
  const account = 'username' in step && step.username !== null ? accounts.get(step.username) : undefined;
  if (account && step.kind === 'CREATE_ACCOUNT') {
    const { username, displayName, groups } = step;
    account.origin = 'created';
    account.seen = { username, displayName, groups, email: null, enabled: true, lastLogin: null };
  }
  if (!account?.seen) return;
  const { seen } = account;
  if (step.kind === 'ENABLE_ACCOUNT' || step.kind === 'DISABLE_ACCOUNT') {
    seen.enabled = step.kind === 'ENABLE_ACCOUNT';
    account.disabledByGateway = !seen.enabled;
  } else if (step.kind === 'RENAME_ACCOUNT') seen.displayName = step.displayName;
  else if (step.kind === 'SET_ACCOUNT_ADDRESS') seen.email = step.address;
  else if (step.kind === 'SET_ACCOUNT_MANAGER') seen.managerDigest = digestOfManager(step.manager);
  else if (step.kind === 'ADD_TO_GROUP') seen.groups = unique([...seen.groups, step.group]).sort();
  else if (step.kind === 'REMOVE_FROM_GROUP') seen.groups = seen.groups.filter((group) => group !== step.group);
}

function afterMail({ organisation }: Situation, step: MailStep, contact: ContactRecord | undefined, now: Date): void {
  if (step.kind === 'MAIL_ACTIVATION') {
    organisation.activationAnnounced = true;
    // Links that ran out while the organisation was not active are sent anew.
    for (const other of organisation.contacts) {
      if (invitationState(other.invitation, now) === 'EXPIRED') other.invitation = null;
    }
  } else if (contact && step.kind === 'MAIL_INVITATION') invite(contact, step.purpose, step.address, now);
  else if (contact?.link) contact.link.announced = true;
}
