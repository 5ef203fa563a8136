/** The people of these scenarios. Most have a foreign account, since a first sign-in costs a real server's edits. */
import { expect } from '@jest/globals';
import type { ContactpersoonInput, RegisterOrganisationInput } from '../../../src/client/index.js';
import type { OrganisationRecord } from '../../../src/domain/records.js';
import { atRest } from '../../support/resilience.js';
import { PATIENCE_MS, soon, type Scene } from '../support/scene.js';

export const REVIEWER_GROUP = 'beoordelaars';
export const REVIEW_EMAIL = 'beoordeling@catalogus.example';
export const MANAGER: Partial<ContactpersoonInput> = { roles: ['ORGANISATIE_BEHEERDER'] };

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();

/** Somebody with an account that the gateway did not make. `input` names it as a contact. */
export async function outsider(s: Scene, name: string, groups?: string[]) {
  const { email } = s.person(name);
  const as = await s.upstream.createUser({ id: s.upstream.unique(name), email, groups });
  return { as, email, client: s.client({ as }), input: s.person(name, { email, username: as.user }) };
}

export const reviewer = (s: Scene) => outsider(s, 'reviewer', [REVIEWER_GROUP]);

/** An active organisation whose owner can sign in. */
export async function managed(s: Scene, { contactpersonen, ...input }: Partial<RegisterOrganisationInput> = {}) {
  const manager = await outsider(s, 'chef');
  return { manager, ...(await s.register({ ...input, contactpersonen: [manager.input, ...(contactpersonen ?? [])] })) };
}

/** All that this address has been sent, once nothing is on its way. */
export async function subjectsTo(s: Scene, address: string): Promise<string[]> {
  await atRest(s, PATIENCE_MS);
  return (await s.mails(address)).map(({ subject }) => subject);
}

export const mailAbout = (s: Scene, address: string, subject: string) =>
  soon(async () => {
    const mails = await s.mails(address);
    expect(mails.map((mail) => mail.subject)).toContain(subject);
    return mails.findLast((mail) => mail.subject === subject)!.text;
  });

/** For what only time brings about. */
export const backdate = ({ gateway }: Scene, id: string, change: (record: OrganisationRecord) => void) =>
  gateway.inProcess!.components.store.write(async (tx) => change((await tx.organisation(id))!));

export async function withSettings(s: Scene, settings: Record<string, string>, work: () => Promise<void>) {
  const usual = s.gateway.settings;
  await s.gateway.restart(settings);
  try {
    await work();
  } finally {
    s.gateway.settings = usual;
    await s.gateway.restart();
  }
}

export async function expectNothingToMend(s: Scene, ...ids: string[]): Promise<void> {
  await atRest(s, PATIENCE_MS);
  const writes = await s.proxy.writesDuring(async () => {
    for (const id of ids) await s.sync(id);
    const { results } = await s.admin.sweep();
    expect(results.filter(({ organisationId }) => ids.includes(organisationId))).toEqual([]);
  });
  expect(writes.filter((call) => ids.some((id) => call.includes(id)))).toEqual([]);
  for (const id of ids) expect(await s.problems(id)).toEqual([]);
}
