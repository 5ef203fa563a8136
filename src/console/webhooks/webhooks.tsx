import { useData } from '../api/data.js';
import { client } from '../api/gateway.js';
import { ActionButton } from '../forms/action-button.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { Checkboxes } from '../forms/choices.js';
import { TextField } from '../forms/fields.js';
import { WebhooksDocument, type WebhooksQuery } from '../generated/operations.js';
import { actionsOf, TOPICS, type Topic } from '../history/topics.js';
import { Badge } from '../ui/badge.js';
import { Buttons } from '../ui/button.js';
import { Facts } from '../ui/facts.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { counted } from '../words/format.js';
import { say } from '../words/language.js';

type Webhook = WebhooksQuery['webhooks'][number];

const withSecret = ({ secret }: { secret: string | null }) => ({
  text: say(
    'Met dit geheim controleert de ontvanger de berichten',
    'With this secret the receiver checks the messages',
  ),
  secret,
});

export function Webhooks() {
  const query = useData(WebhooksDocument, {});
  return (
    <>
      <div className="section-head">
        <p className="lead">
          {say(
            'Een webhook meldt aan een ander systeem wat hier gebeurt.',
            'A webhook tells another system what happens here.',
          )}
        </p>
        <Add />
      </div>
      <Loaded query={query}>
        {({ webhooks }) =>
          webhooks.length === 0 ? (
            <Empty title={say('Er zijn geen webhooks', 'There are no webhooks')} />
          ) : (
            <WebhookList webhooks={webhooks} />
          )
        }
      </Loaded>
    </>
  );
}

export const WebhookList = ({ webhooks }: { webhooks: Webhook[] }) => (
  <ul className="cards">
    {webhooks.map(({ id, url, actions, enabled, lastError, backlog }) => (
      <li key={id} className="card">
        <p>
          <span className="line-name">{url}</span>{' '}
          <Badge tone={!enabled ? 'danger' : lastError ? 'warning' : 'safe'}>
            {!enabled
              ? say('Staat uit', 'Off')
              : lastError
                ? say('Komt niet aan', 'Not arriving')
                : say('Staat aan', 'On')}
          </Badge>
        </p>
        <Facts
          facts={[
            [say('Meldt', 'Tells of'), actions?.join(', ') ?? say('Alles', 'Everything')],
            [
              say('Nog te versturen', 'Still to send'),
              backlog > 0 && counted(backlog, ['bericht', 'berichten'], ['message', 'messages']),
            ],
            [say('Laatste fout', 'Last error'), lastError && <span lang="en">{lastError}</span>],
          ]}
        />
        <Buttons>
          {(!enabled || lastError) && (
            <ActionButton
              look="primary"
              label={say('Hervatten', 'Resume')}
              about={url}
              run={async () => {
                await client.resumeWebhook({ id });
                return { text: say('De webhook is hervat.', 'The webhook has been resumed.') };
              }}
            />
          )}
          <Rotate id={id} url={url} />
          <Delete id={id} url={url} />
        </Buttons>
      </li>
    ))}
  </ul>
);

const Add = () => (
  <ActionDialog
    name="webhook"
    label={say('Webhook toevoegen', 'Add a webhook')}
    look="primary"
    title={say('Nieuwe webhook', 'New webhook')}
    initial={{ url: '', actions: [] as Topic[] }}
    submit={async ({ url, actions }) => {
      const input = { url, actions: actions.length > 0 ? actions.flatMap(actionsOf) : null };
      return withSecret(await client.createWebhook({ input }));
    }}
  >
    {(form) => (
      <>
        <TextField
          {...form.field('url')}
          label={say('Webadres van de ontvanger', "The receiver's web address")}
          hint={say('Die krijgt ook gebruikersnamen te zien.', 'It gets to see usernames too.')}
          type="url"
          required
        />
        <Checkboxes
          {...form.field('actions')}
          label={say('Onderwerpen', 'Topics')}
          hint={say('Kiest u niets, dan meldt de webhook alles.', 'If you choose none, it tells of everything.')}
          options={TOPICS}
        />
      </>
    )}
  </ActionDialog>
);

const Rotate = ({ id, url }: { id: string; url: string }) => (
  <ActionDialog
    name={`rotate ${id}`}
    label={say('Nieuw geheim maken', 'Make a new secret')}
    about={url}
    title={say('Een nieuw geheim maken?', 'Make a new secret?')}
    submit={async () => withSecret(await client.rotateWebhookSecret({ id }))}
  >
    <p>
      {say(
        `De ontvanger op ${url} moet binnen 24 uur op het nieuwe geheim overgaan.`,
        `The receiver at ${url} has to move to the new secret within 24 hours.`,
      )}
    </p>
  </ActionDialog>
);

const Delete = ({ id, url }: { id: string; url: string }) => (
  <ActionDialog
    name={`delete ${id}`}
    label={say('Verwijderen', 'Delete')}
    about={url}
    look="caution"
    title={say('Deze webhook verwijderen?', 'Delete this webhook?')}
    submit={async () => {
      await client.deleteWebhook({ id });
      return { text: say('De webhook is verwijderd.', 'The webhook has been deleted.') };
    }}
  >
    <p>
      {say(
        `${url} krijgt dan niets meer, ook niet wat nog verstuurd moest worden. U kunt dit niet ongedaan maken.`,
        `${url} then gets nothing more, not even what was still to be sent. You cannot undo this.`,
      )}
    </p>
  </ActionDialog>
);
