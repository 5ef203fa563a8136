/** From a stranger's registration to their colleague's invitation. This folder also runs on a real server. */
import { beforeAll, expect, test } from '@jest/globals';
import { eventually, useHarness } from '../../../support/harness.js';
import { GOOD_PASSWORD } from '../../../support/upstream/upstream.js';
import { shows } from '../../watched-page.js';
import { act, isAt, link, signIn, useConsole } from '../console-page.js';
import { choosePassword, inviteColleague, registerSupplier } from '../first-steps.js';

const REVIEW_EMAIL = 'beoordeling@catalogus.example';

const h = useHarness({ settings: { REVIEW_EMAIL } });
const visit = useConsole(h);
beforeAll(() => h.gateway.restart({ REVIEWER_GROUP: h.upstream.unique('beoordelaars') }));

test('a supplier registers, is approved in two clicks from the mail, and invites a colleague', async () => {
  const { upstream } = h;
  const [naam, anna, emre] = ['Duinrand', 'anna@duinrand.example', 'emre@duinrand.example'].map(upstream.unique);
  const reviewer = await upstream.createUser({
    id: upstream.unique('renske'),
    groups: [h.gateway.settings.REVIEWER_GROUP!],
  });

  const page = await visit('/', { locale: 'nl-NL' });
  await registerSupplier(page, naam, anna);
  const [, path, id] = await eventually(async () => {
    const [{ text }] = await h.mails(REVIEW_EMAIL);
    return /\/console(\/organisations\/(\S+))/.exec(text)!;
  });
  await h.settled(id);
  expect(await upstream.getUser(anna)).toMatchObject({ enabled: false });

  const review = await visit(path);
  await link(review.getByRole('main'), 'Inloggen').click();
  await signIn(review, reviewer);
  await act(review, 'Goedkeuren', `${naam} is goedgekeurd`);
  await h.settled(id);
  expect(await upstream.getObject('organisation', id)).toMatchObject({ '@self': { owner: anna } });
  expect(await upstream.getUser(anna)).toMatchObject({ enabled: true });

  await page.goto(`${h.gateway.url}/invitation/${await h.tokenFor(anna)}`);
  await choosePassword(page);
  await signIn(page, { user: anna, password: GOOD_PASSWORD });
  await isAt(page, 'Dit wacht op u');
  await inviteColleague(page, emre);
  await shows(page, 'tr', /Emre Öztürk.*Uitgenodigd/);
  await h.settled(id);
  expect(await upstream.getUser(emre)).toMatchObject({
    enabled: true,
    displayname: 'Emre Öztürk',
    groups: ['gebruik-raadpleger'],
  });
  expect((await upstream.getEntity(id))!.users).toEqual(expect.arrayContaining([anna, emre]));
  await h.tokenFor(emre);
}, 240_000);
