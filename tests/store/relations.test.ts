import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import type { OrganisationFields } from '../../src/domain/catalogue.js';
import { linkAccount, liftSuspension, suspendContact } from '../../src/domain/contact-edits.js';
import { hintsFrom } from '../../src/domain/duplicate-hints.js';
import { deleteOrganisation, editOrganisation } from '../../src/domain/edits.js';
import { lapsesAt } from '../../src/domain/join-requests.js';
import { joinBody, leaveBody } from '../../src/domain/joint-bodies.js';
import { mergeInto } from '../../src/domain/merging/merge.js';
import { rejectRegistration, type ReviewState } from '../../src/domain/review.js';
import { databaseKinds } from '../support/database/database.js';
import { edit, organisationWith, save, useStore } from '../support/database/store.js';
import { aJoinRequest, ANNA, BO, CAS, later, MANAGER, NOW } from '../support/situations/examples.js';

describe.each(databaseKinds())('looking up, %s', (kind) => {
  const at = useStore(kind);
  const saved = (...all: Partial<OrganisationFields>[]) =>
    save(at.store, ...all.map((fields) => organisationWith(fields)));

  describe('duplicate hints', () => {
    const hintsOf = async (...ids: string[]) => (await at.other.listings.sharedKeys(ids)).map(hintsFrom);

    test('go both ways, for each kind of match', async () => {
      const details = { kvkNummer: '12345678', cbsCode: '0228', website: 'https://www.ede.nl', email: 'info@ede.nl' };
      const [ede, again, epe] = await saved(
        { naam: 'Gemeente Ede', ...details },
        { naam: 'ede', ...details },
        { naam: 'Epe' },
      );
      const reasons = ['kvkNummer', 'cbsCode', 'naam', 'website', 'email'];
      expect(await hintsOf(epe, ede, 'nul\0', again)).toEqual([
        [],
        [{ organisationId: again, reasons }],
        [],
        [{ organisationId: ede, reasons }],
      ]);
    });

    test.each(['cbsCode', 'kvkNummer'])(
      'are not between namesakes with another %s, but for one without',
      async (code) => {
        const naam = `Bergen ${code}`;
        const [limburg, holland, unsure] = await saved(
          { naam: `${naam} (L)`, [code]: '0893' },
          { naam: `${naam} (NH)`, [code]: '0373' },
          { naam },
        );
        const [ofLimburg, ofUnsure] = await hintsOf(limburg, unsure);
        expect(ofLimburg).toEqual([{ organisationId: unsure, reasons: ['naam'] }]);
        expect(ofUnsure.map(({ organisationId }) => organisationId).sort()).toEqual([limburg, holland].sort());
      },
    );

    test('follow an edit, a deletion and a merge', async () => {
      const [urk, ...others] = await saved(...Array<object>(4).fill({ naam: 'Urk' }));
      await edit(at.store, others[0], (record) => editOrganisation(record, { naam: 'Oss' }));
      await edit(at.store, others[1], deleteOrganisation);
      await edit(at.store, others[2], (record) => mergeInto(organisationWith({}), record, NOW));
      expect(await hintsOf(urk, ...others)).toEqual([[], [], [], []]);
      await edit(at.store, urk, (record) => editOrganisation(record, { naam: 'Gemeente Oss' }));
      expect(await hintsOf(urk)).toEqual([[{ organisationId: others[0], reasons: ['naam'] }]]);
    });

    test("read no more of a provider's customers than it takes to tell", async () => {
      const [id] = await saved(...Array<object>(30).fill({ email: 'klant@provider.example' }));
      expect([(await at.other.listings.sharedKeys([id]))[0].length, await hintsOf(id)]).toEqual([11, [[]]]);
    });
  });

  test("a joint body's members come by name, without itself or any that left or was deleted", async () => {
    const [regio, ggd] = await saved({ type: 'SAMENWERKING' }, { type: 'SAMENWERKING' });
    const [zeist, aalten, left, deleted] = await saved({ naam: 'Zeist' }, { naam: 'Aalten' }, {}, {});
    for (const id of [regio, zeist, aalten, left, deleted])
      await edit(at.store, id, (record) => joinBody(record, regio));
    await edit(at.store, zeist, (record) => [ggd, 'nul\0'].forEach((id) => joinBody(record, id)));
    await edit(at.store, left, (record) => leaveBody(record, regio));
    await edit(at.store, deleted, deleteOrganisation);
    expect(await at.other.ledger.deelnemersOf([ggd, 'nul\0', regio])).toEqual([[zeist], [], [aalten, zeist]]);
  });

  test('registrations are found by their review, and rejected ones when their time is up', async () => {
    const within = await saved({}, {}, {});
    const [waiting, rejected, approved] = within;
    for (const id of [rejected, approved])
      await edit(at.store, id, (record) => rejectRegistration(record, 'Dubbel', NOW));
    await edit(at.store, approved, (record) => editOrganisation(record, { status: 'ACTIEF' }));

    const { listings } = at.other;
    const count = (id: string, review: ReviewState[]) =>
      listings.countOrganisations({ activeOnly: false, within: [id], review });
    expect([
      await count(waiting, ['WAITING']),
      await count(rejected, ['REJECTED']),
      await count(approved, ['APPROVED']),
    ]).toEqual([1, 1, 1]);
    expect([await count(rejected, ['WAITING', 'APPROVED']), await count(rejected, [])]).toEqual([0, 1]);
    expect(await listings.retainedBefore(NOW.getTime() + 0.5)).toEqual([]);
    expect(await listings.retainedBefore(NOW.getTime() + 1.5)).toEqual([rejected]);
  });

  test('a request to join is found by its id, and its organisation when the first one lapses', async () => {
    const first = aJoinRequest(BO, { id: randomUUID() });
    const joinRequests = [aJoinRequest(CAS, { createdAt: later(60).toISOString() }), first];
    const [id] = await save(at.store, { ...organisationWith({}), joinRequests }, organisationWith({ naam: first.id }));
    const { ledger, listings } = at.other;
    expect(await ledger.organisationsWithRequest(first.id)).toMatchObject([{ id }]);
    for (const other of [randomUUID(), '%', 'nul\0']) expect(await ledger.organisationsWithRequest(other)).toEqual([]);
    expect(await listings.withLapsedRequests(lapsesAt(first) - 1)).toEqual([]);
    expect(await listings.withLapsedRequests(lapsesAt(first))).toEqual([id]);
  });

  test('a suspended contact gives no role, and is still listed under it', async () => {
    const record = organisationWith({ status: 'ACTIEF' }, { email: ANNA, roles: [MANAGER] });
    linkAccount(record, record.contacts[0], 'awit');
    suspendContact(record, record.contacts[0]);
    const within = await save(at.store, record);
    const { ledger, listings } = at.other;
    expect(await ledger.memberships(['awit'])).toMatchObject([{ active: false, roles: [] }]);
    expect(await listings.countContacts({ within, roles: [MANAGER] })).toBe(1);
    await edit(at.store, record.id, (stored) => liftSuspension(stored, stored.contacts[0]));
    expect(await ledger.memberships(['awit'])).toMatchObject([{ active: true, roles: [MANAGER] }]);
  });

  test('contacts are due for a review or not, also one that is yet to be written', async () => {
    const record = organisationWith({}, { email: ANNA }, { email: BO }, { email: CAS });
    record.contacts[0].accessReviewedAt = NOW.toISOString();
    record.contacts[1].accessReviewedAt = later(1).toISOString();
    const within = await save(at.store, record);
    const count = (due: boolean) =>
      at.other.listings.countContacts({ within, accessReview: { due, checkedBefore: NOW.getTime() } });
    expect([await count(true), await count(false)]).toEqual([1, 2]);
  });

  test("a merge leads the source's links to the target, and no others", async () => {
    const { tokens } = at.store;
    const targets = ['ede', 'epe'].map((organisationId) => ({ organisationId, contactId: 'c', invitationId: 'i' }));
    const issued = await Promise.all(targets.map((target) => tokens.issue(target, new Date(Date.now() + 60_000))));
    await at.store.write((tx) => tx.tokens.redirect('ede', 'urk'));
    expect(await Promise.all(issued.map((token) => tokens.find(token)))).toMatchObject([
      { organisationId: 'urk' },
      { organisationId: 'epe' },
    ]);
  });
});
