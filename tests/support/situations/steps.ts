import { blankContact, blankOrganisation } from '../../../src/domain/catalogue.js';
import type { Step } from '../../../src/domain/steps.js';
import { ANNA, aReferrer } from './examples.js';

const [contactId, username] = ['contact-1', 'awit'];
const link = { owner: 'root', newOwner: true };

/** One step of each kind. The type makes the compiler ask for each new kind. */
const EXAMPLES: { [Kind in Step['kind']]: Omit<Extract<Step, { kind: Kind }>, 'kind'> } = {
  CREATE_ORGANISATION: { fields: blankOrganisation() },
  UPDATE_ORGANISATION: { patch: { naam: 'Ede', plaats: 'Ede' } },
  LINK_ORGANISATION: { ...link, contactIds: null },
  RELATE_ORGANISATION: { relations: { deelnames: ['regio'] } },
  DELETE_ORGANISATION: {},
  MOVE_OBJECT: aReferrer(),
  CREATE_CONTACT: { contactId, username, fields: blankContact() },
  UPDATE_CONTACT: { contactId, patch: { functie: 'Griffier' }, otherRoles: [] },
  LINK_CONTACT: { contactId, username, ...link },
  RETURN_CONTACT: { contactId },
  DELETE_CONTACT: { contactId },
  CREATE_ENTITY: {},
  RENAME_ENTITY: { name: 'Ede' },
  SWITCH_ENTITY: { active: true },
  ADD_MEMBER: { username },
  REMOVE_MEMBER: { username },
  CREATE_ACCOUNT: { username, displayName: 'Anna Wit', groups: ['staff'] },
  ENABLE_ACCOUNT: { username },
  DISABLE_ACCOUNT: { username },
  RENAME_ACCOUNT: { username, displayName: 'Anna Wit' },
  SET_ACCOUNT_ADDRESS: { username, address: ANNA },
  SET_ACCOUNT_MANAGER: { username, manager: 'root' },
  ADD_TO_GROUP: { username, group: 'staff' },
  REMOVE_FROM_GROUP: { username, group: 'staff' },
  LINK_ACCOUNT: { username, forContact: contactId },
  ADOPT_ACCOUNT: { username, passwordLink: false },
  MAIL_ACTIVATION: { address: ANNA },
  MAIL_INVITATION: { contactId, address: ANNA, purpose: 'password' },
  MAIL_MEMBERSHIP: { contactId, address: ANNA },
};

export const aStep = (kind: Step['kind'], rest: object = {}) => ({ kind, ...EXAMPLES[kind], ...rest }) as Step;

export const everyKindOfStep = () => (Object.keys(EXAMPLES) as Step['kind'][]).map((kind) => aStep(kind));
