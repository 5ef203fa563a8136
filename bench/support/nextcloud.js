import { randomBytes, randomUUID } from 'node:crypto';

export const API = '/index.php/apps/openregister/api';
export const USERS = '/ocs/v2.php/cloud/users';

/** Calls Nextcloud and OpenRegister directly, as a program without the gateway would. */
export class Nextcloud {
  calls = 0;

  constructor(settings) {
    this.url = settings.NEXTCLOUD_URL;
    this.password = settings.NEXTCLOUD_PASSWORD;
    const signsInWith = settings.NEXTCLOUD_APP_PASSWORD ?? this.password;
    const credential = Buffer.from(`${settings.NEXTCLOUD_USER}:${signsInWith}`).toString('base64');
    this.headers = {
      authorization: `Basic ${credential}`,
      'ocs-apirequest': 'true',
      accept: 'application/json',
      'content-type': 'application/json',
    };
    const objects = `${API}/objects/${settings.OPENREGISTER_REGISTER}`;
    this.organisations = `${objects}/${settings.OPENREGISTER_ORGANISATIE_SCHEMA}`;
    this.contacts = `${objects}/${settings.OPENREGISTER_CONTACTPERSOON_SCHEMA}`;
  }

  /** From here on calls share a session, as the gateway's do. */
  async signIn() {
    const headers = { ...this.headers, cookie: 'cookie_test=test' };
    const response = await fetch(`${this.url}/ocs/v2.php/cloud/user`, { headers });
    if (!response.ok) throw new Error(`Signing in gave HTTP ${response.status}`);
    const pairs = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    this.headers.cookie = [...new Map(pairs.map((pair) => [pair.split('=')[0], pair])).values()].join('; ');
    return this;
  }

  async signOut() {
    await fetch(`${this.url}/index.php/logout`, { headers: this.headers, redirect: 'manual' });
  }

  async call(method, path, body, mayConfirm = true) {
    this.calls += 1;
    const response = await fetch(this.url + path, {
      method,
      headers: this.headers,
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (mayConfirm && response.status === 403 && /password confirmation/i.test(text)) {
      await this.call('PUT', '/ocs/v2.php/core/apppassword/confirm', { password: this.password }, false);
      return this.call(method, path, body, false);
    }
    if (!response.ok) throw new Error(`${method} ${path} gave HTTP ${response.status}`);
    return text && JSON.parse(text);
  }

  /** Those that `register` needs, on a server that has none yet. */
  async makeGroups() {
    await this.call('POST', '/ocs/v2.php/cloud/groups', { groupid: 'aanbod-beheerder' });
  }

  /** The writes that an active organisation cannot do without, in a row: 4, and 4 for each contact. */
  async register({ naam, contactpersonen }) {
    const id = randomUUID();
    const ownedBy = (owner) => ({ '@self': { organisation: id, owner } });
    await this.call('POST', this.organisations, { id, naam, type: 'Leverancier', status: 'Actief' });
    await this.call('POST', `${API}/organisations`, { uuid: id, name: id });
    await this.call('PUT', `${API}/organisations/${id}`, { name: naam, slug: id });
    const contactIds = [];
    for (const { voornaam, achternaam, email } of contactpersonen) {
      const contact = {
        id: randomUUID(),
        voornaam,
        achternaam,
        'e-mailadres': email,
        username: email,
        organisatie: id,
      };
      await this.call('POST', this.contacts, { ...contact, rollen: ['Aanbod-beheerder'] });
      const password = `${randomBytes(24).toString('base64url')}aZ9!`;
      await this.call('POST', USERS, {
        userid: email,
        password,
        displayName: achternaam,
        groups: ['aanbod-beheerder'],
      });
      await this.call('POST', `${API}/organisations/${id}/join`, { userId: email });
      await this.call('PATCH', `${this.contacts}/${contact.id}`, ownedBy(email));
      contactIds.push(contact.id);
    }
    await this.call('PATCH', `${this.organisations}/${id}`, {
      ...ownedBy(contactpersonen[0].email),
      contactpersonen: contactIds,
    });
    return id;
  }

  /** The status, and then each account. */
  async switchOrganisation(id, usernames, on) {
    await this.call('PATCH', `${this.organisations}/${id}`, { status: on ? 'Actief' : 'Deactief' });
    for (const username of usernames) await this.call('PUT', `${USERS}/${username}/${on ? 'enable' : 'disable'}`);
  }

  /** From the role that a supplier's contact starts with to that of a manager. */
  async makeManager(contactId, username) {
    await this.call('DELETE', `${USERS}/${username}/groups`, { groupid: 'aanbod-beheerder' });
    await this.call('POST', `${USERS}/${username}/groups`, { groupid: 'organisatie-beheerder' });
    await this.call('PATCH', `${this.contacts}/${contactId}`, { rollen: ['Organisatie-beheerder'] });
  }

  /** The account, its group and its membership; the object, and the organisation's list of those that are left. */
  async removeManager(id, contactId, username, contactpersonen) {
    await this.call('PUT', `${USERS}/${username}/disable`);
    await this.call('DELETE', `${USERS}/${username}/groups`, { groupid: 'organisatie-beheerder' });
    await this.call('POST', `${API}/organisations/${id}/leave`, { userId: username });
    await this.call('DELETE', `${this.contacts}/${contactId}`);
    await this.call('PATCH', `${this.organisations}/${id}`, { contactpersonen });
  }

  async accounts(search) {
    return Object.values((await this.call('GET', `${USERS}/details?search=${search}`)).ocs.data.users);
  }

  /** Entities cannot be deleted, so the administrator only leaves them. */
  async removeTagged(tag) {
    const attempt = (method, path) =>
      this.call(method, path).catch(({ message }) => console.warn(`Left behind: ${message}`));
    for (const path of [this.contacts, this.organisations]) {
      for (const { id } of (await this.call('GET', `${path}?_limit=5000`)).results) {
        await attempt('DELETE', `${path}/${id}`);
        if (path === this.organisations) await attempt('POST', `${API}/organisations/${id}/leave`);
      }
    }
    for (const { id } of await this.accounts(tag)) await attempt('DELETE', `${USERS}/${id}`);
    for (const kind of ['schemas', 'registers']) {
      const { results } = await this.call('GET', `${API}/${kind}`);
      for (const { id } of results.filter(({ slug }) => slug.includes(tag)))
        await attempt('DELETE', `${API}/${kind}/${id}`);
    }
  }
}
