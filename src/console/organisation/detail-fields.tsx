/** The fields that registering and editing an organisation share. */
import { TextArea, TextField, type TextsBy } from '../forms/fields.js';
import { FIELDS } from '../words/labels.js';
import { say } from '../words/language.js';

export const ADDRESS = ['adres', 'postcode', 'email', 'telefoon', 'beschrijving'] as const;
export const DETAILS = ['naam', 'kvkNummer', 'cbsCode', 'website', 'plaats', ...ADDRESS] as const;

type Props = { field: TextsBy<(typeof DETAILS)[number]> };

export const IdentityFields = ({ field, hasCbsCode }: Props & { hasCbsCode: boolean }) => (
  <>
    <TextField
      {...field('kvkNummer')}
      label={FIELDS.kvkNummer}
      hint={say('8 cijfers', '8 digits')}
      inputMode="numeric"
      short
      optional
    />
    {hasCbsCode && (
      <TextField
        {...field('cbsCode')}
        label={FIELDS.cbsCode}
        hint={say('Zoals 0363 of GR0316', 'Such as 0363 or GR0316')}
        short
        optional
      />
    )}
    <TextField {...field('website')} label={FIELDS.website} type="url" optional />
  </>
);

export const AddressFields = ({ field }: Props) => (
  <>
    <TextArea {...field('adres')} label={FIELDS.adres} rows={2} optional />
    <TextField {...field('postcode')} label={FIELDS.postcode} short optional />
    <TextField
      {...field('email')}
      label={say('Algemeen e-mailadres', 'General e-mail address')}
      hint={say('Dit is voor iedereen te zien.', 'Anyone can see this.')}
      type="email"
      optional
    />
    <TextField
      {...field('telefoon')}
      label={say('Algemeen telefoonnummer', 'General phone number')}
      type="tel"
      short
      optional
    />
    <TextArea {...field('beschrijving')} label={FIELDS.beschrijving} optional />
  </>
);
