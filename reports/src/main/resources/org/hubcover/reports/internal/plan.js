// The chosen design over all its layers: what to open and close, what it spends, and what it carries.

const openedIn = (network) => hubsOf(network).filter((hub) => network.notes[hub] === OPENED);
const keptIn = (network) => hubsOf(network).filter((hub) => network.notes[hub] !== OPENED);

/** A use is { amount, limit, over }. Only `over` tells a broken limit, since sums are rounded. */
function shareText({ amount, limit, over }) {
  if (over) return `over by ${number(amount - limit, 4)}`;
  return limit > 0 ? `${Math.min(100, Math.floor((100 * amount) / limit + 1e-7))}%` : "";
}

function finishGauge(cell, use) {
  if (use?.limit == null) return;
  cell.classed("gauge", true).classed("over", use.over);
  addMeter(cell, use.over ? 1 : use.amount / use.limit || 0);
}

/** The tables may be far below the design's panel, so they repeat its title. */
function addPlanTables(parent, design, title, layer) {
  addPlan(parent, design, `${title}: what to open and close`, layer);
  addLoads(parent, design, `${title}: each hub's load against its capacity`);
}

function addPlan(parent, design, heading, layer) {
  const periods = layersOf(design).map((network, index) => ({
    label: network.label,
    network,
    spent: design.usage[index]?.spending,
  }));
  const changes = ({ network }) => openedIn(network).length || network.closed.length;
  const spends = periods.every((period) => period.spent);
  if (!spends && !periods.some(changes)) return;
  const hubs = (title, nodesIn) => ({
    title,
    value: ({ network }) => (network ? nodeNames(nodesIn(network)) || "–" : ""),
  });
  const money = (title, field) => ({
    title,
    numeric: true,
    value: ({ spent }) => number(spent[field]),
  });
  const columns = [
    { title: "When", value: (period) => period.label },
    hubs("Open", openedIn),
    hubs("Keep", keptIn),
    hubs("Close", (network) => network.closed),
  ];
  const rows = [...periods];
  if (spends) {
    columns.push(money("Opening", "opening"), money("Closing", "closing"));
    if (periods.some(({ spent }) => spent.operating)) columns.push(money("Operating", "operating"));
    columns.push(money("Spending", "amount"));
    if (periods.some(({ spent }) => spent.limit !== null)) {
      columns.push(money("Budget", "limit"), {
        title: "Budget used",
        value: ({ spent }) => shareText(spent),
        finish: (cell, { spent }) => finishGauge(cell, spent),
      });
    }
    const sum = (field) => [field, d3.sum(periods, ({ spent }) => spent[field])];
    const spent = Object.fromEntries(["opening", "closing", "operating", "amount"].map(sum));
    if (periods.length > 1) rows.push({ label: "Total", spent });
  }
  addTitledTable(parent, heading, columns, rows)
    .attr("id", "periods")
    .selectAll("tbody tr")
    .classed("total", (row) => !row.network)
    .classed("chosen", (_, index) => periods.length > 1 && index === layer);
}

function addLoads(parent, design, heading) {
  const all = design.usage.map(({ loads }) => loads);
  // Layers that share their capacities, as products may, would repeat one column.
  const shared = new Set(all.map((loads) => JSON.stringify(loads))).size === 1;
  const layers = shared ? all.slice(0, 1) : all;
  const same = (one, other) => one.hub === other.hub && one.label === other.label;
  const rows = d3
    .flatGroup(
      layers.flat(),
      (load) => load.hub,
      (load) => load.label,
    )
    .map(([hub, label]) => ({ hub, label }));
  const column = (loads, index) => {
    const loadOf = (row) => loads.find((load) => same(load, row));
    return {
      title: shared ? "Load" : capital(layersOf(design)[index].label),
      value: (row) => (loadOf(row) ? loadText(loadOf(row)) : "–"),
      finish: (cell, row) => finishGauge(cell, loadOf(row)),
    };
  };
  const name = ({ hub, label }) => nodeName(hub) + (label ? ` (${label})` : "");
  addTitledTable(
    parent,
    heading,
    [
      { title: "Hub", value: name },
      ...layers.flatMap((loads, index) => (loads.length ? column(loads, index) : [])),
    ],
    d3.sort(rows, (row) => row.hub),
  )?.attr("id", "loads");
}

function loadText(load) {
  const share = shareText(load);
  return `${number(load.amount)} of ${number(load.limit)}${share && ` (${share})`}`;
}
