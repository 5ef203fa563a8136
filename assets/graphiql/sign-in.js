import { headersWith, post } from './fetcher.js';

const [waysIn, form, signOut, status, refusal] = ['ways-in', 'sign-in', 'sign-out', 'caller', 'refusal'].map((id) =>
  document.getElementById(id),
);
const submit = form.querySelector('button');
const hasSessionForm = !document.getElementById('through-nextcloud');

let change = new AbortController();
/**
 * Without `authorization` the session counts, if there is one. A credential lives here only, and is gone with a reload.
 * `signal` aborts when the caller changes.
 */
export let caller = { authorization: null, username: undefined, signal: change.signal };

function become(authorization, viewer) {
  if (authorization === caller.authorization && viewer?.username === caller.username) return;
  change.abort();
  change = new AbortController();
  caller = { authorization, username: viewer?.username, signal: change.signal };
  status.textContent = viewer
    ? `Signed in as ${viewer.username}${viewer.admin ? ' (administrator)' : ''}`
    : 'Anonymous';
  form.reset();
  waysIn.hidden = Boolean(viewer);
  signOut.hidden = !viewer;
}

async function viewerWith(authorization) {
  const { data, errors } = await post({ query: '{ viewer { username admin } }' }, headersWith(authorization));
  if (errors || !data) throw new Error(errors?.[0]?.message ?? 'The server did not say who is signed in.');
  return data.viewer;
}

/** The session may have begun or ended in another tab, or run out. */
async function followSession() {
  const before = caller;
  if (before.authorization) return;
  const viewer = await viewerWith(null);
  if (caller === before) become(null, viewer);
}

async function postTo(route, fields) {
  const response = await fetch(`auth/${route}?lang=en`, { method: 'POST', body: new URLSearchParams(fields) });
  if (response.ok) return null;
  return response.json().catch(() => ({ message: `The server answered HTTP ${response.status}.` }));
}

/** False where this page can have no session, as when it is reached at another address than PUBLIC_URL. */
async function startSession(fields) {
  const failure = await postTo('sign-in', fields);
  if (failure && failure.code !== 'FORBIDDEN') throw new Error(failure.message);
  const viewer = !failure && (await viewerWith(null));
  if (viewer) become(null, viewer);
  return Boolean(viewer);
}

// btoa takes bytes, and a password may hold any character.
const basic = (username, password) =>
  `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))}`;

async function signIn({ username, password }) {
  if (!(hasSessionForm && (await startSession({ username, password })))) {
    const authorization = basic(username.trim(), password);
    become(authorization, await viewerWith(authorization));
  }
  signOut.focus();
}

async function endSignIn() {
  const failure = await postTo('sign-out');
  if (failure && !caller.authorization) throw new Error(failure.message);
  become(null, null);
  waysIn.querySelector('a, input').focus();
}

function showingRefusal(work) {
  refusal.textContent = '';
  return work.catch(({ message }) => (refusal.textContent = message));
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  submit.disabled = true;
  await showingRefusal(signIn(Object.fromEntries(new FormData(form))));
  submit.disabled = false;
});
signOut.addEventListener('click', () => showingRefusal(endSignIn()));
window.addEventListener('focus', () => followSession().catch(() => undefined));

showingRefusal(followSession()).then(() => (submit.disabled = false));
