/** Generated imports, through the API. `SEED` and `RUNS` try others, and more. */
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { ImportOrganisationInput as Row } from '../../src/client/index.js';
import { readImportFile } from '../../src/cli/import-file.js';
import { runImport } from '../../src/transfer/run-import.js';
import { writeExportFile } from '../../src/cli/export-file.js';
import { useHarness } from '../support/harness.js';
import { importRows, type Exported } from '../support/importing.js';
import { collect } from '../support/outcomes.js';
import { cheapestDatabase } from '../support/resilience.js';
import { scratchFiles } from '../support/scratch-files.js';
import { catalogues, histories, World } from './import/generated.js';

const h = useHarness({ database: cheapestDatabase });
const scratch = scratchFiles();

const TIMEOUT_MS = 900_000;
/** Shrinking would take minutes, at a second for each try. */
const runs = (usual: number) => ({
  seed: Number(process.env.SEED ?? 20260301),
  numRuns: Number(process.env.RUNS ?? usual),
  endOnFailure: true,
});

async function settledCatalogue({ tag }: World): Promise<Exported[]> {
  const read = () => collect(h.admin.organisationsForExport({ filter: { search: tag } }));
  for (const { id } of await read()) await h.settled(id);
  return read();
}

const NO_INPUT = 'id active createdAt updatedAt sync version displayName invitation suspended'.split(' ');

/** Each value under a key such as `<id> anna@x.example roles`. */
function valuesIn(catalogue: Exported[]): Map<string, string> {
  const of = (owner: string, { extra, ...fields }: Record<string, unknown>): [string, string][] =>
    [...Object.entries(fields), ...Object.entries(extra as object).map(([name, value]) => [`extra ${name}`, value])]
      .filter(([name, value]) => value !== null && String(value) !== '' && !NO_INPUT.includes(name))
      .map(([name, value]) => [`${owner} ${name}`, [value].flat().join(', ')]);
  return new Map(
    catalogue.flatMap(({ contactpersonen, ...organisation }) => [
      ...of(organisation.id, organisation),
      ...contactpersonen!.flatMap((contact) => of(`${organisation.id} ${contact.email!.toLowerCase()}`, contact)),
    ]),
  );
}

function differences(before: Exported[], after: Exported[]) {
  const [old, current] = [valuesIn(before), valuesIn(after)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((key) => {
    const [from = null, to = null] = [old.get(key), current.get(key)];
    const widensAccess =
      (key.endsWith(' status') && to === 'ACTIEF') ||
      /@\S+ email$/.test(key) ||
      (key.endsWith(' roles') && to!.split(', ').some((role) => !from?.includes(role)));
    return from === to ? [] : JSON.stringify({ key, from, to, widensAccess });
  });
}

type Results = Awaited<ReturnType<typeof importRows>>;

const reported = (rows: Row[], results: Results) =>
  results.flatMap(({ organisationId, changes }, i) =>
    changes.map(({ field, from, to, widensAccess }) => {
      const contact = field[0] === 'contactpersonen' && rows[i].contactpersonen![Number(field[1])];
      const path = contact ? [contact.email!.toLowerCase(), ...field.slice(2)] : field;
      return JSON.stringify({ key: [organisationId, ...path].join(' '), from, to, widensAccess });
    }),
  );

const admitted = (catalogue: Exported[]) =>
  catalogue.reduce((sum, { active, contactpersonen }) => sum + (active ? contactpersonen!.length : 0), 0);

/** Without what a dry run cannot know: the ids of new organisations, which also stand in messages, and the sync. */
const foreseeable = (results: Results) =>
  results.map(({ organisationId, userErrors, ...result }) => ({
    ...result,
    organisationId: result.outcome === 'CREATED' ? null : organisationId,
    sync: null,
    userErrors: userErrors.map(({ code, field }) => ({ code, field })),
  }));

test(
  'a dry run reports exactly the changes that the real run makes, and those are all that happens',
  async () => {
    const met = new Set<string>();
    await fc.assert(
      fc.asyncProperty(histories, async (history) => {
        const world = new World();
        await importRows(h, world.founding(history));
        const exported = await settledCatalogue(world);
        await importRows(h, world.rows(history.meanwhile, exported));
        const before = await settledCatalogue(world);
        const [rows, { force }] = [world.rows(history.rows, exported), history];

        const foretold = await importRows(h, rows, { dryRun: true, force });
        expect(differences(before, await settledCatalogue(world))).toEqual([]);
        const results = await importRows(h, rows, { force });
        const after = await settledCatalogue(world);

        expect(foreseeable(foretold)).toEqual(foreseeable(results));
        expect(reported(rows, results).sort()).toEqual(differences(before, after).sort());
        const gain = results.reduce((sum, result) => sum + result.contactsLetIn - result.contactsShutOut, 0);
        expect(gain).toBe(admitted(after) - admitted(before));
        for (const { outcome, changes, userErrors } of results) {
          expect(changes.length > 0).toBe(outcome === 'CREATED' || outcome === 'UPDATED');
          met.add(outcome);
          for (const { message } of userErrors) met.add(/since the export|earlier row/.exec(message)?.[0] ?? '');
        }
      }),
      runs(30),
    );
    expect([...met]).toEqual(
      expect.arrayContaining(['CREATED', 'UPDATED', 'UNCHANGED', 'since the export', 'earlier row']),
    );
  },
  TIMEOUT_MS,
);

/** With the register's names for its properties. */
const asObject = (fields: object) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [Reflect.get(h.upstream.properties, name) ?? name, value]),
  );

test(
  'an export imports as unchanged, in every format, whatever the register holds',
  async () => {
    await fc.assert(
      fc.asyncProperty(catalogues, async (catalogue) => {
        const world = new World();
        for (const { contacts, ...organisation } of catalogue) {
          const naam = `${organisation.naam} ${world.tag}`;
          const { id } = await h.upstream.createObject('organisation', asObject({ ...organisation, naam }));
          for (const contact of contacts)
            await h.upstream.createObject('contact', asObject({ ...contact, organisation: id }));
          await h.admin.syncOrganisation({ id });
        }
        const before = await settledCatalogue(world);
        expect(before.map(({ contactpersonen }) => contactpersonen!.length).sort()).toEqual(
          catalogue.map(({ contacts }) => contacts.length).sort(),
        );

        for (const format of ['csv', 'xlsx', 'json']) {
          const path = scratch(undefined, format);
          await writeExportFile(path, before);
          const { rows } = await runImport(h.admin, await readImportFile(path), { dryRun: false, waitMs: 0 });
          expect({ [format]: rows.filter(({ outcome }) => outcome !== 'UNCHANGED') }).toEqual({ [format]: [] });
          expect(rows).toHaveLength(before.length);
        }
        const versions = (all: Exported[]) =>
          all.map(({ version, contactpersonen }) => [version, ...contactpersonen!.map((contact) => contact.version)]);
        expect(versions(await settledCatalogue(world))).toEqual(versions(before));
      }),
      runs(15),
    );
  },
  TIMEOUT_MS,
);
