import { rejection, userError, type UserError } from '../../domain/errors.js';

/** A change that cannot be undone is made only as its dry run showed it. */

export const lacksFingerprint = (dryRun: boolean, approve: string | null | undefined): UserError[] =>
  dryRun || approve
    ? []
    : [
        userError('INVALID', ['approve'], {
          en: 'Read a dry run first, and pass its fingerprint as approve.',
          nl: 'Bekijk eerst wat er gaat gebeuren, en bevestig dat.',
        }),
      ];

export function requireFingerprint(current: string, approve: string | null | undefined): void {
  if (!approve || approve === current) return;
  throw rejection('CONFLICT', ['approve'], {
    en: 'Something has changed since the dry run of this fingerprint. Read a new one.',
    nl: 'Er is iets veranderd sinds u het overzicht hebt bekeken. Bekijk het overzicht opnieuw.',
  });
}
