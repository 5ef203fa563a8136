import { useLocation } from 'wouter';
import { Link } from './link.js';

interface Tab {
  to: string;
  label: string;
  /** Not current for the paths below its own. */
  exact?: boolean;
}

interface TabsProps {
  label: string;
  className?: string;
  tabs: (Tab | false | null)[];
}

export function Tabs({ label, className = 'tabs', tabs }: TabsProps) {
  const [path] = useLocation();
  const isCurrent = ({ to, exact }: Tab) => path === decodeURI(to) || (!exact && path.startsWith(`${decodeURI(to)}/`));
  const shown = tabs.filter((tab) => !!tab);
  if (shown.length < 2) return null;
  return (
    <nav aria-label={label} className={className}>
      <ul>
        {shown.map((tab) => (
          <li key={tab.to}>
            <Link to={tab.to} className="tab" aria-current={isCurrent(tab) ? 'page' : undefined}>
              {tab.label}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
