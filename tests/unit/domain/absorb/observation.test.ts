import { expect, test } from '@jest/globals';
import { isComplete, noting } from '../../../../src/domain/absorb/observation.js';

test('a reading is complete with all three parts, also where one says that nothing is there', () => {
  const reading = { object: null, contacts: { found: [], goneIds: [] }, entity: null };
  expect(isComplete(reading)).toBe(true);
  for (const part of Object.keys(reading)) expect(isComplete({ ...reading, [part]: undefined })).toBe(false);
});

test("what is found in the register is audited as the system's, with its source", () => {
  expect(noting('bergen', (note) => note('contact.updated', 'anna', { fields: ['functie'] }))).toEqual([
    {
      actor: 'system',
      action: 'contact.updated',
      organisationId: 'bergen',
      subject: 'anna',
      details: { fields: ['functie'], source: 'register' },
    },
  ]);
});
