import type { OrganisationFields } from '../../domain/catalogue.js';
import { userError, type UserError } from '../../domain/errors.js';
import { patched } from '../../domain/patches.js';
import type { RawDetails } from '../input/raw-input.js';
import { bytesIn, dataUrlOf, imageTypeOf, isDamaged } from './images.js';

export type RawUpdate = RawDetails & { logo?: string | null };

const MISTAKES = {
  twice: {
    en: 'Give logo or extra.logo, not both.',
    nl: 'Geef logo of extra.logo op, niet allebei.',
  },
  noImage: {
    en: 'logo must be a PNG, JPEG, GIF, WebP, AVIF or SVG image, as a data URL. Null removes the logo.',
    nl: 'Het logo moet een PNG-, JPEG-, GIF-, WebP-, AVIF- of SVG-afbeelding zijn, als data-URL.',
  },
  damaged: {
    en: 'logo is damaged: its data is not valid base64.',
    nl: 'Het logo is beschadigd: de gegevens zijn geen geldige base64.',
  },
};

/** The `logo` of a change. It is stored as `extra.logo`, which takes any text. */
export class LogoInput {
  private readonly stored?: string | null;
  private readonly mistake?: keyof typeof MISTAKES;

  constructor({ logo, extra }: RawUpdate) {
    if (logo === undefined) return;
    const type = logo && imageTypeOf(logo);
    if (extra?.logo !== undefined) this.mistake = 'twice';
    else if (logo === null) this.stored = null;
    else if (!type) this.mistake = 'noImage';
    else if (isDamaged(logo)) this.mistake = 'damaged';
    // Others read the register too: they get the true type, in a form that no clean-up of text can change.
    else this.stored = dataUrlOf(type, bytesIn(logo));
  }

  addedTo(patch: Partial<OrganisationFields>): Partial<OrganisationFields> {
    return this.stored === undefined ? patch : patched(patch, { extra: { logo: this.stored } });
  }

  /** Adds its own mistake to those of the patch, and moves the register's objections to the field that was sent. */
  withOwn(errors: UserError[]): UserError[] {
    if (this.mistake) return [...errors, userError('INVALID', ['logo'], MISTAKES[this.mistake])];
    if (this.stored === undefined) return errors;
    return errors.map((error) => (error.field?.join('.') === 'extra.logo' ? { ...error, field: ['logo'] } : error));
  }
}
