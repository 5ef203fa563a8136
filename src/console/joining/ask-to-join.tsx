import { useLocation } from 'wouter';
import { client } from '../api/gateway.js';
import { organisationPath } from '../api/paths.js';
import { nameOf } from '../directory/organisation-name.js';
import { TextArea } from '../forms/fields.js';
import { Cancel, Form } from '../forms/form.js';
import { blanksAsNull, textsOf } from '../forms/input.js';
import { useForm } from '../forms/use-form.js';
import type { NamedFragment } from '../generated/operations.js';
import { NAME_FIELDS, PersonFields } from '../people/person-fields.js';
import { Page } from '../ui/page.js';
import { say } from '../words/language.js';

const ASKED = [...NAME_FIELDS, 'email', 'functie'] as const;

export function AskToJoin({ organisation }: { organisation: NamedFragment }) {
  const [, navigate] = useLocation();
  const name = nameOf(organisation);
  const back = organisationPath(organisation.id);
  const form = useForm({
    name: `ask ${organisation.id}`,
    initial: textsOf([...ASKED, 'message']),
    async submit(values) {
      const { achternaam, email } = values;
      await client.requestToJoin({
        organisationId: organisation.id,
        input: { ...blanksAsNull(values), achternaam, email },
      });
      navigate(back);
      return {
        text: say('Bevestig uw verzoek via de link in uw e-mail', 'Confirm your request with the link in your e-mail'),
        details: [
          say(
            `De link gaat naar ${email}. Pas daarna ziet de organisatie uw verzoek. Bent u hier al contactpersoon? Dan komt er geen e-mail, en kunt u inloggen.`,
            `The link goes to ${email}. Only then does the organisation see your request. If you are a contact here already, no e-mail comes, and you can sign in.`,
          ),
        ],
      };
    },
  });
  return (
    <Page
      narrow
      title={say('Toegang vragen', 'Ask for access')}
      back={{ to: back, label: name }}
      lead={say(`Een beheerder van ${name} beslist over uw verzoek.`, `A manager of ${name} decides on your request.`)}
    >
      <Form
        form={form}
        submitLabel={say('Verzoek versturen', 'Send request')}
        cancel={<Cancel form={form} to={back} />}
      >
        <div className="card form">
          <PersonFields
            field={form.field}
            only={ASKED}
            isSelf
            emailHint={say('Gebruik uw werkadres.', 'Use your work address.')}
          />
          <TextArea {...form.field('message')} label={say('Toelichting', 'Message')} optional />
        </div>
      </Form>
    </Page>
  );
}
