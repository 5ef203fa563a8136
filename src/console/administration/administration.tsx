import { lazy, Suspense } from 'react';
import { useLocation } from 'wouter';
import { Attention } from '../attention/attention.js';
import { History } from '../history/history.js';
import { Keys } from '../keys/keys.js';
import { NotFound } from '../shell/refusals.js';
import { Export } from '../transfer/export.js';
import { Loading } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { Tabs } from '../ui/tabs.js';
import { Webhooks } from '../webhooks/webhooks.js';
import { say } from '../words/language.js';
import { Deleted } from './deleted.js';
import { Erase } from './erase.js';
import { Merge } from './merge.js';

/** The file readers are larger than all the rest, and few people need them. */
const Import = lazy(async () => ({ default: (await import('../transfer/import.js')).Import }));

const VIEWS = [
  { to: '/admin', label: say('Vraagt aandacht', 'Needs attention'), content: <Attention /> },
  { to: '/admin/merge', label: say('Samenvoegen', 'Merge'), content: <Merge /> },
  { to: '/admin/import', label: say('Importeren', 'Import'), content: <Import /> },
  { to: '/admin/export', label: say('Exporteren', 'Export'), content: <Export /> },
  { to: '/admin/deleted', label: say('Terugzetten', 'Restore'), content: <Deleted /> },
  { to: '/admin/erase', label: say('Persoon wissen', 'Erase a person'), content: <Erase /> },
  { to: '/admin/keys', label: say('API-sleutels', 'API keys'), content: <Keys /> },
  { to: '/admin/webhooks', label: say('Webhooks', 'Webhooks'), content: <Webhooks /> },
  { to: '/admin/audit', label: say('Logboek', 'Audit trail'), content: <History /> },
];

export function Administration() {
  const [path] = useLocation();
  const view = VIEWS.find(({ to }) => to === path.replace(/\/$/, ''));
  if (!view) return <NotFound />;
  return (
    <div className="with-menu">
      <Tabs
        label={say('Beheer', 'Administration')}
        className="side-menu"
        tabs={VIEWS.map(({ to, label }) => ({ to, label, exact: true }))}
      />
      <Page title={view.label}>
        <Suspense key={view.to} fallback={<Loading />}>
          {view.content}
        </Suspense>
      </Page>
    </div>
  );
}
