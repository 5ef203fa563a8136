import { describe, expect, test } from '@jest/globals';
import type { OrganisationFields } from '../../../src/domain/catalogue.js';
import { addContact } from '../../../src/domain/contact-edits.js';
import { hintKeys, hintsFrom, publicHintKeys, type SharedKey } from '../../../src/domain/duplicate-hints.js';
import { deleteOrganisation } from '../../../src/domain/edits.js';
import { mergeInto } from '../../../src/domain/merging/merge.js';
import { newOrganisation } from '../../../src/domain/new-records.js';
import { NOW, settled } from '../../support/situations/examples.js';
import { editInRegister, heldContact } from '../../support/situations/register.js';

const keysOf = (fields: Partial<OrganisationFields>) => hintKeys(newOrganisation('ede', NOW, fields));
const areAlike = (one: string, other: string) =>
  keysOf({ naam: one }).some((key) => keysOf({ naam: other }).includes(key));

describe('names', () => {
  // From the Open State Foundation's list of joint bodies, which has each of these twice.
  test.each([
    ['Erfgoedcentrum Nieuw land', 'Regeling Erfgoedcentrum Nieuw land'],
    ['Omgevingsdienst Haaglanden', 'Gemeenschappelijke Regeling omgevingsdienst Haaglanden'],
    [
      'Gesubsidieerde arbeid Kop van Noord-Holland',
      'Gemeenschappelijke Regeling Gesubsidieerde Arbeid Kop van Noord-Holland (GRGA)',
    ],
    ['Gemeenschappelijke regeling Cure', 'Reinigingstaken Ehv (CURE)'],
  ])('%s is %s', (one, other) => expect(areAlike(one, other)).toBe(true));

  test.each([
    ['Gemeente Hengelo', 'Hengelo (O) '],
    ['Recreatieschap West-Friesland', 'recreatieschap Westfriesland'],
    ['Súdwest-Fryslân', 'SUDWEST FRYSLAN'],
    ['Acme (Nederland)', 'Acme Nederland B.V.'],
    ['Acme B.V. (NL)', 'Acme'],
  ])('%s looks like %s', (one, other) => expect(areAlike(one, other)).toBe(true));

  test.each([
    ['Bergen', 'Bergen op Zoom'],
    ['Noord-Veluwe', 'Regio Noord-Veluwe'],
    ['GGD Drenthe', 'Veiligheidsregio Drenthe'],
    ['Acme (Utrecht)', 'Gemeente Utrecht'],
    ['Acme (NL)', 'Bolt (NL)'],
    ['Acme (ICT Noord)', 'Bolt (ICT Noord)'],
    ['Acme (Noord ICT)', 'Bolt (Noord ICT)'],
    ['Acme (ICT) Noord', 'Acme (ICT) Zuid'],
    ['Onze Gemeente Ede', 'Onze Ede'],
    ['Acme Incasso', 'Acme asso'],
    ['Groningen', 'Oningen'],
  ])('%s does not look like %s', (one, other) => expect(areAlike(one, other)).toBe(false));

  test.each([
    ...['Gemeente', 'De gemeente', 'Stichting', 'Vereniging', 'Coöperatie', 'GR', 'Openbaar Lichaam'].map(
      (form) => `${form} Acme`,
    ),
    ...['B.V.', 'NV', 'v.o.f.', 'C.V.', 'BVBA', 'GmbH', 'Ltd.', 'Inc.', 'LLC'].map((form) => `Acme ${form}`),
    'Coöperatie Acme U.A.',
  ])('%s is compared without its legal form', (naam) => expect(keysOf({ naam })).toEqual(['naam:acme']));

  test('nothing, or nothing but punctuation, looks like nothing', () => {
    expect([keysOf({}), keysOf({ naam: '?!', kvkNummer: ' ', website: '', email: 'none' })]).toEqual([[], []]);
  });
});

test('codes are compared as everywhere else', () => {
  expect(keysOf({ kvkNummer: '123 4567', cbsCode: 'GM0228' })).toEqual(['kvkNummer:01234567', 'cbsCode:0228']);
});

test.each([
  ['https://www.Ede.nl/contact?x=1', 'ede.nl'],
  [' HTTP://ede.nl.:8080 ', 'ede.nl'],
  ['ede.nl/?next=https://epe.nl', 'ede.nl'],
  ['loket.www.ede.nl', 'loket.www.ede.nl'],
  ['https://linux.com', 'linux.com'],
  ['https://x.com.ede.nl', 'x.com.ede.nl'],
  ['https://nl.linkedin.com/company/acme', null],
  ['github.com/acme', null],
  ['intranet', null],
  ['komt nog', null],
])('the website %j has the host %s', (website, host) => {
  expect(keysOf({ website })).toEqual(host ? [`website:${host}`] : []);
});

