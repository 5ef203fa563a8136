import { expect, test } from '@jest/globals';
import { OrgsyncClient } from '../../../src/client/index.js';
import { readImport } from '../../../src/transfer/index.js';
import { useHarness } from '../../support/harness.js';
import { shows } from '../watched-page.js';
import {
  act,
  button,
  confirm,
  dialogOf,
  downloaded,
  fill,
  holdUp,
  isAt,
  link,
  says,
  useConsole,
} from './console-page.js';
import { inBothLanguages } from './inspection.js';

const h = useHarness();
const visit = useConsole(h);
const asAdmin = (path: string) => visit(path, { as: h.upstream });

test('merges with a preview, and has to read it again when somebody was added meanwhile', async () => {
  const [source, target] = [await h.register({ naam: 'Oud Veen' }), await h.register({ naam: 'Nieuw Veen' })];
  const page = await asAdmin(`/organisations/${source.id}`);
  await link(page, 'Samenvoegen met een andere').click();
  await page.getByLabel('Organisatie die blijft').fill('veen');
  await button(page, 'Kiezen : Nieuw Veen').click();
  await shows(page, '.task', source.contacts[0].email!);

  const late = h.person('laat');
  await h.admin.addContactpersoon({ organisationId: source.id, input: late });
  await act(page, /^Samenvoegen$/, 'Er is niets gedaan');
  await shows(page, '.task', late.email);
  expect((await h.upstream.getEntity(target.id))!.users).not.toContain(late.email);

  await act(page, /^Samenvoegen$/, 'Samengevoegd met Nieuw Veen');
  await isAt(page, 'Nieuw Veen');
  expect((await h.upstream.getEntity(target.id))!.users).toEqual(
    expect.arrayContaining([late.email, source.contacts[0].email]),
  );
  expect(await h.upstream.getObject('organisation', source.id)).toMatchObject({ status: 'Deactief' });

  const stranger = await visit(`/organisations/${source.id}`);
  await isAt(stranger, 'samengevoegd');
  await link(stranger, 'Nieuw Veen').waitFor();
  await inBothLanguages(stranger, 'merged');
});

test('imports a file as Excel saves it: matches a column, previews, and follows the progress', async () => {
  const rows = Array.from({ length: 25 }, (_, index) => `Café ${index};Ede;;`);
  const text = [
    'Firma;Plaats;Contactpersoon;E-mail contactpersoon',
    'Mét Mensen;Epe;Zoë Bos;zoe@mensen.example',
    'Fout;Urk;Jan Wit;geen adres',
    ...rows,
  ];
  const page = await asAdmin('/admin/import');
  await page
    .getByLabel(/^Bestand/)
    .setInputFiles({ name: 'lijst.csv', mimeType: 'text/csv', buffer: Buffer.from(text.join('\r\n'), 'latin1') });
  await page.getByText('Kolommen koppelen').click();
  await page.getByLabel('Kolom "Firma"').selectOption('Naam');
  await page.getByLabel('Soort voor rijen').selectOption('Leverancier');
  await page.getByLabel('Status voor rijen').selectOption('Actief');
  await button(page, 'Bestand controleren').click();
  await shows(page, '.counts', /Nieuw26.*Met fouten1/);
  await shows(page, '.rows > :first-child', 'Rij 3, kolom "E-mail contactpersoon"');
  await shows(page, '.rows > :nth-child(2)', /Mét Mensen.*Verruimt toegang.*zoe@mensen.example/);
  expect(await h.upstream.listObjects('organisation', { plaats: 'Ede' })).toEqual([]);

  let writes = 0;
  const release = await holdUp(page, ({ dryRun }) => dryRun === false && (writes += 1) === 2);
  await button(page, '26 organisaties importeren').click();
  await shows(page, 'dialog', 'Geeft toegang aan 1 persoon');
  await confirm(page);
  await shows(page, '.progress', 'Importeren: 20 van 26');
  release();
  await shows(page, 'h2:focus', 'De import is klaar');
  expect(await h.upstream.listObjects('organisation', { plaats: 'Ede' })).toHaveLength(25);
  expect(await h.upstream.getUser('zoe@mensen.example')).toMatchObject({ enabled: true, displayname: 'Zoë Bos' });
});

