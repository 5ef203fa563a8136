import { belongsTo } from '../absorb/adoption.js';
import { DUTCH_BY_CODE, NAME_THE_ACCOUNT } from '../dutch-problems.js';
import { describeHeldChange, heldChanges, type HeldChange } from '../held-changes.js';
import { problem, type Problem } from '../problems.js';
import {
  approvedContacts,
  contactFields,
  firstContactsByAddress,
  hasOnlyUsername,
  isActive,
  isDeleted,
  isManaged,
  memberUsernames,
  namesUnknownMember,
  organisationFields,
} from '../record-state.js';
import type { ContactRecord, OrganisationRecord } from '../records.js';
import { addressOf } from '../sameness.js';
import { isUntouchable, type Situation } from '../situation.js';
import { canStore, standingChange } from '../standing.js';

export const notAdopted = (id: string) =>
  problem('NOT_ADOPTED', {
    en: `This organisation was there before the gateway, which leaves it alone. Run "orgsync adopt ${id}".`,
    nl:
      'Deze organisatie stond al in het register en wordt nog niet bijgehouden. Een beheerder van de catalogus ' +
      `kan de organisatie overnemen met "orgsync adopt ${id}".`,
  });

export const mailRefused = (contactId: string | null) =>
  problem(
    'MAIL_REFUSED',
    {
      en: "The mail server did not take this contact's invitation. Give another address, or try again with resendInvitation.",
      nl: DUTCH_BY_CODE.MAIL_REFUSED,
    },
    contactId,
  );

/** What is wrong that no step will mend. Pure. */
export function diagnose(situation: Situation): Problem[] {
  const { organisation } = situation;
  if (!organisation.adopted) return organisation.life === 'gone' ? [] : [notAdopted(organisation.id)];
  const first = firstContactsByAddress(organisation);
  const problems = [
    ...heldChanges(organisation).map((held) => unapproved(organisation, held)),
    ...statusProblems(organisation),
    ...approvedContacts(organisation).flatMap((contact) => contactProblem(situation, contact, first) ?? []),
    ...memberUsernames(organisation).flatMap((username) => accountProblem(situation, username) ?? []),
    ...unknownMembers(situation),
  ];
  return isDeleted(organisation) ? problems.filter((one) => outlastsDeletion(organisation, one)) : problems;
}

function unapproved({ id }: OrganisationRecord, held: HeldChange): Problem {
  const { en, nl } = describeHeldChange(held);
  const message = {
    en: `${en} Reject it with decideHeldChanges, or approve it with "orgsync sync ${id} --approve".`,
    nl: `${nl} Een beheerder van de catalogus moet dit nog goedkeuren of afwijzen.`,
  };
  return problem('UNAPPROVED_CHANGE', message, held.contactId);
}

function statusProblems(record: OrganisationRecord): Problem[] {
  const { approvedStatus: wanted, seen } = record;
  const stored = seen?.standing?.stored;
  const isHeld = organisationFields(record).status !== wanted;
  if (!stored || isHeld || canStore(record, wanted) || standingChange(record).stored) return [];
  const cause = `The lifecycle of the register's schema cannot make this organisation ${wanted}, so it says ${stored}.`;
  if (stored !== 'ACTIEF' && wanted !== 'ACTIEF') {
    return [
      problem('STATUS_SUBSTITUTED', {
        en: `${cause} The accounts are disabled either way.`,
        nl: DUTCH_BY_CODE.STATUS_SUBSTITUTED,
      }),
    ];
  }
  const remedy =
    'To store it, add a transition from the status that it has to x-openregister-lifecycle in that schema.';
  return [
    problem('STATUS_NOT_STORED', {
      en: `${cause} The accounts follow ${wanted} all the same. ${remedy}`,
      nl:
        `Het register kan de status ${wanted} niet opslaan en toont ${stored}. De accounts volgen de status ` +
        `${wanted} wel. Een beheerder van de catalogus kan deze overgang toevoegen aan x-openregister-lifecycle.`,
    }),
  ];
}

/** Of a deleted organisation, all that matters is an account that may still have access. */
function outlastsDeletion(record: OrganisationRecord, { code, subject }: Problem): boolean {
  const contact = record.contacts.find(({ id }) => id === subject);
  return (
    code === 'UNKNOWN_MEMBER' || code === 'ACCOUNT_NOT_ADOPTED' || (!!contact && namesUnknownMember(record, contact))
  );
}

