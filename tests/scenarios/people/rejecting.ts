import { expect, test } from '@jest/globals';
import type { ReviewState } from '../../../src/domain/review.js';
import { collect, outcomeOf } from '../../support/outcomes.js';
import { PATIENCE_MS, type Scene } from '../support/scene.js';
import { mailAbout, REVIEW_EMAIL, reviewer, subjectsTo, withSettings } from './cast.js';

const reason = 'Dit is geen leverancier.';

export function rejectingRules(s: Scene): void {
  async function waiting(naam = s.upstream.unique('Aanmelder')) {
    const [first, second] = [s.person('anna'), s.person('bo')];
    const input = { naam, type: 'LEVERANCIER' as const, contactpersonen: [first, second] };
    const id = (await s.client().registerOrganisation({ input })).organisationId!;
    await s.settled(id, PATIENCE_MS);
    return { id, naam, email: first.email, second: second.email };
  }
  const reviewOf = async (id: string) => (await s.admin.review(id))!.review;
  const reject = (id: string, more = {}) => s.done(id, s.admin.rejectRegistration({ id, reason, ...more }));

  test('makes a registration inactive, and tells its first contact why, once', async () => {
    const { id, naam, email, second } = await waiting();
    expect(await mailAbout(s, REVIEW_EMAIL, `Nieuwe aanmelding: ${naam}`)).toContain(
      `${s.gateway.url}/console/organisations/${id}\n`,
    );
    expect(await reviewOf(id)).toEqual({ state: 'WAITING', reason: null, decidedAt: null });
    const { as, client } = await reviewer(s);
    await s.done(id, client.rejectRegistration({ id, reason }));
    const review = await reviewOf(id);
    expect(review).toEqual({ state: 'REJECTED', reason, decidedAt: expect.any(String) });
    expect(await s.admin.organisation(id)).toMatchObject({ status: 'INACTIEF', active: false });
    if (s.is2026)
      expect(await s.upstream.getObject('organisation', id)).toMatchObject({ registrationStatus: 'rejected' });
    else expect(await s.storedStatus(id)).toEqual(s.inactive);
    expect(await s.enabled(email, second)).toEqual([false, false]);
    expect(await mailAbout(s, email, `Aanmelding afgewezen: ${naam}`)).toContain(`De reden: ${reason}\n`);

    await reject(id);
    expect(await reviewOf(id)).toEqual(review);
    expect((await subjectsTo(s, email)).filter((subject) => subject.includes('afgewezen'))).toHaveLength(1);
    expect(await subjectsTo(s, second)).toEqual([]);
    expect(await s.events(id, 'organisation.rejected')).toMatchObject([{ actor: as.user, details: { reason } }]);
  });

  test('tells it in English where the gateway writes that', () =>
    withSettings(s, { MAIL_LANGUAGE: 'en' }, async () => {
      const { id, naam, email } = await waiting();
      await reject(id, { reason: 'Not a <b>supplier</b> & co' });
      expect(await mailAbout(s, email, `Registration not approved: ${naam}`)).toContain(
        'The reason: Not a <b>supplier</b> & co\n',
      );
    }));

  test('tells nobody when asked not to, and can still be followed by an activation', async () => {
    const { id, email } = await waiting();
    const before = await subjectsTo(s, email);
    await reject(id, { notify: false });
    expect(await subjectsTo(s, email)).toEqual(before);

    await s.setStatus(id, 'ACTIEF');
    expect(await reviewOf(id)).toEqual({ state: 'APPROVED', reason: null, decidedAt: expect.any(String) });
    expect([await s.storedStatus(id), await s.enabled(email)]).toEqual(['actief', [true]]);
    await s.tokenFor(email);
  });

  test('is only for one that was never active, and gives all mistakes at once', async () => {
    const { id } = await s.register();
    const attempt = (given: string) => outcomeOf(s.admin.rejectRegistration({ id, reason: given }));
    const writes = await s.proxy.writesDuring(async () => {
      expect(await attempt(' ')).toBe('CONFLICT id, INVALID reason');
      expect(await attempt('x'.repeat(1_001))).toBe('CONFLICT id, LIMIT_EXCEEDED reason');
    });
    expect(writes).toEqual([]);
    await s.setStatus(id, 'INACTIEF');
    expect(await attempt(reason)).toBe('CONFLICT id');
    expect(await reviewOf(id)).toMatchObject({ state: 'APPROVED' });
  });

  test('is not undone by an activation in the register, which is held', async () => {
    const { id, email } = await waiting();
    await reject(id);
    if (s.is2026) await s.upstream.patchObject('organisation', id, { registrationStatus: 'active' });
    else await s.writeStatus(id, 'Actief');
    await s.sync(id);
    expect(await reviewOf(id)).toMatchObject({ state: 'REJECTED', reason });
    expect(await s.problems(id)).toMatchObject([{ code: 'UNAPPROVED_CHANGE' }]);
    expect(await s.enabled(email)).toEqual([false]);
  });

  test('shows in the filter, which switching a registration off does not', async () => {
    const search = s.upstream.unique('Rij');
    const ids = [];
    for (const name of 'ABCD') ids.push((await s.register({ naam: `${search} ${name}`, status: 'CONCEPT' })).id);
    const [untouched, off, rejected, approved] = ids;
    await s.setStatus(off, 'INACTIEF');
    await reject(rejected);
    await s.setStatus(approved, 'ACTIEF');
    const listed = async (...review: ReviewState[]) =>
      (await collect(s.admin.organisations({ filter: { search, review } }))).map(({ id }) => id);
    expect(await listed('WAITING')).toEqual([untouched, off]);
    expect(await listed('REJECTED')).toEqual([rejected]);
    expect(await listed('APPROVED', 'REJECTED')).toEqual([rejected, approved]);
  });
}