test('exports a selection', async () => {
  await h.register({ naam: '=Kring', type: 'COMMUNITY' });
  const page = await asAdmin('/admin/export');
  await page.getByLabel('Soort', { exact: true }).selectOption('Community');
  await page.getByLabel('CSV').check();
  const { name, bytes } = await downloaded(page, () => button(page, 'Downloaden').click());
  expect(bytes.toString()).not.toMatch(/;"?=Kring/);
  expect((await readImport(bytes, name)).entries).toMatchObject([{ input: { naam: '=Kring' } }]);
});

test('deletes an organisation, restores it, and finds both in the audit trail', async () => {
  const { id, naam, contacts } = await h.register();
  const page = await asAdmin(`/organisations/${id}`);
  await act(page, 'Verwijderen', 'is verwijderd');
  expect(await h.upstream.getObject('organisation', id)).toBeNull();
  await act(page, 'Terugzetten', 'is teruggezet');
  expect(await h.upstream.getObject('organisation', id)).toMatchObject({ naam, status: 'Deactief' });
  expect(await h.upstream.getUser(contacts[0].email!)).toMatchObject({ enabled: false });

  await link(page, 'Logboek').click();
  await page.getByLabel('Onderwerp').selectOption('Organisaties');
  await fill(page, { 'Door gebruiker': 'admin', Van: new Date(Date.now() - 86_400_000).toLocaleDateString('sv') });
  await shows(page, '.timeline li:first-child', `zette de organisatie terug.${naam}`);
  await shows(page, '.timeline', 'verwijderde de organisatie');
  await fill(page, { 'Tot en met': '2020-01-01' });
  await shows(page, '.empty', 'Niets gevonden');
});

test('erases a person, whose address stays out of the URL and out of storage', async () => {
  const noor = h.person('noor');
  const { id, contacts } = await h.register({ contactpersonen: [h.person(), noor] });
  const page = await asAdmin(`/organisations/${id}/people/${contacts[1].id}`);
  await link(page, 'Persoon wissen').click();
  await page.locator(`[value="${noor.email}"]`).waitFor();
  await button(page, 'Bekijk wat er gewist wordt').click();
  await shows(page, '.task', /verwijderen, met alle bestanden.*Dit blijft bestaan/);
  await button(page, 'Persoon wissen').click();
  await confirm(page);
  await shows(page, '.mistakes', 'Vink dit aan');
  expect(await h.upstream.getUser(noor.email)).not.toBeNull();

  await dialogOf(page).getByRole('checkbox').check();
  await confirm(page);
  await says(page, `${noor.email} is gewist`);
  expect(await h.upstream.getUser(noor.email)).toBeNull();
  expect(await h.upstream.getObject('contact', contacts[1].id)).toBeNull();
  expect(await page.evaluate(() => JSON.stringify([location.href, sessionStorage]))).not.toContain('noor');
});

test('makes a key that reads the whole catalogue', async () => {
  const { id } = await h.register({ status: 'CONCEPT' });
  const page = await asAdmin('/admin/keys');
  await button(page, 'Sleutel maken').click();
  await fill(dialogOf(page), { Naam: 'Rapportage' });
  await confirm(page);
  const reader = new OrgsyncClient({
    url: `${h.gateway.url}/graphql`,
    apiKey: await page.locator('.secret').innerText(),
  });
  expect(await reader.organisation(id)).toMatchObject({ status: 'CONCEPT' });
  await shows(page, 'tr', /Rapportage.*De hele catalogus.*Alleen lezen/);
});
