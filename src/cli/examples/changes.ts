/** What people did to an example organisation. Each notes the audit events that its mutation does. */
import { absorbContact } from '../../domain/absorb/objects.js';
import type { Status } from '../../domain/catalogue.js';
import { addContact, suspendContact } from '../../domain/contact-edits.js';
import { deleteOrganisation, editOrganisation } from '../../domain/edits.js';
import { addJoinRequest, proveJoinRequest } from '../../domain/join-requests.js';
import { answerFor, DEELNAMES, joinBody } from '../../domain/joint-bodies.js';
import { findContact, rolesOf, statusOf, usernameOf } from '../../domain/record-state.js';
import { ANONYMOUS, SYSTEM, type ContactRecord } from '../../domain/records.js';
import { rejectRegistration } from '../../domain/review.js';
import { ADMINISTRATOR_SIGN_IN } from '../../sandbox/index.js';
import { contactPatch } from '../../services/input/normalise.js';
import type { ExamplePerson } from './example.js';
import { idFor, type Note, type Replay } from './replay.js';
import { REVIEWER } from './sign-ins.js';

const ADMINISTRATOR = ADMINISTRATOR_SIGN_IN.user;

function contactOf({ record }: Replay, { email }: ExamplePerson): ContactRecord {
  const contact = findContact(record, idFor(email));
  if (!contact) throw new Error(`${email} is no contact yet`);
  return contact;
}

function ownerOf({ record }: Replay): string {
  const owner = findContact(record, record.ownerContactId ?? '');
  return (owner && usernameOf(owner)) ?? ADMINISTRATOR;
}

function createContact({ record }: Replay, person: ExamplePerson, note: Note): void {
  const contact = addContact(record, contactPatch(person), { id: idFor(person.email), vouched: false });
  note('contact.added', { subject: contact.id, details: { roles: rolesOf(contact) } });
}

export const register = (replay: Replay, at: Date, people: ExamplePerson[]) =>
  replay.play(at, ANONYMOUS, (note) => {
    note('organisation.registered', { details: { status: 'CONCEPT' } });
    for (const person of people) createContact(replay, person, note);
  });

export const setStatus = (replay: Replay, at: Date, to: Status, reason?: string) =>
  replay.play(at, REVIEWER, (note) => {
    note('organisation.status', { details: { from: statusOf(replay.record), to, ...(reason && { reason }) } });
    editOrganisation(replay.record, { status: to });
  });

export const reject = (replay: Replay, at: Date, reason: string) =>
  replay.play(at, REVIEWER, (note) => {
    note('organisation.status', { details: { from: statusOf(replay.record), to: 'INACTIEF' } });
    note('organisation.rejected', { details: { reason } });
    rejectRegistration(replay.record, reason, at);
  });

export const remove = (replay: Replay, at: Date) =>
  replay.play(at, ADMINISTRATOR, (note) => {
    deleteOrganisation(replay.record);
    note('organisation.deleted');
  });

export const addColleague = (replay: Replay, at: Date, person: ExamplePerson) =>
  replay.play(at, ownerOf(replay), (note) => createContact(replay, person, note));

/** They choose a password, and sign in. */
export function acceptInvitation(replay: Replay, at: Date, person: ExamplePerson): void {
  const { id, invitation, link } = contactOf(replay, person);
  const account = link && replay.situation.accounts.get(link.username);
  if (!invitation || !account?.seen) throw new Error(`${person.email} has no invitation yet`);
  const { seen } = account;
  replay.play(at, account.username, (note) => {
    invitation.accepted = true;
    account.pendingEmail = invitation.address;
    seen.lastLogin = at.toISOString();
    note('invitation.accepted', { subject: id, details: { purpose: invitation.purpose, passwordSet: true } });
  });
}

export function confirmAccess(replay: Replay, at: Date, person: ExamplePerson): void {
  const contact = contactOf(replay, person);
  // Nobody confirms their own.
  replay.play(at, contact.id === replay.record.ownerContactId ? ADMINISTRATOR : ownerOf(replay), (note) => {
    contact.accessReviewedAt = at.toISOString();
    note('contact.confirmed', { subject: contact.id });
  });
}

export const suspend = (replay: Replay, at: Date, person: ExamplePerson) =>
  replay.play(at, ownerOf(replay), (note) => {
    const contact = contactOf(replay, person);
    suspendContact(replay.record, contact);
    note('contact.suspended', { subject: contact.id });
  });

export const readdressInRegister = (replay: Replay, at: Date, person: ExamplePerson, email: string) =>
  replay.play(at, SYSTEM, (note) => {
    const contact = contactOf(replay, person);
    if (!contact.seen) throw new Error(`${person.email} has no object yet`);
    const object = { ...contact.seen, fields: { ...contact.seen.fields, email } };
    absorbContact(replay.record, contact, object, (action, subject, details) => note(action, { subject, details }));
  });

export const askToJoin = (replay: Replay, at: Date, person: ExamplePerson, message: string) =>
  replay.play(at, ANONYMOUS, (note) => {
    const { record } = replay;
    const request = addJoinRequest(record, { address: person.email, fields: contactPatch(person), message }, at);
    if (!request) throw new Error(`${person.email} is a contact already`);
    proveJoinRequest(record, request);
    note('join.asked', { organisationId: null, subject: request.id, details: { organisationId: record.id } });
    note('join.confirmed', { subject: request.id });
  });

export function addDeelnemer(body: Replay, at: Date, member: Replay): void {
  const memberId = member.record.id;
  member.play(at, ownerOf(body), (note) => {
    joinBody(member.record, body.record.id);
    note('organisation.updated', { details: { fields: [DEELNAMES] } });
  });
  body.play(at, ownerOf(body), (note) => {
    answerFor(body.record, [memberId]);
    body.situation.deelnemers = [...(body.situation.deelnemers ?? []), memberId];
    note('deelnemer.added', { subject: memberId });
  });
}
