/** The fields that the forms about a person share. */
import type { Role } from '../../client/index.js';
import { Checkboxes } from '../forms/choices.js';
import { TextField, type TextsBy } from '../forms/fields.js';
import { useVisitor } from '../shell/visitor.js';
import { FIELDS, ROLES } from '../words/labels.js';
import { say } from '../words/language.js';

export const NAME_FIELDS = ['voornaam', 'tussenvoegsel', 'achternaam'] as const;
export const PERSON_FIELDS = [...NAME_FIELDS, 'email', 'functie', 'telefoon'] as const;

type PersonField = (typeof PERSON_FIELDS)[number];

interface PersonFieldsProps<Shown extends PersonField> {
  field: TextsBy<Shown>;
  only?: readonly Shown[];
  /** A browser may then fill in what it knows of its user. */
  isSelf?: boolean;
  emailHint?: string;
}

export function PersonFields<Shown extends PersonField = PersonField>({
  field,
  only,
  isSelf,
  emailHint,
}: PersonFieldsProps<Shown>) {
  const own = (token: string) => (isSelf ? token : 'off');
  const controls = {
    voornaam: { autoComplete: own('given-name'), optional: true },
    tussenvoegsel: { optional: true, short: true },
    achternaam: { autoComplete: own('family-name'), required: true },
    email: { autoComplete: own('email'), type: 'email', hint: emailHint, required: true },
    functie: { autoComplete: own('organization-title'), optional: true },
    telefoon: { autoComplete: own('tel'), type: 'tel', optional: true, short: true },
  };
  return ((only ?? PERSON_FIELDS) as readonly Shown[]).map((name) => (
    <TextField key={name} {...field(name)} label={FIELDS[name]} {...controls[name]} />
  ));
}

/** Only administrators give these. */
const CATALOGUE_WIDE = ['FUNCTIONEEL_BEHEERDER', 'VNG_RAADPLEGER'];

const ROLE_HINTS: Record<Role, string> = {
  ORGANISATIE_BEHEERDER: say(
    "Wijzigt de gegevens van de organisatie, en geeft of ontneemt collega's toegang.",
    "Changes the organisation's details, and gives or takes colleagues' access.",
  ),
  AANBOD_BEHEERDER: say(
    'Houdt bij welke software de organisatie aanbiedt.',
    'Keeps track of the software that the organisation offers.',
  ),
  GEBRUIK_BEHEERDER: say(
    'Houdt bij welke software de organisatie gebruikt.',
    'Keeps track of the software that the organisation uses.',
  ),
  GEBRUIK_RAADPLEGER: say(
    'Bekijkt welke software de organisatie gebruikt.',
    'Sees which software the organisation uses.',
  ),
  FUNCTIONEEL_BEHEERDER: say('Geldt voor de hele catalogus.', 'Holds across the whole catalogue.'),
  VNG_RAADPLEGER: say('Geldt voor de hele catalogus.', 'Holds across the whole catalogue.'),
};

interface RolesFieldProps {
  name: string;
  value: readonly Role[];
  error?: string;
  onChange: (roles: Role[]) => void;
  isNew?: boolean;
}

export function RolesField({ isNew, ...field }: RolesFieldProps) {
  const { isAdmin } = useVisitor();
  const offered = Object.entries(ROLES).filter(([role]) => isAdmin || !CATALOGUE_WIDE.includes(role));
  const options = Object.fromEntries(offered) as typeof ROLES;
  const hint = say(
    'Kiest u niets, dan krijgt deze persoon de gewone rol voor dit soort organisatie.',
    'If you choose none, this person gets the usual role for this type of organisation.',
  );
  return (
    <Checkboxes {...field} label={FIELDS.roles} hint={isNew ? hint : undefined} options={options} hints={ROLE_HINTS} />
  );
}
