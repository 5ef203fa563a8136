import { expect, test } from '@jest/globals';
import { rejectIfAny, RegisterLimit, Rejection, UpstreamError, userError } from '../../../src/domain/errors.js';

test('all mistakes come back at once, each with its field', () => {
  const mistakes = [
    userError('INVALID', ['naam'], { en: 'Give a name.', nl: 'Vul een naam in.' }),
    userError('DUPLICATE', null, { en: 'It exists.', nl: 'Dit bestaat al.' }),
  ];
  expect(() => rejectIfAny(mistakes)).toThrow('Give a name. It exists.');
  expect(new Rejection(mistakes).userErrors[0]).toEqual({
    code: 'INVALID',
    field: ['naam'],
    message: 'Give a name.',
    dutch: 'Vul een naam in.',
  });
});

test('without mistakes nothing is rejected', () => expect(() => rejectIfAny([])).not.toThrow());

test('a caller sees any upstream failure as UPSTREAM_UNAVAILABLE', () => {
  const error = new UpstreamError('busy', 'Slow down.', 5);
  expect(error).toMatchObject({ code: 'UPSTREAM_UNAVAILABLE', message: 'Slow down.', retryAfterMs: 5 });
});

test('an upstream failure has Dutch only where it is given', () => {
  expect(new UpstreamError('fault', 'No.').dutch).toBeNull();
  expect(new UpstreamError('fault', { en: 'No.', nl: 'Nee.' })).toMatchObject({ message: 'No.', dutch: 'Nee.' });
  expect(new RegisterLimit(5).dutch).toMatch(/^Het register kan nu niet alles verwerken.* niets te doen.$/);
});
