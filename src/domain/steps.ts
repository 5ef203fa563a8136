import type { ContactFields, OrganisationFields, Referrer, StandingChange } from './catalogue.js';
import { digest } from './json.js';
import type { InvitationPurpose } from './mail.js';

/** One call that changes Nextcloud or OpenRegister, or one mail. Each is safe to repeat. */
export type Step =
  | { kind: 'CREATE_ORGANISATION'; fields: OrganisationFields }
  // With `standing`, that is what is written for the patch's status.
  | { kind: 'UPDATE_ORGANISATION'; patch: Partial<OrganisationFields>; standing?: StandingChange }
  | { kind: 'LINK_ORGANISATION'; owner: string; newOwner: boolean; contactIds: string[] | null }
  | { kind: 'RELATE_ORGANISATION'; relations: Relations }
  | { kind: 'DELETE_ORGANISATION' }
  | ({ kind: 'MOVE_OBJECT' } & Referrer)
  | { kind: 'CREATE_CONTACT'; contactId: string; fields: ContactFields; username: string | null }
  | { kind: 'UPDATE_CONTACT'; contactId: string; patch: Partial<ContactFields>; otherRoles: string[] }
  | { kind: 'LINK_CONTACT'; contactId: string; owner: string; newOwner: boolean; username: string | null }
  | { kind: 'RETURN_CONTACT'; contactId: string }
  | { kind: 'DELETE_CONTACT'; contactId: string; blankFirst?: true }
  | { kind: 'CREATE_ENTITY' }
  | { kind: 'RENAME_ENTITY'; name: string }
  | { kind: 'SWITCH_ENTITY'; active: boolean }
  | { kind: 'ADD_MEMBER'; username: string }
  | { kind: 'REMOVE_MEMBER'; username: string }
  | { kind: 'CREATE_ACCOUNT'; username: string; displayName: string; groups: string[] }
  | { kind: 'ENABLE_ACCOUNT'; username: string }
  | { kind: 'DISABLE_ACCOUNT'; username: string }
  | { kind: 'RENAME_ACCOUNT'; username: string; displayName: string }
  | { kind: 'SET_ACCOUNT_ADDRESS'; username: string; address: string }
  | { kind: 'SET_ACCOUNT_MANAGER'; username: string; manager: string | null }
  | { kind: 'ADD_TO_GROUP'; username: string; group: string }
  | { kind: 'REMOVE_FROM_GROUP'; username: string; group: string }
  | MailStep
  | AdoptionStep;

export interface Relations {
  deelnames?: string[];
  deelnemers?: string[];
  mergedInto?: string;
}

/** These change only the ledger. They are steps so that a dry run lists them. */
export type AdoptionStep =
  | { kind: 'LINK_ACCOUNT'; username: string; forContact: string }
  | { kind: 'ADOPT_ACCOUNT'; username: string; passwordLink: boolean };

export type MailStep =
  | { kind: 'MAIL_ACTIVATION'; address: string | null }
  | { kind: 'MAIL_INVITATION'; contactId: string; address: string; purpose: InvitationPurpose }
  | { kind: 'MAIL_MEMBERSHIP'; contactId: string; address: string };

export const isMailStep = (step: Step): step is MailStep => step.kind.startsWith('MAIL_');

export const takesAccessAway = (step: Step) =>
  step.kind === 'DISABLE_ACCOUNT' || step.kind === 'REMOVE_FROM_GROUP' || step.kind === 'REMOVE_MEMBER';

/** Nextcloud allows only so many of these, and of passwords, in ten minutes. */
export const isRationedEdit = ({ kind }: Step) =>
  kind === 'RENAME_ACCOUNT' || kind === 'SET_ACCOUNT_ADDRESS' || kind === 'SET_ACCOUNT_MANAGER';

/** The account that a step changes, and so must have locked. */
export const accountOf = (step: Step) =>
  /_(ACCOUNT|GROUP)/.test(step.kind) && 'username' in step ? step.username : null;

