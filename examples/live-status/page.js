import { InputError, OrgsyncClient } from 'orgsync-gateway/client';
import { url } from '/settings.js';

const element = (id) => document.getElementById(id);
let organisationId;

onSubmit('register', async ({ naam, type, achternaam, email }) => {
  const input = { naam, type, contactpersonen: [{ achternaam, email }] };
  const result = await new OrgsyncClient({ url }).registerOrganisation({ input });
  organisationId = result.organisationId;
  // While Nextcloud is down a registration is accepted all the same, and the organisation follows later.
  show(result.organisation ?? { naam, status: 'CONCEPT' });
  element('id').textContent = organisationId;
  element('register').hidden = true;
  element('result').hidden = false;
});

onSubmit('follow', async (credentials) => {
  const client = new OrgsyncClient({ url, credentials });
  let following = true;
  // Events from before a connection are not sent again, so each one starts by reading the state.
  const onConnected = () =>
    client.organisation(organisationId).then((organisation) => {
      show(organisation);
      // The subscription may have been refused in the meantime.
      setLive(following);
    }, showError);
  try {
    for await (const { organisation } of client.organisationEvents({ organisationId }, { onConnected })) {
      show(organisation);
    }
  } finally {
    following = false;
    setLive(false);
  }
});

function show(organisation) {
  if (!organisation) return;
  element('name').textContent = organisation.naam;
  element('status').textContent = organisation.status;
}

function setLive(live) {
  element('live').hidden = !live;
  element('follow').hidden = live;
}

function showError(error) {
  const messages = error instanceof InputError ? error.userErrors.map(({ message }) => message) : [error.message];
  element('error').textContent = messages.join('\n');
}

function onSubmit(formId, handle) {
  element(formId).addEventListener('submit', async (event) => {
    event.preventDefault();
    const button = event.target.querySelector('button');
    button.disabled = true;
    element('error').textContent = '';
    await handle(Object.fromEntries(new FormData(event.target))).catch(showError);
    button.disabled = false;
  });
}
