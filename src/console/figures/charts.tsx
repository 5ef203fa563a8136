/** A chart is a picture of the table beside it, so a screen reader skips it. */
import { number } from '../words/format.js';

interface Part {
  label: string;
  value: number;
}

const largest = (values: number[]) => Math.max(1, ...values);
const sum = (parts: Part[]) => parts.reduce((total, { value }) => total + value, 0);

export function ColumnChart({ columns }: { columns: Part[] }) {
  const top = largest(columns.map(({ value }) => value));
  return (
    <div className="column-chart" aria-hidden>
      {columns.map(({ label, value }, index) => (
        <div key={index}>
          <span className="chart-value">{number(value)}</span>
          <span className="column" style={{ blockSize: `${(value / top) * 10}rem` }} />
          <span className="chart-label">{label}</span>
        </div>
      ))}
    </div>
  );
}

/** Each bar has the same parts. They differ in pattern as well as in colour. */
export function BarChart({ bars }: { bars: { label: string; parts: Part[] }[] }) {
  const longest = largest(bars.map(({ parts }) => sum(parts)));
  const legend = bars[0]?.parts ?? [];
  return (
    <div className="bar-chart" aria-hidden>
      {bars.map(({ label, parts }) => (
        <div key={label}>
          <span>{label}</span>
          <span className="bar">
            {parts.map(
              ({ value }, index) =>
                value > 0 && (
                  <span key={index} data-series={index} style={{ inlineSize: `${(value / longest) * 85}%` }} />
                ),
            )}
            <span className="chart-value">{number(sum(parts))}</span>
          </span>
        </div>
      ))}
      <p className="legend">
        {legend.map(({ label }, index) => (
          <span key={label}>
            <span data-series={index} /> {label}
          </span>
        ))}
      </p>
    </div>
  );
}
