import { randomUUID } from 'node:crypto';
import { beforeEach, expect, test } from '@jest/globals';
import { addEntityProperty } from '../../src/datasources/openregister/entity-property.js';
import type { Register } from '../../src/datasources/openregister/register.js';
import { blankContact, blankOrganisation, type OrganisationFields } from '../../src/domain/catalogue.js';
import { changesIn } from '../../src/domain/patches.js';
import { freshDatasources, runSetup, type Datasources } from '../support/upstream/datasources.js';
import { byVersion, describeRegister } from '../support/upstream/suite.js';
import { API } from '../support/upstream/upstream.js';

const BERGEN: OrganisationFields = {
  ...blankOrganisation(),
  naam: 'Súdwest-Fryslân & "Bergen"',
  type: 'GEMEENTE',
  status: 'ACTIEF',
  website: 'https://bergen.example',
  email: 'info@bergen.example',
  telefoon: '0612345678',
  kvkNummer: '01234567',
  cbsCode: '0034',
  beschrijving: 'Aan zee',
  extra: { beschrijvingLang: 'Aan de Noordzee' },
};
const ANNA = { ...blankContact(), voornaam: 'Anna', achternaam: 'Wit', email: 'anna@bergen.example' };

/** Only that part of a setup, so that each variant keeps its own properties. */
async function addEntityProperties({ definitions, names }: Datasources) {
  const { organisation, contact } = await definitions.require(names);
  for (const schema of [organisation, contact]) await addEntityProperty(definitions, schema);
}

