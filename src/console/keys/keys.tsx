import type { ApiKeyAccess } from '../../client/index.js';
import { useData } from '../api/data.js';
import { client } from '../api/gateway.js';
import { OrganisationLink } from '../directory/organisation-name.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { Radios } from '../forms/choices.js';
import { TextField } from '../forms/fields.js';
import { startOfDay } from '../forms/input.js';
import { KeysDocument, type NamedFragment } from '../generated/operations.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Table } from '../ui/table.js';
import { day } from '../words/format.js';
import { FIELDS } from '../words/labels.js';
import { say } from '../words/language.js';

const ACCESS: Record<ApiKeyAccess, string> = {
  READ: say('Alleen lezen', 'Read only'),
  WRITE: say('Lezen en wijzigen', 'Read and change'),
};

/** One organisation's, or without one all that there are. */
export function Keys({ organisation }: { organisation?: NamedFragment }) {
  const query = useData(KeysDocument, { organisationId: organisation?.id });
  return (
    <>
      <div className="section-head">
        <p className="lead">
          {say(
            'Met een sleutel komt een programma bij de catalogus, zonder iemands wachtwoord.',
            "A key lets a program into the catalogue, without anybody's password.",
          )}
        </p>
        <MakeKey organisationId={organisation?.id} />
      </div>
      <Loaded query={query}>
        {({ apiKeys }) =>
          apiKeys.length === 0 ? (
            <Empty title={say('Er zijn geen sleutels', 'There are no keys')} />
          ) : (
            <Table
              caption={say('API-sleutels', 'API keys')}
              rows={apiKeys}
              keyOf={({ id }) => id}
              columns={[
                {
                  header: FIELDS.naam,
                  cell: ({ name, createdBy }) => (
                    <>
                      {name}
                      {createdBy && (
                        <p className="quiet">{say(`van ${createdBy.displayName}`, `by ${createdBy.displayName}`)}</p>
                      )}
                    </>
                  ),
                },
                !organisation && {
                  header: say('Voor', 'For'),
                  cell: (key) =>
                    key.organisation ? (
                      <OrganisationLink of={key.organisation} />
                    ) : (
                      say('De hele catalogus', 'The whole catalogue')
                    ),
                },
                { header: say('Mag', 'May'), cell: ({ access }) => ACCESS[access] },
                {
                  header: say('Laatst gebruikt', 'Last used'),
                  cell: ({ lastUsedAt }) => (lastUsedAt ? day(lastUsedAt) : say('Nog nooit', 'Never')),
                },
                { header: say('Vervalt op', 'Ends on'), cell: ({ expiresAt }) => day(expiresAt) },
                {
                  header: say('Acties', 'Actions'),
                  kind: 'actions',
                  cell: (key) => <Revoke id={key.id} name={key.name} />,
                },
              ]}
            />
          )
        }
      </Loaded>
    </>
  );
}

function MakeKey({ organisationId }: { organisationId?: string }) {
  const reach = organisationId
    ? say(
        'Wie de sleutel heeft, ziet alles van deze organisatie, ook haar personen.',
        'Whoever has the key sees all of this organisation, its people too.',
      )
    : say(
        'Wie deze sleutel heeft, leest de hele catalogus, ook alle personen. Een sleutel voor één organisatie maakt u op haar eigen pagina.',
        'Whoever has this key reads the whole catalogue, all people too. You make a key for one organisation on its own page.',
      );
  return (
    <ActionDialog
      name={`key ${organisationId}`}
      label={say('Sleutel maken', 'Make a key')}
      look="primary"
      title={say('Nieuwe API-sleutel', 'New API key')}
      initial={{ name: '', access: 'READ' as ApiKeyAccess, expiresAt: '' }}
      submit={async ({ name, access, expiresAt }) => {
        const input = { name, access, organisationId, expiresAt: startOfDay(expiresAt) };
        const { secret } = await client.createApiKey({ input });
        return { text: say('De sleutel is gemaakt', 'The key has been made'), secret };
      }}
    >
      {(form) => (
        <>
          <p>
            {reach}{' '}
            {say('De sleutel vervalt als u zelf dit recht verliest.', 'The key ends if you lose this right yourself.')}
          </p>
          <TextField
            {...form.field('name')}
            label={FIELDS.naam}
            hint={say('Waar is de sleutel voor?', 'What is the key for?')}
            required
          />
          {organisationId && (
            <Radios
              {...form.field('access')}
              label={say('Wat mag de sleutel?', 'What may the key do?')}
              options={ACCESS}
            />
          )}
          <TextField
            {...form.field('expiresAt')}
            label={say('Vervalt op', 'Ends on')}
            hint={say('Anders over een jaar', 'Otherwise in a year')}
            type="date"
            short
            optional
          />
        </>
      )}
    </ActionDialog>
  );
}

const Revoke = ({ id, name }: { id: string; name: string }) => (
  <ActionDialog
    name={`revoke ${id}`}
    label={say('Intrekken', 'Revoke')}
    about={name}
    look="caution"
    title={say(`De sleutel "${name}" intrekken?`, `Revoke the key "${name}"?`)}
    submit={async () => {
      await client.revokeApiKey({ id });
      return { text: say(`De sleutel "${name}" is ingetrokken.`, `The key "${name}" has been revoked.`) };
    }}
  >
    <p>
      {say(
        'Elk programma met deze sleutel verliest meteen zijn toegang. U kunt dit niet ongedaan maken.',
        'Every program with this key loses its access at once. You cannot undo this.',
      )}
    </p>
  </ActionDialog>
);
