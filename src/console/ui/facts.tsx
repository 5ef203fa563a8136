import type { ReactNode } from 'react';

export type Fact = [label: string, value: ReactNode];

/** Leaves out what has no value. */
export const Facts = ({ facts }: { facts: Fact[] }) => (
  <dl className="facts">
    {facts.map(
      ([label, value]) =>
        !!value && (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ),
    )}
  </dl>
);
