import { useLocation } from 'wouter';
import type { Role } from '../../client/index.js';
import { client } from '../api/gateway.js';
import { organisationPath } from '../api/paths.js';
import { nameOf } from '../directory/organisation-name.js';
import { Cancel, Form } from '../forms/form.js';
import { blanksAsNull, textsOf } from '../forms/input.js';
import { useForm } from '../forms/use-form.js';
import type { Organisation } from '../organisation/organisation-page.js';
import { accepted } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { say } from '../words/language.js';
import { PERSON_FIELDS, PersonFields, RolesField } from './person-fields.js';

export function Invite({ organisation }: { organisation: Organisation }) {
  const [, navigate] = useLocation();
  const back = organisationPath(organisation.id, '/people');
  const isActive = organisation.status === 'ACTIEF';
  const form = useForm({
    name: `invite ${organisation.id}`,
    initial: { ...textsOf(PERSON_FIELDS), roles: [] as Role[] },
    async submit(values, { idempotencyKey }) {
      const { achternaam, email } = values;
      const input = { ...blanksAsNull(values), achternaam, email };
      const result = await client.addContactpersoon({ organisationId: organisation.id, input, idempotencyKey });
      const name = result.contactpersoon?.displayName ?? achternaam;
      navigate(back);
      const invited = say(
        `${name} is uitgenodigd, en krijgt een e-mail.`,
        `${name} has been invited, and gets an e-mail.`,
      );
      return accepted(isActive ? invited : say(`${name} is toegevoegd.`, `${name} has been added.`), result);
    },
  });
  return (
    <Page
      narrow
      title={say('Collega uitnodigen', 'Invite a colleague')}
      back={{ to: back, label: nameOf(organisation) }}
      lead={
        isActive
          ? say(
              'Uw collega krijgt een e-mail, en kan daarna namens de organisatie werken.',
              'Your colleague gets an e-mail, and can then work for the organisation.',
            )
          : say(
              'De uitnodiging gaat pas weg als de organisatie actief is.',
              'The invitation goes out once the organisation is active.',
            )
      }
    >
      <Form form={form} submitLabel={say('Uitnodigen', 'Invite')} cancel={<Cancel form={form} to={back} />}>
        <div className="card form">
          <PersonFields field={form.field} />
          <RolesField {...form.field('roles')} isNew />
        </div>
      </Form>
    </Page>
  );
}
