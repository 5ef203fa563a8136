import type { ExportFormat, ExportSelection } from '../../transfer/index.js';
import { client } from '../api/gateway.js';
import { nameOf } from '../directory/organisation-name.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { Radios } from '../forms/choices.js';
import { SelectField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { useForm } from '../forms/use-form.js';
import type { NamedFragment } from '../generated/operations.js';
import { download } from '../ui/download.js';
import { organisationCount } from '../words/format.js';
import { FIELDS, keyIn, STATUSES, TYPES } from '../words/labels.js';
import { say } from '../words/language.js';

const FORMAT = {
  label: say('Soort bestand', 'Kind of file'),
  hint: say('Het bestand bevat persoonsgegevens. Bewaar het veilig.', 'The file holds personal data. Keep it safe.'),
  options: { xlsx: 'Excel', csv: 'CSV', json: 'JSON' } satisfies Record<ExportFormat, string>,
};
const FIRST_FORMAT = 'xlsx' as ExportFormat;
const DOWNLOAD = say('Downloaden', 'Download');

async function exportAs(format: ExportFormat, selection: ExportSelection, name: string) {
  const { exportBytes, fetchForExport } = await import('../../transfer/index.js');
  const organisations = await fetchForExport(client, selection);
  const today = new Date().toLocaleDateString('sv');
  download(`${name.slice(0, 80)} ${today}.${format}`, await exportBytes(format, organisations));
  const count = organisationCount(organisations.length);
  return { text: say(`Het bestand is gedownload, met ${count}.`, `The file has been downloaded, with ${count}.`) };
}

export function Export() {
  const form = useForm({
    name: 'export',
    initial: { format: FIRST_FORMAT, type: '', status: '' },
    submit(values) {
      const [type, status] = [keyIn(TYPES, values.type), keyIn(STATUSES, values.status)];
      return exportAs(
        values.format,
        { filter: { type: type && [type], status: status && [status] } },
        say('organisaties', 'organisations'),
      );
    },
  });
  const all = { '': say('Alle', 'All') };
  return (
    <>
      <p className="lead">
        {say(
          'Organisaties met hun contactpersonen. U kunt het bestand bewerken en weer importeren.',
          'Organisations with their contacts. You can edit the file and import it again.',
        )}
      </p>
      <div className="card">
        <Form form={form} submitLabel={DOWNLOAD}>
          <SelectField {...form.field('type')} label={FIELDS.type} options={{ ...all, ...TYPES }} />
          <SelectField {...form.field('status')} label={FIELDS.status} options={{ ...all, ...STATUSES }} />
          <Radios {...form.field('format')} {...FORMAT} />
        </Form>
      </div>
    </>
  );
}

export const ExportOrganisation = ({ organisation }: { organisation: NamedFragment }) => (
  <ActionDialog
    name={`export ${organisation.id}`}
    label={say('Exporteren', 'Export')}
    confirm={DOWNLOAD}
    title={say(`${nameOf(organisation)} exporteren`, `Export ${nameOf(organisation)}`)}
    initial={{ format: FIRST_FORMAT }}
    submit={({ format }) => exportAs(format, { id: organisation.id }, nameOf(organisation))}
  >
    {(form) => <Radios {...form.field('format')} {...FORMAT} />}
  </ActionDialog>
);
