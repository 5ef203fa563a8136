import { expect, test } from '@jest/globals';
import { certificateProblem } from '../../src/datasources/certificates.js';

test('a refused certificate is found among the causes of an error', () => {
  const cause = new Error('between', { cause: { code: 'CERT_NOT_YET_VALID' } });
  expect(certificateProblem(new Error('outer', { cause }))).toBe('not valid yet');
});

test.each([null, undefined, 'CERT_HAS_EXPIRED', new Error('plain'), { code: 'ECONNREFUSED' }, { code: 'constructor' }])(
  '%p is no refused certificate',
  (error) => expect(certificateProblem(error)).toBeNull(),
);
