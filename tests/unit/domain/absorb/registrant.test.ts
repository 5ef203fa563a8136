import { describe, expect, test } from '@jest/globals';
import { adopt } from '../../../../src/domain/absorb/adoption.js';
import { addRegistrant } from '../../../../src/domain/absorb/registrant.js';
import { detailsFromAccount } from '../../../../src/domain/contact-edits.js';
import { approveHeldChanges } from '../../../../src/domain/held-changes.js';
import { newContact } from '../../../../src/domain/new-records.js';
import { diagnose } from '../../../../src/domain/plan/diagnose.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import { accountNamed, ANNA, BO, kinds, settled } from '../../../support/situations/examples.js';
import { contactObject, discovered, editInRegister } from '../../../support/situations/register.js';

describe('a registrant', () => {
  const contactsAfter = (email: string, hasEntity: boolean) => {
    const { organisation } = settled('CONCEPT');
    organisation.seen!.registrant = { name: 'Bo de Wit', email };
    if (!hasEntity) organisation.entity = null;
    addRegistrant(organisation);
    return organisation.contacts.slice(1);
  };

  test('becomes a contact whom nobody vouches for', () => {
    const pending = { voornaam: 'Bo', tussenvoegsel: 'de', achternaam: 'Wit', email: BO };
    expect(contactsAfter(BO, false)).toMatchObject([{ pending, approved: { address: BO }, vouched: false }]);
  });

  test.each([
    [[], [BO]],
    [[ANNA], [ANNA]],
  ])('is added at adoption only where there are no contacts: %j', (before, after) => {
    const object = { registrant: { name: null, email: BO } };
    const { situation, organisation } = discovered(
      before.map((email) => contactObject(email)),
      { adopted: false, object },
    );
    adopt(situation);
    expect(organisation.contacts.map(({ approved }) => approved?.address)).toEqual(after);
  });

  test('does not, if they are one already or the organisation was here before', () => {
    expect([contactsAfter(ANNA.toUpperCase(), false), contactsAfter(BO, true)]).toEqual([[], []]);
  });
});

describe('a contact with only a username', () => {
  test('keeps it, and gets nothing for it', () => {
    const { situation, organisation } = settled();
    editInRegister(organisation, ({ contacts }) => {
      const fields = { ...contacts[0].fields, voornaam: null, email: null };
      contacts.push({ ...contacts[0], id: 'card', username: 'jan', fields });
    });
    approveHeldChanges(organisation);
    editInRegister(organisation);
    expect(diagnose(situation)).toMatchObject([{ code: 'UNPROVEN_USERNAME', subject: 'card' }]);
    expect(kinds(plan(situation)).filter((kind) => kind !== 'LINK_ORGANISATION')).toEqual([]);
  });

  const jan = accountNamed('jan', { displayName: 'Jan Smit', email: 'Jan@Bergen.example' });
  test.each([
    [{}, jan, null, { voornaam: 'Jan', achternaam: 'Smit', email: 'jan@bergen.example' }],
    [{ achternaam: 'Wit' }, jan, BO, { email: BO }],
    [{}, accountNamed(BO), null, { email: BO }],
    [{}, accountNamed('jan'), null, {}],
    [{ email: 'geen adres' }, jan, null, {}],
  ])('with %j takes from the account that is named only what it lacks', (pending, account, address, details) =>
    expect(detailsFromAccount({ ...newContact('card'), pending }, account, address)).toStrictEqual(details),
  );
});
