import { randomUUID } from 'node:crypto';
import { afterEach, expect, test } from '@jest/globals';
import { openWrites } from '../../src/datasources/openregister/register-setup.js';
import { blankOrganisation } from '../../src/domain/catalogue.js';
import { datasourcesFor, freshDatasources, type Datasources } from '../support/upstream/datasources.js';
import { describeSandboxOnly, describeRegister } from '../support/upstream/suite.js';
import type { Upstream, UpstreamTarget } from '../support/upstream/upstream.js';

/** Gives datasources whose slugs name nothing yet. */
function unusedSlugs(upstream: Upstream): (given?: Partial<UpstreamTarget>) => Datasources {
  const opened: Datasources[] = [];
  afterEach(() => Promise.all(opened.splice(0).map(({ client }) => client.close())));
  return (given) => {
    const [registerSlug, organisationSchema, contactSchema] = ['r', 'o', 'c'].map(upstream.unique);
    opened.unshift(
      datasourcesFor({ ...upstream, registerSlug, organisationSchema, contactSchema, ...given } as Upstream),
    );
    return opened[0] as Datasources;
  };
}

describeRegister('setting up a register', { register: 'none' }, (upstream) => {
  const open = unusedSlugs(upstream);

  test('a dry run writes nothing, a run makes closed schemas, and a second run changes nothing', async () => {
    const { setup, definitions, names } = open();
    const planned = await setup(true);
    await expect(definitions.require(names)).rejects.toThrow(/^OPENREGISTER_REGISTER: .*orgsync setup/);

    expect(await setup()).toEqual(planned);
    const { organisation, contact } = await definitions.require(names);
    const authorization = { create: ['admin'], read: ['admin'], update: ['admin'], delete: ['admin'] };
    expect([organisation, contact]).toMatchObject(Array(2).fill({ authorization, hardValidation: false }));
    expect(await setup()).toEqual([]);
  });

  test("a slug of another register's schema is refused before anything is written", async () => {
    const first = open();
    await first.setup();
    const { setup, definitions, names } = open({ contactSchema: first.names.contactSchema });
    await expect(setup()).rejects.toThrow(/^OPENREGISTER_CONTACTPERSOON_SCHEMA: .* exists in register "r-/);
    const slugs = Object.values(await definitions.all()).flatMap((rows: { slug: string }[]) =>
      rows.map(({ slug }) => slug),
    );
    expect(slugs.filter((slug) => Object.values(names).includes(slug))).toEqual([names.contactSchema]);
  });

  test("so is that of somebody else's schema in no register", async () => {
    const { setup, definitions, names } = open();
    await definitions.createSchema({ slug: names.organisationSchema, title: 'Other', properties: {} });
    await expect(setup()).rejects.toThrow(/^OPENREGISTER_ORGANISATIE_SCHEMA: .* outside the register/);
  });

  test.each([
    { registerSlug: '999999' },
    { contactSchema: 'Two Words' },
    { organisationSchema: 'a', contactSchema: 'a' },
  ])('names that cannot be created are refused: %j', async (given) =>
    expect(open(given).setup()).rejects.toThrow(/^OPENREGISTER_\w+: /),
  );
});

describeRegister("setting up the catalogue's own register", { register: 'catalogue' }, (upstream) => {
  const sources = freshDatasources(upstream);

  test('adds what it lacks, and keeps its rules and objects', async () => {
    const { definitions, names, setup } = sources;
    const before = await definitions.require(names);
    const { id } = await upstream.createObject('organisation', { naam: 'Bergen', cbs: 34 });

    const forEntities = [names.organisationSchema, names.contactSchema].map(
      (slug) => `Add entityUuid to schema ${slug}, and take each object's entity from it`,
    );
    expect(await setup()).toEqual([
      `Add adres, postcode, plaats, cbsCode to schema ${names.organisationSchema}`,
      ...(upstream.version === '2.0' ? forEntities : []),
    ]);
    const after = await definitions.require(names);
    expect(after).toMatchObject(before);
    expect(openWrites(after.contact)).toEqual(['create', 'update', 'delete']);
    expect(await setup()).toEqual([]);

    const register = await sources.register();
    expect((await register.organisations.find(id))?.fields).toMatchObject({ naam: 'Bergen', cbsCode: '0034' });
    const fields = { ...blankOrganisation(), naam: 'Regio', plaats: 'Alkmaar', cbsCode: 'GR0316' };
    const created = await register.createOrganisation((await upstream.createEntity(randomUUID())).uuid, fields);
    expect((await register.organisations.find(created.id))?.fields).toEqual(fields);
  });
});

describeSandboxOnly('an interruption', () => {
  describeRegister('of a setup', { register: 'none' }, (upstream) => {
    const open = unusedSlugs(upstream);

    test.each([1, 2, 3, 4, 5])('after write %i is made good by the next run', async (last) => {
      const { setup, definitions, names } = open();
      const count = async () => Object.values(await definitions.all()).flat().length;
      const before = await count();
      let writes = 0;
      upstream.sandbox?.intercept(({ method }) =>
        method !== 'GET' && ++writes === last ? { when: 'after', drop: true } : undefined,
      );
      await expect(setup()).rejects.toMatchObject({ failure: 'outage' });

      await setup();
      expect((await definitions.require(names)).register.schemas).toHaveLength(2);
      expect(await count()).toBe(before + 3);
    });
  });
});
