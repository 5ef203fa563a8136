import { InputError, OrgsyncClient } from 'orgsync-gateway/client';
import { url } from '/settings.js';

const element = (id) => document.getElementById(id);
// The session is a cookie that this page cannot read. The browser sends it along when it is asked to.
const client = new OrgsyncClient({ url, session: true });
const signedOut = new AbortController();

onSubmit('register', async ({ naam, type, achternaam, email }) => {
  const input = { naam, type, contactpersonen: [{ achternaam, email }] };
  const { organisationId, organisation } = await client.registerOrganisation({ input });
  // The id is in the page's address, so that it is still there after a sign-in or a reload.
  history.replaceState(null, '', `?${new URLSearchParams({ id: organisationId })}`);
  // While Nextcloud is down a registration is accepted all the same, and the organisation follows later.
  show(organisation ?? { naam, status: 'CONCEPT' });
  await follow(organisationId);
});

onSubmit('sign-out', async () => {
  await client.signOut();
  signedOut.abort();
  element('error').textContent = '';
  showViewer(null);
});

const registeredId = new URLSearchParams(location.search).get('id');
if (registeredId) follow(registeredId).catch(showError);

async function follow(organisationId) {
  element('id').textContent = organisationId;
  element('register').hidden = true;
  element('result').hidden = false;
  const viewer = await client.viewer();
  showViewer(viewer);
  if (!viewer) return;

  let following = true;
  // Events from before a connection are not sent again, so each one starts by reading the state.
  const onConnected = () =>
    client.organisation(organisationId).then((organisation) => {
      show(organisation);
      // The subscription may have been refused in the meantime.
      element('live').hidden = !following;
    }, showError);
  try {
    const events = client.organisationEvents({ organisationId }, { onConnected, signal: signedOut.signal });
    for await (const { organisation } of events) show(organisation);
  } finally {
    following = false;
    element('live').hidden = true;
  }
}

function show(organisation) {
  if (!organisation) return;
  element('name').textContent = organisation.naam;
  element('status').textContent = organisation.status;
}

function showViewer(viewer) {
  element('sign-in').href = client.signInUrl();
  element('viewer').textContent = viewer?.username;
  element('signed-out').hidden = Boolean(viewer);
  element('sign-out').hidden = !viewer;
}

function showError(error) {
  const messages = error instanceof InputError ? error.userErrors.map(({ message }) => message) : [error.message];
  element('error').textContent = messages.join('\n');
  if (error.code === 'UNAUTHENTICATED') showViewer(null);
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