for (const variant of ['setup', 'catalogue', 'other-spelling'] as const) {
  describeRegister(`the datasource for a ${variant} register`, { register: variant, runSetup }, (upstream) => {
    const sources = freshDatasources(upstream);
    let register: Register;
    beforeEach(async () => {
      if (!register && upstream.version === '2.0') await addEntityProperties(sources);
      register ??= await sources.register();
    });
    const organisation = async (fields = BERGEN) => {
      const id = randomUUID();
      if (register.needsEntityFirst) await upstream.createEntity(id);
      return register.createOrganisation(id, fields);
    };
    const contactOf = (id: string) => register.createContact(randomUUID(), id, ANNA, null);

    test('an organisation comes back to the letter, and is stored in the spelling of its schema', async () => {
      register.layout.assertUsable();
      const created = await organisation();
      expect(created).toMatchObject({ fields: BERGEN, entityId: created.id, owner: upstream.user });
      expect((await register.organisations.find(created.id))?.fields).toEqual(BERGEN);
      const { status, email, cbsCode } = upstream.properties;
      expect(await upstream.getObject('organisation', created.id)).toMatchObject({
        type: 'Gemeente',
        [status]: variant === 'other-spelling' ? 'actief' : 'Actief',
        [email]: BERGEN.email,
        [cbsCode]: variant === 'catalogue' ? 34 : '0034',
      });
    });

    test('an update keeps what it leaves out, and null clears', async () => {
      const { id } = await organisation();
      const patch = { status: 'INACTIEF', website: null, cbsCode: null } as const;
      expect((await register.updateOrganisation(id, patch)).fields).toEqual({ ...BERGEN, ...patch });
      expect(await register.organisations.find(id)).toMatchObject({ fields: { ...BERGEN, ...patch }, entityId: id });
    });

    test('text that looks like JSON or a number counts as written', async () => {
      const fields = { ...BERGEN, naam: '007', beschrijving: '{ "a": [1, 2] }' };
      const read = await register.organisations.find((await organisation(fields)).id);
      expect(changesIn(fields, read?.fields ?? blankOrganisation())).toEqual({});
    });

    test('a contact keeps its roles, also those that mean nothing here', async () => {
      const [id, { id: organisationId }] = [randomUUID(), await organisation()];
      await register.createContact(id, organisationId, { ...ANNA, roles: ['VNG_RAADPLEGER'] }, 'anna');
      await register.updateContact(id, { roles: ['ORGANISATIE_BEHEERDER', 'VNG_RAADPLEGER'] }, ['Archivaris']);
      expect(await register.contacts.find(id)).toMatchObject({
        fields: { ...ANNA, roles: ['ORGANISATIE_BEHEERDER', 'VNG_RAADPLEGER'] },
        otherRoles: ['Archivaris'],
        username: 'anna',
        organisationId,
        entityId: organisationId,
      });
      const stored = await upstream.getObject('contact', id);
      expect(stored?.[upstream.properties.roles]).toEqual(['Organisatie-beheerder', 'VNG-raadpleger', 'Archivaris']);
    });

    test('contacts are found by their own reference: nested, separate, and in another entity', async () => {
      const body = { naam: 'Bergen', contactpersonen: [{ voornaam: 'Nested' }] };
      const { id } = await upstream.createObject('organisation', body);
      await upstream.createObject('contact', { voornaam: 'Separate', [upstream.properties.organisation]: id });
      if (register.needsEntityFirst) await upstream.createEntity(id);
      await contactOf(id);
      await contactOf((await organisation()).id);
      const names = (await register.contactsOf(id)).map(({ fields }) => fields.voornaam);
      expect(names.sort()).toEqual(['Anna', 'Nested', 'Separate']);
    });

    test('a write to a locked object is one to wait for, wherever a lock holds', async () => {
      const [as, { id }] = [await upstream.createUser({ id: upstream.unique('editor') }), await organisation()];
      await register.linkOrganisation(id, { entityId: id, owner: as.user }, null);
      await upstream.request('POST', `${upstream.objectsPath('organisation', id)}/lock`, {
        as,
        body: { duration: 600 },
      });

      const outcome = await register.updateOrganisation(id, { naam: 'Bergen' }).catch((error: unknown) => error);

      const busy = {
        failure: 'busy',
        message: expect.stringMatching(`^Object ${id} is locked in OpenRegister until 2`),
      };
      expect(outcome).toMatchObject(byVersion(upstream, { '0.2': busy, '1.0': { id }, '2.0': busy }));
    });

    test('linking sets owner, entity, username and the list of contacts, and later updates keep them', async () => {
      const { user: owner } = await upstream.createUser({ id: upstream.unique('anna@bergen.example') });
      const { id } = await organisation();
      const contact = await contactOf(id);
      await register.linkContact(contact.id, { entityId: id, owner }, owner);
      await register.linkOrganisation(id, { entityId: id, owner }, [contact.id]);
      await register.updateContact(contact.id, { functie: 'Griffier' }, []);
      await register.updateOrganisation(id, { naam: 'Bergen' });

      const links = { owner, entityId: id };
      expect(await register.contactsOf(id)).toMatchObject([
        { ...links, username: owner, fields: { voornaam: 'Anna' } },
      ]);
      expect(await register.organisations.find(id)).toMatchObject({ ...links, contactIds: [contact.id] });
    });

    test('deleting leaves the contacts, and can be repeated', async () => {
      const { id } = await organisation();
      const contact = await contactOf(id);
      await register.linkOrganisation(id, { entityId: id, owner: null }, [contact.id]);
      await register.organisations.delete(id);
      await register.organisations.delete(id);
      expect(await register.organisations.find(id)).toBeNull();
      expect(await register.contactsOf(id)).toMatchObject([{ id: contact.id }]);
    });

    if (variant !== 'setup') return;

    test('creating again under the same id makes no second object', async () => {
      const { id } = await organisation();
      await register.createOrganisation(id, BERGEN);
      expect((await register.organisations.list()).filter((object) => object.id === id)).toHaveLength(1);
    });

    test('an id is taken by either kind of object, and on 0.2 by one of any register', async () => {
      const { id } = await organisation();
      const slug = upstream.unique('elders');
      const post = async (path: string, body: object) =>
        (await upstream.request('POST', `${API}/${path}`, { body })).body;
      const schema = await post('schemas', { slug, title: slug, properties: { naam: { type: 'string' } } });
      await post('registers', { slug, title: slug, schemas: [schema.id] });
      const elsewhere = await post(`objects/${slug}/${slug}`, { naam: 'Elders' });

      expect(await register.isIdTaken(id)).toBe(true);
      expect(await register.isIdTaken((await contactOf(id)).id)).toBe(true);
      expect(await register.isIdTaken(String(elsewhere.id))).toBe(byVersion(upstream, { '0.2': true, '1.0': false }));
      expect(await register.isIdTaken(randomUUID())).toBe(false);
    });

    test('what changed since a time comes newest first, with the number of all', async () => {
      const { id, updatedAt } = await organisation();
      const { objects, total } = await register.organisations.changedSince(updatedAt ?? '');
      expect(objects.map((object) => object.id)).toContain(id);
      expect(total).toBe((await upstream.listObjects('organisation')).length);
      expect((await register.organisations.changedSince('2999-01-01T00:00:00.000Z')).objects).toEqual([]);
    });

    test("a database's refusal is final, and its SQL goes no further", async () => {
      const error: unknown = await organisation({ ...BERGEN, naam: 'x'.repeat(300) }).catch((cause: unknown) => cause);
      expect(error).toMatchObject({ failure: 'refused', message: expect.not.stringMatching(/SQL|xxx/) });
    });
  });
}