describe('mail domains', () => {
  test.each(['gmail.com', 'Outlook.com', 'msn.com', 'ziggo.nl', 'skynet.be'])(
    '%s is public, and says nothing',
    (domain) => {
      expect(keysOf({ email: `info@${domain}` })).toEqual([]);
    },
  );

  test("are the organisation's own and its first contact's, each once", () => {
    const record = newOrganisation('ede', NOW, { email: 'Info@Ede.nl' });
    for (const email of ['anna@gemeente-ede.nl', 'bo@advies.nl']) addContact(record, { email }, { vouched: false });
    expect(hintKeys(record)).toEqual(['email:ede.nl', 'email:gemeente-ede.nl']);
    record.pending.email = 'info@gemeente-ede.nl';
    expect(hintKeys(record)).toEqual(['email:gemeente-ede.nl']);
  });

  test('are not those of a held contact', () => {
    const { organisation } = settled();
    heldContact(organisation, 'bo@ede.nl');
    editInRegister(organisation, ({ contacts }) => contacts.shift());
    expect(hintKeys(organisation)).toEqual(['naam:bergen']);
  });
});

test('a deleted or a merged organisation looks like no other', () => {
  const [target, source, deleted] = [settled(), settled(), settled()].map(({ organisation }) => organisation);
  mergeInto(target, source, NOW);
  deleteOrganisation(deleted);
  expect([target, source, deleted].map(hintKeys)).toEqual([['naam:bergen', 'email:bergen.example'], [], []]);
});

describe('hints', () => {
  const sharing = (otherId: string, reasons: string[], hasOtherCode = false): SharedKey[] =>
    reasons.map((reason) => ({ key: `${reason}:x:y`, otherId, hasOtherCode }));
  const many = (count: number, reason: string) =>
    Array.from({ length: count }, (_, i) => sharing(`o${i}`, [reason])).flat();

  test('name each organisation once, with its reasons, the likeliest first', () => {
    const shared = [
      ...sharing('epe', ['email']),
      ...sharing('urk', ['naam', 'naam']),
      ...sharing('oss', ['email', 'website', 'naam']),
      ...sharing('ede', ['kvkNummer']),
    ];
    expect(hintsFrom(shared)).toEqual([
      { organisationId: 'ede', reasons: ['kvkNummer'] },
      { organisationId: 'oss', reasons: ['naam', 'website', 'email'] },
      { organisationId: 'urk', reasons: ['naam'] },
      { organisationId: 'epe', reasons: ['email'] },
    ]);
  });

  test.each([
    [['naam'], false],
    [['email'], false],
    [['website', 'email'], false],
    [['naam', 'website'], true],
    [['kvkNummer'], true],
    [['cbsCode'], true],
  ])('%j outweighs another code: %s', (reasons, isHint) => {
    expect(hintsFrom(sharing('ede', reasons, true))).toHaveLength(isHint ? 1 : 0);
  });

  test.each(['website', 'email'])("a %s that more than ten others share is a provider's", (reason) => {
    expect(hintsFrom([...many(10, reason), ...sharing('o0', ['naam'])])).toHaveLength(10);
    expect(hintsFrom([...many(11, reason), ...sharing('o0', ['naam'])])).toEqual([
      { organisationId: 'o0', reasons: ['naam'] },
    ]);
  });

  test('a name that many share still counts, for ten of them', () => {
    expect(hintsFrom(many(11, 'naam'))).toHaveLength(10);
  });
});

test('the public keys are those of an organisation, less its e-mail domain', () => {
  const fields = {
    naam: 'Ede',
    kvkNummer: '12345678',
    cbsCode: '0228',
    website: 'ede.example',
    email: 'a@ede.example',
  };
  expect([...publicHintKeys(fields), 'email:ede.example']).toEqual(keysOf(fields));
  expect(publicHintKeys({})).toEqual([]);
});

test('a website with an accent keeps its key, also once the code that reads it is optimised', () => {
  const keys = new Set(Array.from({ length: 30_000 }, () => keysOf({ website: 'https://café.nl' }).join()));
  expect([...keys]).toEqual(['website:xn--caf-dma.nl']);
});
