import { useLocation } from 'wouter';
import type { OrganisationType } from '../../client/index.js';
import { client } from '../api/gateway.js';
import { Checkbox, Radios } from '../forms/choices.js';
import { FieldGroup, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { blanksAsNull, textsOf } from '../forms/input.js';
import { useForm } from '../forms/use-form.js';
import { ADDRESS, AddressFields, DETAILS, IdentityFields } from '../organisation/detail-fields.js';
import { PERSON_FIELDS, PersonFields } from '../people/person-fields.js';
import { useVisitor } from '../shell/visitor.js';
import { useQueryString } from '../ui/filters.js';
import { Link } from '../ui/link.js';
import { Page } from '../ui/page.js';
import { FIELDS, TYPES } from '../words/labels.js';
import { say } from '../words/language.js';
import { Similar } from './similar.js';

const ofContact = <Field extends string>(field: Field) => `contactpersonen.${field}` as const;

export function Register() {
  const { user } = useVisitor();
  const [, navigate] = useLocation();
  const form = useForm({
    name: 'register',
    initial: { ...textsOf([...DETAILS, 'type', ...PERSON_FIELDS.map(ofContact)]), withoutContact: false },
    async submit(values, { idempotencyKey }) {
      const person = textsOf(PERSON_FIELDS);
      for (const field of PERSON_FIELDS) person[field] = values[ofContact(field)];
      const contact = { ...blanksAsNull(person), achternaam: person.achternaam, email: person.email };
      const input = {
        ...blanksAsNull(textsOf(DETAILS, values)),
        naam: values.naam,
        type: values.type as OrganisationType,
        contactpersonen: values.withoutContact ? [] : [contact],
      };
      const { organisation } = await client.registerOrganisation({ input, idempotencyKey });
      const next = values.withoutContact
        ? '?next=nothing'
        : organisation?.status === 'ACTIEF'
          ? '?next=invitation'
          : '';
      navigate(`/register/done${next}`);
    },
  });
  const { naam, kvkNummer, cbsCode, website, type, withoutContact } = form.values;

  return (
    <Page
      narrow
      title={say('Organisatie aanmelden', 'Register an organisation')}
      lead={say(
        'Na goedkeuring staat de organisatie in de catalogus, en krijgt de contactpersoon een account.',
        'Once approved, the organisation is listed in the catalogue, and its contact gets an account.',
      )}
    >
      <Form form={form} submitLabel={say('Aanmelding versturen', 'Send registration')}>
        <FieldGroup title={say('De organisatie', 'The organisation')}>
          <Radios
            {...form.field('type')}
            label={say('Soort organisatie', 'Type of organisation')}
            options={TYPES}
            required
          />
          <TextField
            {...form.field('naam')}
            label={say('Naam van de organisatie', 'Name of the organisation')}
            required
          />
          <IdentityFields field={form.field} hasCbsCode={type === 'GEMEENTE' || type === 'SAMENWERKING' || !!cbsCode} />
          <Similar to={{ naam, kvkNummer, cbsCode, website }} />
          <TextField {...form.field('plaats')} label={FIELDS.plaats} optional />
          <details open={ADDRESS.some((name) => form.field(name).error) || undefined}>
            <summary>{say('Adres en beschrijving (kan ook later)', 'Address and description (can wait)')}</summary>
            <AddressFields field={form.field} />
          </details>
        </FieldGroup>
        <FieldGroup title={say('De contactpersoon', 'The contact')}>
          {(user ?? withoutContact) && (
            <Checkbox
              {...form.field('withoutContact')}
              label={say(
                'Ik meld een andere organisatie aan, zonder contactpersoon',
                'I am registering another organisation, without a contact',
              )}
            />
          )}
          {!withoutContact && (
            <>
              <p className="quiet">
                {say(
                  "Deze persoon beheert straks de organisatie, en kan collega's uitnodigen.",
                  'This person will manage the organisation, and can invite colleagues.',
                )}
              </p>
              <PersonFields field={(name) => form.field(ofContact(name))} isSelf={!user} />
            </>
          )}
        </FieldGroup>
      </Form>
    </Page>
  );
}

export function Registered() {
  const next = useQueryString().get('next');
  const review = say('Een beoordelaar bekijkt de aanmelding.', 'A reviewer looks at the registration.');
  const steps = [
    next !== 'invitation' && review,
    next !== 'nothing' &&
      say(
        'Als de organisatie is goedgekeurd, krijgt de contactpersoon een e-mail met een link om het account in gebruik te nemen.',
        'When the organisation is approved, its contact gets an e-mail with a link to start using their account.',
      ),
    say(
      'De organisatie is dan voor iedereen te vinden in de catalogus.',
      'Anyone can then find the organisation in the catalogue.',
    ),
  ].filter((step) => step !== false);
  return (
    <Page narrow title={say('Bedankt, de aanmelding is ontvangen', 'Thank you, the registration has been received')}>
      <div className="card done">
        <h2 className="utrecht-heading-2">{say('Zo gaat het verder', 'What happens next')}</h2>
        <ol className="bullets">
          {steps.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      </div>
      <Link to="/">{say('Naar de startpagina', 'Go to the home page')}</Link>
    </Page>
  );
}
