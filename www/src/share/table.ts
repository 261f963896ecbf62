// A figure's numbers as rows, for its data table and its CSV.

import type { Axis, Figure, Mark } from '../types.js';
import type { Shown } from './snapshot.js';

export type Cell = string | number | undefined;
type Point = [number, number];

/** Names in the middle of unit slots are kinds of thing, and a place in a slot is its name. Other names only mark a scale. */
function cell({ ticks }: Axis, place: number): Cell {
  if (typeof ticks === 'string' || !ticks.named.every(([at]) => at % 1 === 0.5)) return place;
  return ticks.named.find(([at]) => Math.abs(at - place) <= 0.5)?.[1] ?? place;
}

/** Where a bar or an arrow starts and ends. One that lies in a named slot has only that name. */
function span(axis: Axis, from: number, to: number): [Cell, Cell] {
  const middle = cell(axis, Math.abs(to - from) <= 1 ? (from + to) / 2 : Number.NaN);
  return typeof middle === 'string' ? [middle, undefined] : [from, to];
}

function rowsOf(figure: Figure, mark: Mark, prefix: string): Cell[][] {
  const { x, y } = figure;
  const notes = new Map(figure.tips.map(({ at, text }) => [String(at), text]));
  const points: Point[] = mark.points;
  // A band goes out along one edge, and comes back along the other.
  const across = (place: number): Point => points.at(-1 - place) ?? [0, 0];
  if (mark.shape === 'area' && points.length % 2 === 0 && points.every(([at], place) => at === across(place)[0])) {
    const outward = points.slice(0, points.length / 2);
    return outward.map(([at, edge], place) => [
      prefix + mark.name,
      cell(x, at),
      undefined,
      edge,
      across(place)[1],
      undefined,
    ]);
  }
  if (mark.shape !== 'boxes' && mark.shape !== 'arrow') {
    return points.map((at) => [
      prefix + mark.name,
      cell(x, at[0]),
      undefined,
      cell(y, at[1]),
      undefined,
      notes.get(String(at)),
    ]);
  }
  return points.flatMap((from, place) => {
    const to = points[place + 1];
    return place % 2 === 0 && to
      ? [[prefix + mark.name, ...span(x, from[0], to[0]), ...span(y, from[1], to[1]), undefined]]
      : [];
  });
}

/** The header, and then a row for each point or bar. */
export function figureRows({ figure, ghost }: Shown): Cell[][] {
  // An outline only repeats bars, for the ghost of a pinned scenario.
  const listed = (own: Figure | undefined, prefix: string): Cell[][] =>
    own?.marks
      .filter(({ role, shape }) => role !== 'guide' && shape !== 'outline')
      .flatMap((mark) => rowsOf(own, mark, prefix)) ?? [];
  const rows = [...listed(figure, ''), ...listed(ghost, 'Pinned: ')];
  const [x, y] = [figure.x.name || 'Across', figure.y.name || 'Up'];
  const header = ['Series', x, `${x}, to`, y, `${y}, to`, 'Note'];
  const isUsed = header.map((_, column) => column === 0 || rows.some((row) => row[column] !== undefined));
  return [header, ...rows].map((row) => row.filter((_, column) => isUsed[column]));
}
