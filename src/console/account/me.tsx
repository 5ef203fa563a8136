import { useData } from '../api/data.js';
import { nameOf } from '../directory/organisation-name.js';
import { MeDocument } from '../generated/operations.js';
import { ChangeDetails } from '../people/person-edits.js';
import { useVisitor } from '../shell/visitor.js';
import { Facts } from '../ui/facts.js';
import { Link } from '../ui/link.js';
import { Loaded } from '../ui/loaded.js';
import { Page, Section } from '../ui/page.js';
import { FIELDS, roleList } from '../words/labels.js';
import { say } from '../words/language.js';
import { DownloadData } from './download-data.js';

export function Me() {
  const { user, isAdmin, isReviewer } = useVisitor();
  const query = useData(MeDocument, {});
  const contacts = query.data?.viewer?.contactpersonen ?? [];
  const addresses = [
    ...new Set([user?.email, ...contacts.map(({ email }) => email)].flatMap((email) => email?.toLowerCase() ?? [])),
  ];
  const duty = isAdmin
    ? say('Beheerder van de catalogus', 'Administrator of the catalogue')
    : isReviewer && say('Beoordelaar', 'Reviewer');
  return (
    <Page narrow title={say('Mijn gegevens', 'My details')}>
      <Section look="card" title={say('Uw account', 'Your account')}>
        <Facts
          facts={[
            [FIELDS.naam, user?.displayName],
            [FIELDS.username, user?.username],
            [say('Taak', 'Duty'), duty],
          ]}
        />
        <Link to="/help">{say('Uw wachtwoord wijzigen', 'Change your password')}</Link>
      </Section>
      <Loaded query={query}>
        {() =>
          contacts.map(
            ({ organisation, ...contact }) =>
              organisation && (
                <Section
                  key={contact.id}
                  look="card"
                  title={say(`Bij ${nameOf(organisation)}`, `At ${nameOf(organisation)}`)}
                  actions={<ChangeDetails of={contact} withAddress={false} />}
                >
                  <Facts
                    facts={[
                      [FIELDS.naam, contact.displayName],
                      [FIELDS.email, contact.email],
                      [FIELDS.telefoon, contact.telefoon],
                      [FIELDS.functie, contact.functie],
                      [FIELDS.roles, roleList(contact.roles)],
                    ]}
                  />
                  <p className="quiet">
                    {say(
                      'Uw e-mailadres en rollen wijzigt een beheerder van de organisatie.',
                      'A manager of the organisation changes your e-mail address and roles.',
                    )}
                  </p>
                </Section>
              ),
          )
        }
      </Loaded>
      {addresses.length > 0 && (
        <Section look="card" title={say('Wat de catalogus over u weet', 'What the catalogue knows about you')}>
          <p>
            {say(
              'U krijgt één bestand met uw accounts, contactgegevens, verzoeken en handelingen.',
              'You get one file with your accounts, contact details, requests and actions.',
            )}
          </p>
          <div className="utrecht-button-group">
            {addresses.map((email) => (
              <DownloadData
                key={email}
                email={email}
                label={
                  say('Mijn gegevens downloaden', 'Download my data') + (addresses.length > 1 ? ` (${email})` : '')
                }
              />
            ))}
          </div>
        </Section>
      )}
    </Page>
  );
}