function contactProblem(
  { organisation: record, accounts }: Situation,
  contact: ContactRecord,
  first: Map<string, ContactRecord>,
) {
  const { id, link, approved } = contact;
  if (link?.standing === 'named' && hasOnlyUsername(contact)) {
    const message = {
      en:
        'The register names an account for this contact, and has no address to check it by. If it is theirs, an ' +
        'administrator names it with updateContactpersoon(username), and the contact gets its name and address.',
      nl: DUTCH_BY_CODE.UNPROVEN_USERNAME,
    };
    return problem('UNPROVEN_USERNAME', message, id);
  }
  if (addressOf(contactFields(contact).email) === null) {
    return problem(
      'UNUSABLE_ADDRESS',
      { en: 'This contact has no usable e-mail address. Give them one.', nl: DUTCH_BY_CODE.UNUSABLE_ADDRESS },
      id,
    );
  }
  if (link?.standing === 'lost') {
    const remedy =
      'If the contact has an account again, an administrator names it with updateContactpersoon(username). ' +
      'Otherwise remove the contact; adding it again makes a new one.';
    return problem(
      'ACCOUNT_MISSING',
      { en: `This account was deleted in Nextcloud. ${remedy}`, nl: DUTCH_BY_CODE.ACCOUNT_MISSING },
      link.username,
    );
  }
  const sharesAddress = approved?.address && first.get(approved.address) !== contact;
  const sharesAccount =
    link?.standing === 'named' &&
    record.contacts.some((other) => other !== contact && other.link?.username === link.username);
  if (sharesAddress || sharesAccount) {
    return problem(
      'DUPLICATE_CONTACT',
      {
        en: 'This person is a contact of the organisation already. Remove one of the two.',
        nl: DUTCH_BY_CODE.DUPLICATE_CONTACT,
      },
      id,
    );
  }
  if (contact.invitation?.undelivered === 'refused' && isActive(record)) return mailRefused(id);
  if (link?.standing !== 'named') return null;
  const account = accounts.get(link.username);
  if (account && belongsTo(account, contact)) {
    const message = {
      en:
        "The register names this contact's account, but the gateway has no record of it, as after a restored backup. " +
        `So it does not follow the status. Run "orgsync adopt ${record.id} --dry-run", and then adopt it.`,
      nl:
        'Het account van deze contactpersoon wordt niet bijgehouden en volgt de status van de organisatie niet. ' +
        'Dat kan komen door een teruggezette back-up. Een beheerder van de catalogus kan het herstellen met ' +
        `"orgsync adopt ${record.id}", eerst met --dry-run.`,
    };
    return problem('ACCOUNT_NOT_ADOPTED', message, id);
  }
  const remedy =
    'If it is theirs, an administrator names it with updateContactpersoon(username); if not, remove the contact.';
  return problem(
    'UNPROVEN_USERNAME',
    {
      en: `The register names an account that does not have this contact's address. ${remedy}`,
      nl:
        'Het register noemt een account dat niet het e-mailadres van deze contactpersoon heeft. Is dat account ' +
        `toch van deze persoon? ${NAME_THE_ACCOUNT} Verwijder anders de contactpersoon.`,
    },
    id,
  );
}

function accountProblem(situation: Situation, username: string): Problem | null {
  const account = situation.accounts.get(username);
  if (!account?.seen) return null;
  const byHand = isManaged(account) && !account.seen.enabled && !account.disabledByGateway;
  if (!byHand || !isActive(situation.organisation) || isUntouchable(situation, account)) return null;
  return problem(
    'DISABLED_BY_HAND',
    {
      en: 'This account was disabled in Nextcloud, and stays so until it is enabled there.',
      nl: DUTCH_BY_CODE.DISABLED_BY_HAND,
    },
    username,
  );
}

function unknownMembers({ organisation: { entity, ownMembers, contacts } }: Situation): Problem[] {
  const named = contacts.flatMap(({ link }) => (link?.standing === 'named' ? link.username : []));
  const known = new Set([...ownMembers, ...named]);
  const message = {
    en: 'This member of the entity is neither a contact nor an administrator. Add it as a contact, or remove it in OpenRegister.',
    nl: DUTCH_BY_CODE.UNKNOWN_MEMBER,
  };
  return (entity?.members ?? [])
    .filter((member) => !known.has(member))
    .map((member) => problem('UNKNOWN_MEMBER', message, member));
}
