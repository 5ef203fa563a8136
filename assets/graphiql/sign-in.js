import { headersWith, post } from './fetcher.js';

const [form, signOut, status, refusal] = ['sign-in', 'sign-out', 'caller', 'refusal'].map((id) =>
  document.getElementById(id),
);
const submit = form.querySelector('button');

let change = new AbortController();
/** The credential lives here only, and is gone with a reload. `signal` aborts when the caller changes. */
export let caller = { authorization: null, signal: change.signal };

function become(authorization, description) {
  change.abort();
  change = new AbortController();
  caller = { authorization, signal: change.signal };
  status.textContent = description;
  form.reset();
  form.hidden = authorization !== null;
  signOut.hidden = authorization === null;
}

// btoa takes bytes, and a password may hold any character.
const basic = (username, password) =>
  `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)))}`;

async function signIn({ username, password }) {
  const authorization = basic(username.trim(), password);
  const { data, errors } = await post({ query: '{ viewer { username admin } }' }, headersWith(authorization));
  if (!data?.viewer) throw new Error(errors?.[0]?.message ?? 'Signing in failed.');
  become(authorization, `Signed in as ${data.viewer.username}${data.viewer.admin ? ' (administrator)' : ''}`);
  signOut.focus();
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  refusal.textContent = '';
  submit.disabled = true;
  await signIn(Object.fromEntries(new FormData(form))).catch(({ message }) => (refusal.textContent = message));
  submit.disabled = false;
});

signOut.addEventListener('click', () => {
  become(null, 'Anonymous');
  form.elements.username.focus();
});

submit.disabled = false;
