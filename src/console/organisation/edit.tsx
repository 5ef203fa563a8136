import { useState } from 'react';
import { useLocation } from 'wouter';
import { client } from '../api/gateway.js';
import { organisationPath } from '../api/paths.js';
import { Logo, nameOf } from '../directory/organisation-name.js';
import { Checkbox } from '../forms/choices.js';
import { FieldGroup, FileField, TextField } from '../forms/fields.js';
import { Cancel, Form } from '../forms/form.js';
import { blanksAsNull, textsOf } from '../forms/input.js';
import { Mistaken, useForm } from '../forms/use-form.js';
import { accepted } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { FIELDS } from '../words/labels.js';
import { say } from '../words/language.js';
import { AddressFields, DETAILS, IdentityFields } from './detail-fields.js';
import type { Organisation } from './organisation-page.js';

/** As base64 it has to fit in a request of 1 MB, beside the other details. */
const MAX_LOGO_KB = 700;
const IMAGE_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/avif', 'image/svg+xml'];

export function Edit({ organisation }: { organisation: Organisation }) {
  const [, navigate] = useLocation();
  const [logoMistake, setLogoMistake] = useState<string>();
  const back = organisationPath(organisation.id);
  const form = useForm({
    name: `edit ${organisation.id}`,
    initial: { ...textsOf(DETAILS, organisation), logo: '', removesLogo: false },
    async submit(_values, { changed: { logo, removesLogo, ...details } }) {
      if (logoMistake) throw new Mistaken([{ field: 'logo', message: logoMistake }]);
      const input = { ...blanksAsNull(details), ...(logo ? { logo } : removesLogo && { logo: null }) };
      const result = await client.updateOrganisation({ id: organisation.id, input });
      navigate(back);
      return accepted(say('De gegevens zijn opgeslagen.', 'The details have been saved.'), result);
    },
  });
  const { value: logo, error, onChange: setLogo } = form.field('logo');

  function choose(file?: File) {
    const mistake = file && mistakeIn(file);
    setLogoMistake(mistake);
    if (!file || mistake) return setLogo('');
    const reader = new FileReader();
    reader.onload = () => setLogo(reader.result as string);
    reader.readAsDataURL(file);
  }

  return (
    <Page narrow title={say('Gegevens wijzigen', 'Change details')} back={{ to: back, label: nameOf(organisation) }}>
      <Form form={form} submitLabel={say('Opslaan', 'Save')} cancel={<Cancel form={form} to={back} />}>
        <FieldGroup title={say('De organisatie', 'The organisation')}>
          <TextField {...form.field('naam')} label={FIELDS.naam} required />
          <IdentityFields
            field={form.field}
            hasCbsCode={organisation.type !== 'LEVERANCIER' || !!organisation.cbsCode}
          />
          <TextField {...form.field('plaats')} label={FIELDS.plaats} optional />
          <AddressFields field={form.field} />
        </FieldGroup>
        <FieldGroup title={FIELDS.logo}>
          {logo ? (
            <img className="logo large" src={logo} alt={say('Het nieuwe logo', 'The new logo')} />
          ) : (
            organisation.logoUrl && (
              <div className="line">
                <Logo of={organisation} />
                <Checkbox {...form.field('removesLogo')} label={say('Dit logo verwijderen', 'Remove this logo')} />
              </div>
            )
          )}
          <FileField
            name="logo"
            label={say('Nieuw logo', 'New logo')}
            hint={say(
              `PNG, JPEG, SVG of WebP, tot ${MAX_LOGO_KB} kB`,
              `PNG, JPEG, SVG or WebP, up to ${MAX_LOGO_KB} kB`,
            )}
            error={logoMistake ?? error}
            accept={IMAGE_TYPES.join()}
            onChoose={choose}
            optional
          />
        </FieldGroup>
      </Form>
    </Page>
  );
}

function mistakeIn({ type, size }: File): string | undefined {
  if (!IMAGE_TYPES.includes(type))
    return say('Kies een afbeelding, zoals een PNG- of JPEG-bestand.', 'Choose an image, such as a PNG or JPEG file.');
  if (size <= MAX_LOGO_KB * 1000) return undefined;
  return say(
    `Dit bestand is groter dan ${MAX_LOGO_KB} kB. Kies een kleiner logo.`,
    `This file is over ${MAX_LOGO_KB} kB. Choose a smaller logo.`,
  );
}
