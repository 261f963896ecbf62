// How each file was read, with a field for each thing that a reader can correct.

import type { Reading } from '../engine/protocol.js';
import type { Input } from '../engine/read.js';
import type { Column, Corrections, FileReport, Known, Unit } from '../types.js';
import { type Html, html } from '../widget/html.js';
import { items } from '../widget/prose.js';

type Options = [value: string, label: string][];

const AUTOMATIC: Options[number] = ['', 'As the file shows'];
const FORMATS: [field: 'dates' | 'decimal', label: string, Options][] = [
  ['dates', 'Dates', [AUTOMATIC, ['day-first', 'Day first: 31/12'], ['month-first', 'Month first: 12/31']]],
  ['decimal', 'Decimals', [AUTOMATIC, ['point', 'Point: 1,234.5'], ['comma', 'Comma: 1.234,5']]],
];

/** `corrections` with the one that `select` now asks for. A new series forgets the old one's unit. */
export function correct(corrections: Corrections, { dataset, value }: HTMLSelectElement): Corrections {
  const { field = '', column } = dataset;
  if (column === undefined) return { ...corrections, [field]: value || undefined };
  const own =
    field === 'series' ? { series: value } : { ...corrections.columns?.[column], unit: (value || undefined) as Unit };
  return { ...corrections, columns: { ...corrections.columns, [column]: own } };
}

function optionList(options: Options, chosen: string | undefined): Html[] {
  return options.map(
    ([value, label]) => html`<option value="${value}"${value === chosen && ' selected'}>${label}</option>`,
  );
}

function columnRow(file: string, id: string, column: Column, known: Known[], corrections: Corrections): Html {
  const select = (field: string, options: Options, chosen: string | undefined): Html =>
    html`<select id="${id}-${field}" data-file="${file}" data-column="${column.label}" data-field="${field}"
      aria-label="The ${field} of ${column.label} in ${file}">${optionList(options, chosen)}</select>`;
  const series: Options = [['none', 'Not used'], ...known.map(({ name, label }): Options[number] => [name, label])];
  const units = known.find(({ name }) => name === column.series)?.units ?? [];
  const given = corrections.columns?.[column.label]?.unit;
  const found =
    given || !column.unit ? 'As the file shows' : `${column.assumed ? 'Assumed' : 'Stated'}: ${column.unit}`;
  return html`<li><span><b>${column.label}</b> ${column.example}</span>
    ${select('series', series, column.series ?? 'none')}
    ${units.length > 0 && select('unit', [['', found], ...units.map((unit): Options[number] => [unit, unit])], given)}</li>`;
}

function fileSection(
  { name, columns, error }: FileReport,
  id: string,
  notes: string[],
  known: Known[],
  corrections: Corrections,
): Html {
  const rows = (isUsed: boolean): Html[] =>
    columns.flatMap((column, place) =>
      (column.series !== null) === isUsed ? [columnRow(name, `${id}-${place}`, column, known, corrections)] : [],
    );
  const [used, unused] = [rows(true), rows(false)];
  const formats = FORMATS.map(
    ([field, label, options]) => html`<label>${label} <select id="${id}-${field}" data-file="${name}"
      data-field="${field}">${optionList(options, corrections[field])}</select></label>`,
  );
  const others = unused.length > 0 ? `Formats, and columns not used: ${unused.length}` : 'Formats';
  return html`<section class="file">
    <div><h2>${name}</h2> <button type="button" data-file="${name}" aria-label="Remove ${name}">Remove</button></div>
    ${error && html`<p class="fault">Not used: ${error}</p>`}
    <ul class="columns">${used}</ul>
    <ul class="assumed">${items(notes)}</ul>
    <details id="${id}"${(error || (unused.length > 0 && unused.length < 4)) && ' open'}><summary>${others}</summary>
      <ul class="columns">${unused}</ul>
      <p class="formats">${formats}</p>
    </details>
  </section>`;
}

export function report({ data, files, known }: Reading, inputs: Input[]): Html {
  const isOf = (name: string, note: string): boolean => note.startsWith(`${name}: `);
  const sections = files.map((file, place) => {
    const notes = data.notes.filter((note) => isOf(file.name, note)).map((note) => note.slice(file.name.length + 2));
    return fileSection(file, `file-${place}`, notes, known, inputs[place]?.corrections ?? {});
  });
  const general = data.notes.filter((note) => !files.some(({ name }) => isOf(name, note)));
  return html`${sections}${general.map((note) => html`<p class="fault">${note}</p>`)}`;
}
