/** How to read the file: the command's flags, as a form. */
import { CONTROL_LABELS, MAPPABLE_FIELDS, type Outline, type ReadOptions } from '../../transfer/index.js';
import { Checkbox } from '../forms/choices.js';
import { SelectField } from '../forms/fields.js';
import type { FormState } from '../forms/use-form.js';
import { FIELDS, inSentence, keyIn, labelIn, STATUSES, TYPES } from '../words/labels.js';
import { language, say } from '../words/language.js';

/** `map` holds pairs of `COLUMN=FIELD`. */
export const NO_CHOICES = {
  type: '',
  status: '',
  sheet: '',
  encoding: '',
  hidden: '',
  map: [] as string[],
  force: false,
};

export type Choices = typeof NO_CHOICES;

const HIDDEN = { skip: say('Overslaan', 'Leave them out'), include: say('Ook inlezen', 'Read them too') };
const ENCODINGS = {
  'utf-8': 'UTF-8',
  'windows-1252': 'Windows-1252',
  'iso-8859-15': 'ISO 8859-15',
  macintosh: 'Mac Roman',
  cp850: 'DOS (CP850)',
};
const NOT_CHOSEN = { '': say('Niet gekozen', 'Not chosen') };
const AUTOMATIC = { '': say('Automatisch', 'Automatic') };

export function readOptionsOf({ type, status, sheet, encoding, hidden, map }: Choices): ReadOptions {
  const hiddenCells = keyIn(HIDDEN, hidden);
  return {
    type: keyIn(TYPES, type),
    status: keyIn(STATUSES, status),
    sheet: sheet || undefined,
    encoding: encoding || undefined,
    hiddenRows: hiddenCells,
    hiddenColumns: hiddenCells,
    map,
    language,
  };
}

export function fieldLabel(field: string): string {
  const own = labelIn({ ...FIELDS, id: 'Id' }, field.replace(/^contact\./, ''));
  return field.startsWith('contact.') ? say(`Contactpersoon: ${inSentence(own)}`, `Contact: ${inSentence(own)}`) : own;
}

export function ImportChoices({ form, outline }: { form: FormState<Choices>; outline?: Outline }) {
  const { sheets = [], headers = [] } = outline ?? {};
  return (
    <>
      {sheets.length > 1 && (
        <SelectField
          {...form.field('sheet')}
          label={CONTROL_LABELS.sheet[language]}
          options={{ ...AUTOMATIC, ...Object.fromEntries(sheets.map((sheet) => [sheet, sheet])) }}
        />
      )}
      <div className="pair">
        <SelectField
          {...form.field('type')}
          label={CONTROL_LABELS.type[language]}
          options={{ ...NOT_CHOSEN, ...TYPES }}
        />
        <SelectField
          {...form.field('status')}
          label={say('Status voor rijen zonder status', 'Status for rows without one')}
          options={{ ...NOT_CHOSEN, ...STATUSES }}
        />
      </div>
      {headers.length > 0 && (
        <ColumnMap headers={headers} map={form.values.map} onChange={form.field('map').onChange} />
      )}
      <details>
        <summary>{say('Meer opties', 'More options')}</summary>
        <SelectField
          {...form.field('encoding')}
          label={CONTROL_LABELS.encoding[language]}
          options={{ ...AUTOMATIC, ...ENCODINGS }}
        />
        <SelectField
          {...form.field('hidden')}
          label={CONTROL_LABELS.hidden[language]}
          options={{ ...NOT_CHOSEN, ...HIDDEN }}
        />
        <Checkbox
          {...form.field('force')}
          label={CONTROL_LABELS.force[language]}
          hint={say(
            'Een oude export kan zo toegang teruggeven die intussen is ingetrokken.',
            'An old export can then give back access that was taken away since.',
          )}
        />
      </details>
    </>
  );
}

function ColumnMap({
  headers,
  map,
  onChange,
}: {
  headers: string[];
  map: string[];
  onChange: (map: string[]) => void;
}) {
  const options = {
    ...AUTOMATIC,
    '-': say('Overslaan', 'Leave out'),
    ...Object.fromEntries(MAPPABLE_FIELDS.map((field) => [field, fieldLabel(field)])),
  };
  const chosen = new Map(
    map.map((pair) => [pair.slice(0, pair.lastIndexOf('=')), pair.slice(pair.lastIndexOf('=') + 1)]),
  );
  const choose = (header: string, field: string) =>
    onChange([...new Map(chosen).set(header, field)].flatMap((pair) => (pair[1] ? pair.join('=') : [])));
  return (
    <details>
      <summary>{CONTROL_LABELS.map[language]}</summary>
      <div className="pair">
        {headers.map((header) => (
          <SelectField
            key={header}
            name={`column ${header}`}
            label={say(`Kolom "${header}"`, `Column "${header}"`)}
            options={options}
            value={chosen.get(header) ?? ''}
            onChange={(field) => choose(header, field)}
          />
        ))}
      </div>
    </details>
  );
}