export function subjectOf(step: Step): string | null {
  if ('contactId' in step) return step.contactId;
  if ('objectId' in step) return step.objectId;
  return 'username' in step ? step.username : null;
}

const changedFields = (patch: object) => Object.keys(patch).join(', ');

function publication({ published }: StandingChange = {}): string {
  if (published === undefined) return '';
  return published ? ', and publish it' : ', and end its publication';
}

export function describeStep(step: Step): string {
  switch (step.kind) {
    case 'CREATE_ORGANISATION':
      return 'Create the organisation object';
    case 'UPDATE_ORGANISATION':
      return `Write ${changedFields({ ...step.patch, ...(step.standing && { status: null }) })} to the organisation object${publication(step.standing)}`;
    case 'LINK_ORGANISATION':
      return `Give the organisation object its entity, its contacts and owner ${step.owner}`;
    case 'RELATE_ORGANISATION':
      return `Write ${changedFields(step.relations)} to the organisation object`;
    case 'MOVE_OBJECT':
      return `Point ${[...step.properties, ...(step.inEntity ? ['the entity'] : [])].join(', ')} of ${step.schema} ${step.objectId} at this organisation`;
    case 'DELETE_ORGANISATION':
      return 'Delete the organisation object';
    case 'CREATE_CONTACT':
      return 'Create the contact object';
    case 'UPDATE_CONTACT':
      return `Write ${changedFields(step.patch)} to the contact object`;
    case 'LINK_CONTACT':
      return `Give the contact object its entity, its username and owner ${step.owner}`;
    case 'RETURN_CONTACT':
      return 'Point the contact object at this organisation';
    case 'DELETE_CONTACT':
      return step.blankFirst ? 'Blank and delete the contact object' : 'Delete the contact object';
    case 'CREATE_ENTITY':
      return 'Create the entity';
    case 'RENAME_ENTITY':
      return `Name the entity ${step.name}`;
    case 'SWITCH_ENTITY':
      return `Switch the entity ${step.active ? 'on' : 'off'}`;
    case 'ADD_MEMBER':
      return `Add ${step.username} to the entity`;
    case 'REMOVE_MEMBER':
      return `Remove ${step.username} from the entity`;
    case 'CREATE_ACCOUNT':
      return `Create account ${step.username}`;
    case 'ENABLE_ACCOUNT':
      return `Enable account ${step.username}`;
    case 'DISABLE_ACCOUNT':
      return `Disable account ${step.username}`;
    case 'RENAME_ACCOUNT':
      return `Name account ${step.username} ${step.displayName}`;
    case 'SET_ACCOUNT_ADDRESS':
      return `Give account ${step.username} its proven address`;
    case 'SET_ACCOUNT_MANAGER':
      return `Give account ${step.username} ${step.manager === null ? 'no manager' : "the organisation's owner as its manager"}`;
    case 'ADD_TO_GROUP':
      return `Add ${step.username} to group ${step.group}`;
    case 'REMOVE_FROM_GROUP':
      return `Remove ${step.username} from group ${step.group}`;
    case 'LINK_ACCOUNT':
      return `Link account ${step.username} to contact ${step.forContact}`;
    case 'ADOPT_ACCOUNT':
      return `Manage account ${step.username} from now on${step.passwordLink ? ', and mail it a link to choose a password once the organisation is active' : ''}`;
    case 'MAIL_ACTIVATION':
      return 'Mail that the organisation is active';
    case 'MAIL_INVITATION':
      return `Mail an invitation to ${step.address}`;
    case 'MAIL_MEMBERSHIP':
      return `Mail ${step.address} that they were added`;
  }
}

export const stepKey = (step: Step) => digest(step);

/** A problem goes into the audit trail, so it names nobody but its subject. */
export function describeFailedStep(step: Step): string {
  if (step.kind === 'RENAME_ACCOUNT') return `Name account ${step.username}`;
  return describeStep(step).replace(/ and owner .*/s, ' and its owner');
}
