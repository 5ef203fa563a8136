import { theField } from './dutch-words.js';
import type { Relations, Step } from './steps.js';

/** A username stands between spaces, or `withNames` would not find it to hide it. */
const STEPS: Record<Step['kind'], string> = {
  CREATE_ORGANISATION: 'De organisatie in het register zetten',
  UPDATE_ORGANISATION: 'De organisatie in het register bijwerken',
  LINK_ORGANISATION: 'De eigenaar en de contactpersonen van de organisatie vastleggen',
  RELATE_ORGANISATION: 'De samenwerkingen of de opvolger van de organisatie vastleggen',
  MOVE_OBJECT: 'Een object van de samengevoegde organisatie overzetten',
  DELETE_ORGANISATION: 'De organisatie uit het register verwijderen',
  CREATE_CONTACT: 'De contactpersoon in het register zetten',
  UPDATE_CONTACT: 'De contactpersoon in het register bijwerken',
  LINK_CONTACT: 'De eigenaar en de gebruikersnaam van de contactpersoon vastleggen',
  RETURN_CONTACT: 'De contactpersoon bij deze organisatie zetten',
  DELETE_CONTACT: 'De contactpersoon uit het register verwijderen',
  CREATE_ENTITY: 'De organisatie in OpenRegister aanmaken',
  RENAME_ENTITY: 'De naam van de organisatie in OpenRegister wijzigen',
  SWITCH_ENTITY: 'De organisatie in OpenRegister aan- of uitzetten',
  ADD_MEMBER: 'Het account {username} aan de organisatie toevoegen',
  REMOVE_MEMBER: 'Het account {username} uit de organisatie halen',
  CREATE_ACCOUNT: 'Het account {username} aanmaken',
  ENABLE_ACCOUNT: 'Het account {username} inschakelen',
  DISABLE_ACCOUNT: 'Het account {username} uitschakelen',
  RENAME_ACCOUNT: 'De naam van het account {username} wijzigen',
  SET_ACCOUNT_ADDRESS: 'Het e-mailadres van het account {username} wijzigen',
  SET_ACCOUNT_MANAGER: 'De leidinggevende van het account {username} wijzigen',
  ADD_TO_GROUP: 'Het account {username} aan de groep {group} toevoegen',
  REMOVE_FROM_GROUP: 'Het account {username} uit de groep {group} halen',
  LINK_ACCOUNT: 'Het account {username} aan de contactpersoon koppelen',
  ADOPT_ACCOUNT: 'Het account {username} overnemen',
  MAIL_ACTIVATION: 'De e-mail over de activering versturen',
  MAIL_INVITATION: 'De uitnodiging versturen',
  MAIL_MEMBERSHIP: 'De e-mail aan de nieuwe contactpersoon versturen',
};

/** It names nobody but its subject, so it can stand in a problem. */
export function briefStepInDutch(step: Step): string {
  const values: Record<string, unknown> = { ...step };
  return STEPS[step.kind].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}

const RELATIONS: Record<keyof Relations, string> = {
  deelnames: 'de samenwerkingen',
  deelnemers: 'de deelnemers',
  mergedInto: 'de opvolger',
};

const listed = (items: string[]) => new Intl.ListFormat('nl').format(items);

const fieldsIn = (patch: object) =>
  listed(Object.keys(patch).map((name) => (name === 'extra' ? 'de extra gegevens' : theField(name))));

function publication(published: boolean | undefined): string {
  if (published === undefined) return '';
  return published ? '. De organisatie wordt gepubliceerd' : '. De publicatie stopt';
}

/** With what somebody needs to know who decides on a dry run. */
export function stepInDutch(step: Step): string {
  const brief = briefStepInDutch(step);
  switch (step.kind) {
    case 'UPDATE_ORGANISATION': {
      const patch = { ...step.patch, ...(step.standing && { status: null }) };
      return `${brief}: ${fieldsIn(patch)}${publication(step.standing?.published)}`;
    }
    case 'UPDATE_CONTACT':
      return `${brief}: ${fieldsIn(step.patch)}`;
    case 'LINK_ORGANISATION':
    case 'LINK_CONTACT':
      return `${brief}, met ${step.owner} als eigenaar`;
    case 'RELATE_ORGANISATION': {
      const relations = Object.entries(RELATIONS).flatMap(([name, words]) => (name in step.relations ? words : []));
      return `Van de organisatie ${listed(relations)} vastleggen`;
    }
    case 'MOVE_OBJECT':
      return `${brief}: ${step.schema} ${step.objectId}`;
    case 'DELETE_CONTACT':
      return step.blankFirst ? 'De gegevens van de contactpersoon wissen en uit het register verwijderen' : brief;
    case 'RENAME_ENTITY':
      return `${brief} in ${step.name}`;
    case 'SWITCH_ENTITY':
      return `De organisatie in OpenRegister ${step.active ? 'aanzetten' : 'uitzetten'}`;
    case 'RENAME_ACCOUNT':
      return `${brief} in ${step.displayName}`;
    case 'SET_ACCOUNT_MANAGER':
      return step.manager === null
        ? `De leidinggevende van het account ${step.username} weghalen`
        : `De eigenaar van de organisatie leidinggevende maken van het account ${step.username}`;
    case 'LINK_ACCOUNT':
      return `Het account ${step.username} aan de contactpersoon ${step.forContact} koppelen`;
    case 'ADOPT_ACCOUNT':
      return step.passwordLink
        ? `${brief}, en een link sturen om een wachtwoord te kiezen zodra de organisatie actief is`
        : brief;
    case 'MAIL_INVITATION':
      return `Een uitnodiging sturen naar ${step.address}`;
    case 'MAIL_MEMBERSHIP':
      return `Een e-mail sturen naar de nieuwe contactpersoon ${step.address}`;
    default:
      return brief;
  }
}
