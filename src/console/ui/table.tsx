import type { Key, ReactNode } from 'react';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  kind?: 'number' | 'actions';
}

interface TableProps<Row> {
  caption: string;
  rows: readonly Row[];
  keyOf?: (row: Row) => Key;
  /** The first one names its row. */
  columns: (Column<Row> | false)[];
}

/** On a narrow screen each row becomes a block, with the headers beside the values. */
export function Table<Row>({ caption, rows, keyOf, columns }: TableProps<Row>) {
  const shown = columns.filter((column) => !!column);
  return (
    <table className="utrecht-table">
      <caption className="visually-hidden">{caption}</caption>
      <thead className="utrecht-table__header">
        <tr>
          {shown.map(({ header, kind }) => (
            <th key={header} scope="col" className="utrecht-table__header-cell" data-kind={kind}>
              <span className={kind === 'actions' ? 'visually-hidden' : undefined}>{header}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="utrecht-table__body">
        {rows.map((row, rowIndex) => (
          <tr key={keyOf?.(row) ?? rowIndex} className="utrecht-table__row">
            {shown.map(({ header, cell, kind }, index) =>
              index === 0 ? (
                <th key={header} scope="row" className="utrecht-table__cell">
                  {cell(row)}
                </th>
              ) : (
                <td key={header} className="utrecht-table__cell" data-header={header} data-kind={kind}>
                  {cell(row)}
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
