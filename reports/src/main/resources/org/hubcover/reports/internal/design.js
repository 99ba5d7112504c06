// The chosen design: its figures, its map, and the same again as tables.

const MOST_DETAILS = 2000;

/** Adds the panel. Returns the function that shows a design with a title and a sentence. */
function addDesignPanel(designs) {
  const formats = Object.fromEntries(
    objectiveKeys().map((key) => [key, formatFor(designs.map((design) => design[key]))]),
  );
  const card = addCard("#design", "");
  const summary = card.append("div").attr("id", "summary").attr("aria-live", "polite");
  const labels = layersOf(designs[0]).map((network) => network.label);
  let layer = address.read("layer", labels.length, 0);
  let shown;
  let drawMap;
  if (labels.length) {
    const bar = card.append("div").attr("class", "bar");
    const choice = bar.append("div").attr("class", "layers");
    if (labels.some(Boolean)) {
      addLayerChoice(choice, labels, layer, (index) => {
        layer = index;
        address.write("layer", index);
        showLayer();
      });
    }
    drawMap = addMap(card, bar);
    if (report.map.estimated) addHint(card, layoutHint(report.map));
    addBackgroundHints(card);
    if (report.multiple)
      addHint(
        card,
        "Allocation is multiple: a pair may use any open hubs, not only those drawn for its nodes.",
      );
  }
  const tables = labels.length ? d3.select("#tables") : card.append("div");

  function showLayer() {
    tables.selectAll("*").remove();
    d3.selectAll("#plan > *").remove();
    const layers = layersOf(shown);
    if (layers.length) {
      drawMap(layers[layer], hubColours(layers, layer), sitesIn(layer));
      addPlanTables(d3.select("#plan"), shown, card.select("h2").text(), layer);
      addNetworkTables(tables, layers[layer]);
    }
    addDetails(tables, shown.details);
  }

  return (design, title, sentence) => {
    shown = design;
    card.select("h2").text(title);
    summary.selectAll("*").remove();
    const figures = summary.append("dl").attr("class", "figures");
    const figure = (name, value) =>
      figures.append("div").call((pair) => {
        pair.append("dt").text(name);
        pair.append("dd").text(value);
      });
    objectiveKeys().forEach((key) => figure(objectiveTitle(key), formats[key](design[key])));
    if (report.whole) figure("Share of all flow", percent(design.first / report.whole));
    figure("Proven", proofOf(design));
    summary.append("p").text(sentence);
    showLayer();
  };
}

function layoutHint({ ground, estimated }) {
  return ground === "schematic"
    ? "The nodes are laid out from their distances, so north may be anywhere."
    : `${count(estimated, "node")} without a position: placed by distance.`;
}

/** A hub keeps its colour from layer to layer, and a new hub takes the one that is least in use. */
function hubColours(layers, last) {
  let colours = new Map();
  for (const hubs of layers.slice(0, last + 1).map(hubsOf)) {
    colours = new Map([...colours].filter(([hub]) => hubs.includes(hub)));
    for (const hub of hubs.filter((each) => !colours.has(each))) {
      const used = [...colours.values()];
      colours.set(
        hub,
        d3.least(SERIES, (colour) => used.filter((other) => other === colour).length),
      );
    }
  }
  return (hub) => colours.get(hub);
}

function addTitledTable(parent, title, columns, rows) {
  if (!rows.length) return;
  const card = addCard(parent.node(), title);
  addTable(card, title, columns, rows);
  // A table that scrolls must be within reach of the keyboard.
  card.select(".scroll").attr("tabindex", 0);
  return card;
}

function addNetworkTables(parent, network) {
  const where = network.label ? `: ${network.label}` : "";
  const served = (hub) =>
    d3.range(network.hubOf.length).filter((node) => node !== hub && network.hubOf[node] === hub);
  const ends = [
    { title: "From", value: (row) => nodeName(row[0]) },
    { title: "To", value: (row) => nodeName(row[1]) },
  ];
  addTitledTable(
    parent,
    `Allocation${where}`,
    [
      {
        title: "Hub",
        value: (hub) => nodeName(hub) + (network.notes[hub] ? ` (${network.notes[hub]})` : ""),
      },
      { title: "Also serves", value: (hub) => nodeNames(served(hub)) },
    ],
    hubsOf(network),
  );
  addTitledTable(
    parent,
    `Modes between hubs${where}`,
    [...ends, { title: "Mode", value: (link) => link[2] }],
    network.links.filter((link) => link[2]),
  );
  addTitledTable(
    parent,
    `Largest uncovered flows${where}`,
    [...ends, { title: "Flow", numeric: true, value: (pair) => number(pair[2]) }],
    network.uncovered,
  );
}

function addDetails(parent, details) {
  const words = (field) => field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  for (const [group, rows] of d3.group(details, (detail) => detail[0])) {
    const card = addTitledTable(
      parent,
      capital(words(group) || "details"),
      [
        { title: "Name", value: (row) => (group ? row[1] : words(row[1])) },
        {
          title: "Value",
          numeric: true,
          value: (row) => (typeof row[2] === "number" ? number(row[2], 10) : row[2]),
        },
      ],
      rows.slice(0, MOST_DETAILS),
    );
    if (rows.length > MOST_DETAILS)
      addHint(
        card,
        `The first ${number(MOST_DETAILS)} of ${number(rows.length)}. The JSON and XLSX results hold all.`,
      );
  }
}
