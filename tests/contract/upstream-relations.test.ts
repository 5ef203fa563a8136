import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { byVersion, describeRegister } from '../support/upstream/suite.js';
import type { ObjectList } from '../support/upstream/upstream.js';

for (const register of ['setup', 'other-spelling'] as const) {
  describeRegister(`an organisation's contacts in register ${register}`, { register }, (upstream) => {
    const newOrganisation = async (fields = {}) =>
      (await upstream.createObject('organisation', { naam: upstream.unique('Bergen'), ...fields })).id;
    const newContact = async (organisation: string) =>
      (await upstream.createObject('contact', { voornaam: 'Anna', [upstream.properties.organisation]: organisation }))
        .id;
    const listed = async (id: string) => (await upstream.getObject('organisation', id))?.contactpersonen;
    const contactsOf = (id: string) => upstream.listObjects('contact', { [upstream.properties.organisation]: id });

    test('nested contacts become objects that point back', async () => {
      const given = randomUUID();
      const id = await newOrganisation({ contactpersonen: [{ voornaam: 'Anna' }, { id: given, voornaam: 'Bo' }] });
      const contacts = await contactsOf(id);

      expect(contacts.map(({ voornaam }) => voornaam).sort()).toEqual(['Anna', 'Bo']);
      expect(contacts.map((contact) => contact.id)).toContain(given);
      expect(new Set((await listed(id)) as string[])).toEqual(new Set(contacts.map((contact) => contact.id)));
    });

    test('only 0.2 lists a separately added contact, and not in a list of organisations', async () => {
      const id = await newOrganisation();
      const contact = await newContact(id);

      expect(await listed(id)).toEqual(byVersion(upstream, { '0.2': [contact], '1.0': undefined }));
      const row = (await upstream.listObjects('organisation')).find((other) => other.id === id);
      expect(row).toMatchObject({ id });
      expect(row).not.toHaveProperty('contactpersonen');
    });

    test('1.0 stores any written list of contacts and 0.2 ignores it; the contacts do not change', async () => {
      const id = await newOrganisation();
      const [contact, unknown] = [await newContact(id), randomUUID()];
      await upstream.patchObject('organisation', id, { contactpersonen: [unknown] });

      expect(await listed(id)).toEqual(byVersion(upstream, { '0.2': [contact], '1.0': [unknown] }));
      expect(await contactsOf(id)).toMatchObject([{ id: contact }]);
    });

    test('a filter named organisation looks at the entity, never at a property of that name', async () => {
      const [id, entity] = [await newOrganisation(), randomUUID()];
      const name = upstream.properties.organisation;
      const contact = await upstream.createObject('contact', { [name]: id, '@self': { organisation: entity } });
      const total = async (query: string) =>
        (await upstream.request<ObjectList>('GET', `${upstream.objectsPath('contact')}?${query}`)).body.total;

      expect(await total(`${name}=${id}`)).toBe(name === 'organisation' ? 0 : 1);
      expect(await total(`${name}[]=${id}&${name}[]=${randomUUID()}`)).toBe(name === 'organisation' ? 0 : 1);
      // 2.x takes no entity from a write, and gives the object the default one.
      const own = `organisation=${contact['@self'].organisation}&_ids=${contact.id}`;
      expect([await total(own), await total(`organisation=${randomUUID()}`)]).toEqual([1, 0]);
    });

    test('_extend brings the contacts along', async () => {
      const naam = upstream.unique('Uitgebreid');
      const contact = await newContact(await newOrganisation({ naam }));
      const path = `${upstream.objectsPath('organisation')}?naam=${naam}&_extend[]=contactpersonen`;

      const { body } = await upstream.request<ObjectList>('GET', path);
      expect(body.results).toMatchObject([{ contactpersonen: [{ id: contact, voornaam: 'Anna' }] }]);
    });

    test('contacts keep pointing at a deleted organisation', async () => {
      const id = await newOrganisation();
      const contact = await newContact(id);
      await upstream.deleteObject('organisation', id);
      await upstream.patchObject('contact', contact, { functie: 'Architect' });

      expect(await contactsOf(id)).toMatchObject([{ id: contact, [upstream.properties.organisation]: id }]);
      expect(await upstream.getObject('organisation', id)).toBeNull();
    });
  });
}
