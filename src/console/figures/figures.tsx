import {
  StatisticsDocument,
  type OrganisationStatus,
  type OrganisationType,
  type StatisticsQuery,
} from '../../client/index.js';
import { useData } from '../api/data.js';
import { Loaded } from '../ui/loaded.js';
import { Page, Section } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { counted, month, number, shortMonth } from '../words/format.js';
import { FIELDS, keysOf, STATUSES, TYPES } from '../words/labels.js';
import { say } from '../words/language.js';
import { BarChart, ColumnChart } from './charts.js';

type Statistics = StatisticsQuery['statistics'];

const MONTHS_IN_CHART = 12;

export function Figures() {
  const query = useData(StatisticsDocument, {});
  return (
    <Page title={say('Cijfers', 'Figures')}>
      <Loaded query={query}>
        {({ statistics }) => (
          <>
            <Headlines of={statistics} />
            <ByMonth counts={statistics.registrationsByMonth ?? []} />
            <ByType of={statistics} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

const countOf = ({ organisations }: Statistics, status: OrganisationStatus, type?: OrganisationType | null) =>
  organisations
    .filter((one) => one.status === status && (type === undefined || one.type === type))
    .reduce((total, { count }) => total + count, 0);

function duration(hours: number): string {
  if (hours < 1) return counted(Math.round(hours * 60), ['minuut', 'minuten'], ['minute', 'minutes']);
  if (hours < 48) return counted(Math.round(hours), ['uur', 'uur'], ['hour', 'hours']);
  return counted(Math.round(hours / 24), ['dag', 'dagen'], ['day', 'days']);
}

function Headlines({ of }: { of: Statistics }) {
  const { medianHoursToDecision: median, accounts } = of;
  const [disabled, unused] = [number(accounts?.disabled ?? 0), number(accounts?.neverSignedIn ?? 0)];
  const headlines = [
    [number(countOf(of, 'ACTIEF')), say('actieve organisaties', 'active organisations')],
    [number(countOf(of, 'CONCEPT')), say('wachten op goedkeuring', 'awaiting approval')],
    [
      median === null ? '–' : duration(median),
      say('tot een besluit', 'until a decision'),
      say('de helft gaat sneller', 'half are quicker'),
    ],
    [
      number(accounts?.enabled ?? 0),
      say('accounts met toegang', 'accounts with access'),
      say(`${disabled} uitgeschakeld, ${unused} nooit gebruikt`, `${disabled} disabled, ${unused} never used`),
    ],
  ];
  return (
    <ul className="tiles small">
      {headlines.map(([value, label, note]) => (
        <li key={label} className="card figure">
          <strong>{value}</strong> <span>{label}</span> {note && <span className="quiet">{note}</span>}
        </li>
      ))}
    </ul>
  );
}

function ByMonth({ counts }: { counts: NonNullable<Statistics['registrationsByMonth']> }) {
  const title = say('Aanmeldingen per maand', 'Registrations by month');
  const now = new Date();
  const months = Array.from({ length: MONTHS_IN_CHART }, (_, index) => {
    const start = new Date(
      Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1 + index - MONTHS_IN_CHART),
    ).toISOString();
    return { start, count: counts.find(({ month }) => start.startsWith(month))?.count ?? 0 };
  });
  return (
    <Section look="card" title={title}>
      <p className="quiet">{say('De laatste twaalf maanden', 'The last twelve months')}</p>
      <ColumnChart columns={months.map(({ start, count }) => ({ label: shortMonth(start), value: count }))} />
      <details>
        <summary>{say('Toon als tabel', 'Show as a table')}</summary>
        <Table
          caption={title}
          rows={months}
          columns={[
            { header: say('Maand', 'Month'), cell: ({ start }) => month(start) },
            { header: say('Aanmeldingen', 'Registrations'), kind: 'number', cell: ({ count }) => number(count) },
          ]}
        />
      </details>
    </Section>
  );
}

function ByType({ of }: { of: Statistics }) {
  const title = say('Organisaties per soort', 'Organisations by type');
  const types = [...keysOf(TYPES), ...(of.organisations.some(({ type }) => !type) ? [null] : [])];
  const labelOf = (type: OrganisationType | null) => (type ? TYPES[type] : say('Onbekend', 'Unknown'));
  const statuses = keysOf(STATUSES);
  return (
    <Section look="card" title={title}>
      <BarChart
        bars={types.map((type) => ({
          label: labelOf(type),
          parts: statuses.map((status) => ({ label: STATUSES[status], value: countOf(of, status, type) })),
        }))}
      />
      <details>
        <summary>{say('Toon als tabel', 'Show as a table')}</summary>
        <Table
          caption={title}
          rows={types}
          columns={[
            { header: FIELDS.type, cell: labelOf },
            ...statuses.map((status) => ({
              header: STATUSES[status],
              kind: 'number' as const,
              cell: (type: OrganisationType | null) => number(countOf(of, status, type)),
            })),
          ]}
        />
      </details>
    </Section>
  );
}
