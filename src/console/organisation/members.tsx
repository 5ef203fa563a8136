import { useData } from '../api/data.js';
import { client } from '../api/gateway.js';
import { nameOf, OrganisationLine } from '../directory/organisation-name.js';
import { Picker } from '../directory/picker.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { MembersDocument, type NamedFragment } from '../generated/operations.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { accepted } from '../ui/notice.js';
import { Section } from '../ui/page.js';
import { PAGE_SIZE } from '../ui/paging.js';
import { Some } from '../ui/some.js';
import { counted } from '../words/format.js';
import { FIELDS } from '../words/labels.js';
import { say } from '../words/language.js';
import { OrganisationPage, viewsOf, type Organisation } from './organisation-page.js';

export function Members({ of: body }: { of: Organisation }) {
  const query = useData(MembersDocument, { id: body.id });
  const members = query.data?.organisation?.deelnemers ?? [];
  const mayChange = viewsOf(body).edit;
  return (
    <OrganisationPage of={body} view={FIELDS.deelnemers}>
      <Loaded query={query}>
        {() => (
          <div className="columns even">
            {members.length === 0 ? (
              <Empty title={say('Er zijn nog geen deelnemers', 'There are no members yet')} />
            ) : (
              <Section look="card" title={counted(members.length, ['deelnemer', 'deelnemers'], ['member', 'members'])}>
                <Some of={members} first={PAGE_SIZE}>
                  {(shown) => (
                    <ul className="rows">
                      {shown.map((member) => (
                        <li key={member.id}>
                          <OrganisationLine of={member} />
                          {mayChange && <EndParticipation body={body} member={member} about={member} />}
                        </li>
                      ))}
                    </ul>
                  )}
                </Some>
              </Section>
            )}
            {mayChange && (
              <Section look="card" title={say('Deelnemer toevoegen', 'Add a member')}>
                <Picker
                  label={say('Organisatie', 'Organisation')}
                  filter={{ status: ['ACTIEF'] }}
                  except={[body.id, ...members.map(({ id }) => id)]}
                >
                  {(member, done) => <AddMember body={body} member={member} onDone={done} />}
                </Picker>
              </Section>
            )}
          </div>
        )}
      </Loaded>
    </OrganisationPage>
  );
}

interface Pair {
  body: NamedFragment;
  member: NamedFragment;
}

function AddMember({ body, member, onDone }: Pair & { onDone: () => void }) {
  const [bodyName, memberName] = [nameOf(body), nameOf(member)];
  const done = say(`${memberName} neemt nu deel aan ${bodyName}.`, `${memberName} now takes part in ${bodyName}.`);
  return (
    <ActionDialog
      name={`join ${body.id} ${member.id}`}
      label={say('Toevoegen', 'Add')}
      about={memberName}
      title={say(`${memberName} toevoegen als deelnemer?`, `Add ${memberName} as a member?`)}
      submit={async () => accepted(done, await client.addDeelnemer({ id: body.id, deelnemerId: member.id }))}
      onDone={onDone}
    >
      <p>
        {say(
          'De eigenaar van die organisatie krijgt hierover een e-mail. Deelnemen geeft niemand extra rechten.',
          "That organisation's owner gets an e-mail about this. Taking part gives nobody more rights.",
        )}
      </p>
    </ActionDialog>
  );
}

export function EndParticipation({ body, member, about }: Pair & { about: NamedFragment }) {
  const [bodyName, memberName] = [nameOf(body), nameOf(member)];
  const done = say(
    `${memberName} neemt niet meer deel aan ${bodyName}.`,
    `${memberName} no longer takes part in ${bodyName}.`,
  );
  return (
    <ActionDialog
      name={`leave ${body.id} ${member.id}`}
      label={say('Deelname beëindigen', 'End participation')}
      about={nameOf(about)}
      look="subtle"
      title={say(`Deelname van ${memberName} beëindigen?`, `End the participation of ${memberName}?`)}
      submit={async () => accepted(done, await client.removeDeelnemer({ id: body.id, deelnemerId: member.id }))}
    >
      <p>
        {say(
          `Niemand verliest toegang. Alleen een beheerder van ${bodyName} of van de catalogus kan de deelname herstellen.`,
          `Nobody loses access. Only a manager of ${bodyName} or an administrator can add the member again.`,
        )}
      </p>
    </ActionDialog>
  );
}
