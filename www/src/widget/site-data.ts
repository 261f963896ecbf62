// The publishers' weekly and daily series, if the site was built with them.

import { addresses } from 'ample:series';
import { once } from '../engine/module.js';
import type { Dataset, Widget } from '../types.js';

/** If they cannot be fetched, the monthly summary serves. */
function loader(address: string | undefined): () => Promise<Dataset | undefined> {
  return once(async () => {
    if (address === undefined) return undefined;
    return fetch(address)
      .then((response) => response.json())
      .catch(() => undefined);
  });
}

const [forCharts, forEstimates] = [loader(addresses?.charts), loader(addresses?.estimates)];

/** An estimator, which is a widget with a table of results, needs more series than a chart of dots does. */
export function siteData(widget: Widget): Promise<Dataset | undefined> {
  return widget.table.length > 0 ? forEstimates() : forCharts();
}
