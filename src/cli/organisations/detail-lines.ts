/** What `status` prints of one organisation: first what a clerk needs, then what Nextcloud holds. */
import { addressText, peopleLines, type Person } from './contact-access.js';
import type { Details } from './organisation-details.js';
import { relationLines, standingFields, type Standing } from './standing-lines.js';
import { printable } from '../printable.js';
import { approvalAdvice, heldLines, otherProblemLines, problemLines } from '../sync-lines.js';
import { table } from '../terminal-output.js';

const LONGEST_VALUE = 255;

export function detailLines(organisation: Details & Standing, people: Person[]): string[] {
  const { id, naam, status, active, owner, entity, sync, heldChanges } = organisation;
  const isAdopted = !sync?.problems.some(({ code }) => code === 'NOT_ADOPTED');
  return [
    `${id}: ${sync?.state}${sync?.checkedAt ? `, checked ${sync.checkedAt}` : ''}`,
    ...(heldChanges
      ? [...otherProblemLines(sync, people), ...heldLines(id, heldChanges)]
      : problemLines(sync?.problems)),
    '',
    ...fieldLines(organisation),
    ...relationLines(organisation),
    '',
    'Contacts:',
    ...peopleLines(people, false),
    '',
    ...table([
      ['', 'OBJECT', 'ENTITY'],
      ['name', printable(naam), printable(entity?.name ?? '-')],
      ['active', `${yesNo(active)} (${status})`, entity ? yesNo(entity.active) : '-'],
      ['owner', owner?.username ?? '-', ''],
    ]),
    '',
    ...table([
      ['CONTACT', 'ROLES', 'INVITATION', 'ACCOUNT', 'MEMBER', 'ENABLED', 'KIND', 'GROUPS'],
      ...peopleRows(organisation),
    ]),
    ...(isAdopted && !active && !organisation.mergedInto ? ['', ...approvalAdvice(organisation)] : []),
  ];
}

function fieldLines(organisation: Details & Standing): string[] {
  const fields = {
    Name: organisation.naam,
    Status: organisation.status,
    Type: organisation.type,
    'KvK number': organisation.kvkNummer,
    'CBS code': organisation.cbsCode,
    'E-mail': organisation.email && addressText(organisation.email),
    Telephone: organisation.telefoon,
    Website: organisation.website,
    Address: [organisation.adres, organisation.postcode, organisation.plaats].filter(Boolean).join(', '),
    Description: organisation.beschrijving,
    Registered: organisation.createdAt,
    Changed: organisation.updatedAt,
    ...standingFields(organisation),
  };
  return table(
    Object.entries(fields).flatMap(([label, value]) => (value ? [[label, printable(value, LONGEST_VALUE)]] : [])),
  );
}

/** The contacts, then the entity's members who are no contact. */
function peopleRows({ contactpersonen, users, entity }: Details): string[][] {
  const accounts = new Map(users?.map((user) => [user.username, user]));
  const members = new Set(entity?.members ?? accounts.keys());
  const accountCells = (username: string, user = accounts.get(username)) => [
    username,
    yesNo(members.has(username)),
    ...(user
      ? [
          yesNo(user.enabled),
          user.admin ? 'administrator' : user.managed ? 'managed' : 'foreign',
          user.groups.join(','),
        ]
      : ['-', 'no account']),
  ];
  const linked = new Set(contactpersonen?.map(({ user }) => user?.username));
  return [
    ...(contactpersonen ?? []).map(({ displayName, roles, invitation, user }) => [
      printable(displayName, 40),
      roles.join(','),
      invitation,
      ...(user ? accountCells(user.username, user) : ['-']),
    ]),
    ...[...members]
      .filter((username) => !linked.has(username))
      .map((username) => ['-', '-', '-', ...accountCells(username)]),
  ];
}

function yesNo(value: boolean): string {
  return value ? 'yes' : 'no';
}
