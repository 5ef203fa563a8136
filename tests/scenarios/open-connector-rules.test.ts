import { describe, expect, test } from '@jest/globals';
import { runSetup } from '../support/upstream/datasources.js';
import { succeeded } from '../support/upstream/http.js';
import { API, isLive, type Upstream } from '../support/upstream/upstream.js';
import { MANAGER_GROUPS, PATIENCE_MS, OFTEN, soon, useScene } from './support/scene.js';

const CONNECTOR = '/index.php/apps/openconnector/api';
const describeWithConnector = isLive && process.env.LIVE_OPENCONNECTOR !== 'true' ? describe.skip : describe;

/** Posts as the form does. The sandbox has no OpenConnector, whose endpoint hands the body to the register as it is. */
async function postAnonymously(upstream: Upstream, form: object): Promise<string> {
  const post = async (path: string) => {
    const headers = { 'content-type': 'application/json' };
    return (await (await fetch(upstream.url + path, { method: 'POST', headers, body: JSON.stringify(form) })).json())
      .id;
  };
  if (!isLive) return post(upstream.objectsPath('organisation'));

  const idOf = async (kind: string, name: string) =>
    (await succeeded(upstream.request('GET', `${API}/${kind}`))).results.find(({ slug }) => slug === name).id;
  const targetId = `${await idOf('registers', upstream.registerSlug)}/${await idOf('schemas', upstream.organisationSchema)}`;
  const name = upstream.unique('register');
  const body = { name, slug: name, endpoint: name, method: 'POST', targetType: 'register/schema', targetId };
  const { id } = await succeeded(upstream.request('POST', `${CONNECTOR}/endpoints`, { body }));
  return post(`${CONNECTOR}/endpoint/${name}`).finally(() =>
    upstream.request('DELETE', `${CONNECTOR}/endpoints/${id}`),
  );
}

describeWithConnector('an anonymous registration through OpenConnector', () => {
  const s = useScene({
    profile: '1.0',
    register: 'catalogue',
    settings: { POLL_SECONDS: OFTEN },
    async before(upstream) {
      if (upstream.sandbox) upstream.sandbox.behaviour.apps = { openconnector: '0.2.19' };
      await runSetup(upstream);
    },
  });

  test.each([
    ['e-mailadres', 'telefoonnummer'],
    ['email', 'telefoon'],
  ])('with %s and %s gets an entity, an account and an owner', async (address, phone) => {
    const [naam, email] = [s.upstream.unique('Voorbeeld BV'), s.person('anna').email];
    const person = {
      voornaam: 'Anna',
      tussenvoegsel: 'de',
      achternaam: 'Wit',
      [address]: email,
      [phone]: '0612345678',
    };
    const unfilled = { links: '', oin: '', cbs: '', logo: null, kvkNummer: '', 'e-mailadres': '' };
    const id = await postAnonymously(s.upstream, {
      naam,
      type: 'Leverancier',
      website: 'www.voorbeeld.example',
      ...unfilled,
      contactpersonen: [person],
    });

    await soon(async () => expect(await s.ownerOf(id)).toBe(email));
    const contactpersonen = [{ email, telefoon: '0612345678' }];
    expect(await s.settled(id, PATIENCE_MS)).toMatchObject({
      status: 'CONCEPT',
      contactpersonen,
      sync: { state: 'IN_SYNC' },
    });
    expect(await s.upstream.getEntity(id)).toMatchObject({ name: naam, users: expect.arrayContaining([email]) });
    expect(await s.account(email)).toMatchObject({
      enabled: false,
      displayname: 'Anna de Wit',
      groups: MANAGER_GROUPS,
    });
    expect(await s.contactObjects(id)).toMatchObject([{ '@self': { owner: email, organisation: id } }]);
  });
});
