/** Finds what a workbook does not show. The XLSX library reads values only. */
import { Parser } from 'saxen';
import type { HiddenCells } from './types.js';
import type { WorkbookParts } from './xlsx-bounds.js';

/** A row or column that was dragged shut is not marked as hidden. These are in points, and in characters. */
const LEAST_VISIBLE_HEIGHT = 2;
const LEAST_VISIBLE_WIDTH = 0.5;

type Attributes = Record<string, string | undefined>;

export interface SheetPart {
  hidden: boolean;
  xml: Uint8Array | undefined;
}

/** In the workbook's order, which is also the library's. */
export function sheetParts(parts: WorkbookParts): SheetPart[] {
  const paths = new Map<string | undefined, string>();
  readTags(parts['xl/_rels/workbook.xml.rels'], {
    Relationship: ({ Id, Target = '' }) => paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const sheets: SheetPart[] = [];
  readTags(parts['xl/workbook.xml'], {
    sheet: ({ name, id, state = 'visible' }) =>
      name && sheets.push({ hidden: state !== 'visible', xml: parts[paths.get(id) ?? ''] }),
  });
  return sheets;
}

/** A filter and a collapsed group mark their rows as hidden too. */
export function hiddenCells({ xml }: SheetPart): HiddenCells {
  const rows = new Set<number>();
  const spans: [number, number][] = [];
  let awaitsNumber = false;
  readTags(xml, {
    col: ({ min, max, hidden, width }) => {
      if (isTrue(hidden) || isBelow(width, LEAST_VISIBLE_WIDTH)) spans.push([Number(min), Number(max)]);
    },
    row: ({ r, hidden, ht }) => {
      const isHidden = isTrue(hidden) || isBelow(ht, LEAST_VISIBLE_HEIGHT);
      if (isHidden && r) rows.add(Number(r));
      awaitsNumber = isHidden && !r;
    },
    // A row may leave its number to its cells.
    c: ({ r = '' }) => awaitsNumber && rows.add(Number(r.replace(/^[A-Z]+/, ''))),
  });
  return { rows, hasColumn: (index) => spans.some(([min, max]) => min <= index + 1 && index + 1 <= max) };
}

const isTrue = (flag: string | undefined) => flag === '1' || flag === 'true';
const isBelow = (size: string | undefined, least: number) => Number.parseFloat(size ?? '') < least;
const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

function readTags(xml: Uint8Array | undefined, readers: Record<string, (attributes: Attributes) => unknown>): void {
  if (!xml) return;
  const byName = new Map(Object.entries(readers));
  const parser = new Parser().on('openTag', (name, attributes, decode) => {
    byName.get(withoutPrefix(name))?.(
      Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [withoutPrefix(key), decode(value)])),
    );
  });
  parser.parse(new TextDecoder().decode(xml));
}
