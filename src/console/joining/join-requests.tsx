import type { Role } from '../../client/index.js';
import { client } from '../api/gateway.js';
import { nameOf } from '../directory/organisation-name.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { TextArea } from '../forms/fields.js';
import type { NamedFragment, RequestFragment } from '../generated/operations.js';
import { RolesField } from '../people/person-fields.js';
import { Buttons } from '../ui/button.js';
import { accepted } from '../ui/notice.js';
import { Section } from '../ui/page.js';
import { Some } from '../ui/some.js';
import { day } from '../words/format.js';
import { say } from '../words/language.js';

export const JoinRequests = ({
  requests,
  organisation,
}: {
  requests: RequestFragment[];
  organisation: NamedFragment;
}) => (
  <Section look="task" title={say('Verzoeken om toegang', 'Requests for access')}>
    <Some of={requests} first={5}>
      {(shown) => (
        <ul className="rows">
          {shown.map((request) => (
            <li key={request.id}>
              <div>
                <span className="line-name">{request.displayName}</span>
                <p className="quiet">
                  {[request.email, request.functie, day(request.createdAt)].filter(Boolean).join(' · ')}
                </p>
                {request.message && <blockquote>{request.message}</blockquote>}
              </div>
              <Buttons>
                <Admit request={request} place={nameOf(organisation)} />
                <Decline request={request} />
              </Buttons>
            </li>
          ))}
        </ul>
      )}
    </Some>
  </Section>
);

const Admit = ({ request: { id, displayName: name, email }, place }: { request: RequestFragment; place: string }) => (
  <ActionDialog
    name={`admit ${id}`}
    label={say('Toelaten', 'Admit')}
    about={name}
    look="primary"
    title={say(`${name} toelaten tot ${place}?`, `Admit ${name} to ${place}?`)}
    initial={{ roles: [] as Role[] }}
    submit={async ({ roles }) =>
      accepted(
        say(`${name} is toegelaten.`, `${name} has been admitted.`),
        await client.approveJoinRequest({ id, roles }),
      )
    }
  >
    {(form) => (
      <>
        <p>
          {say(
            `Alleen het adres ${email} is gecontroleerd, de naam niet. Laat deze persoon alleen toe als u weet dat die bij de organisatie hoort.`,
            `Only the address ${email} has been checked, not the name. Admit this person only if you know that they belong to the organisation.`,
          )}
        </p>
        <RolesField {...form.field('roles')} isNew />
      </>
    )}
  </ActionDialog>
);

const Decline = ({ request: { id, displayName: name, email } }: { request: RequestFragment }) => (
  <ActionDialog
    name={`decline ${id}`}
    label={say('Weigeren', 'Decline')}
    about={name}
    look="caution"
    title={say(`Het verzoek van ${name} weigeren?`, `Decline the request of ${name}?`)}
    initial={{ reason: '' }}
    submit={async ({ reason }) => {
      await client.declineJoinRequest({ id, reason: reason.trim() || null });
      return { text: say(`Het verzoek van ${name} is geweigerd.`, `The request of ${name} has been declined.`) };
    }}
  >
    {(form) => (
      <TextArea
        {...form.field('reason')}
        label={say('Reden', 'Reason')}
        hint={say(`Komt in de e-mail aan ${email}.`, `Goes into the e-mail to ${email}.`)}
        optional
      />
    )}
  </ActionDialog>
);
