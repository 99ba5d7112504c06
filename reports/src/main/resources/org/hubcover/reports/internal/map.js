// One network on a map that can be zoomed and moved.

// On a phone the picture is smaller, so that its names and its legend are scaled down less.
const [MAP_WIDTH, MAP_HEIGHT] = innerWidth > 0 && innerWidth < 600 ? [407, 308] : [740, 560];
const MAP_MARGIN = 36;
const CROSS = "M-6,-6L6,6M-6,6L6,-6";
const OPENED = "opened";

/** Adds the map to a card. Returns the function that shows a network, its colours and its sites. */
function addMap(card, bar) {
  const { spots, ground, squeeze } = report.map;
  const frame = report.map.background?.frame;
  const corners = frame ? [frame.slice(0, 2), frame.slice(2)] : spots;
  const margin = frame ? 0 : MAP_MARGIN;
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    d3.extent(corners, (spot) => spot[axis]),
  );
  const fit = Math.min(
    (MAP_WIDTH - 2 * margin) / (east - west),
    (MAP_HEIGHT - 2 * margin) / (north - south),
  );
  const unit = Number.isFinite(fit) ? fit : 1;
  const around = (middle, pixels) => [middle - pixels / unit / 2, middle + pixels / unit / 2];
  const across = d3.scaleLinear(around((west + east) / 2, MAP_WIDTH), [0, MAP_WIDTH]);
  const up = d3.scaleLinear(around((south + north) / 2, MAP_HEIGHT), [MAP_HEIGHT, 0]);
  const zoom = d3
    .zoom()
    .scaleExtent([1, 64])
    .extent([
      [0, 0],
      [MAP_WIDTH, MAP_HEIGHT],
    ])
    .translateExtent([
      [0, 0],
      [MAP_WIDTH, MAP_HEIGHT],
    ]);
  let shown;

  addButton(bar, "+", "Zoom in", () => svg.call(zoom.scaleBy, 1.6));
  addButton(bar, "−", "Zoom out", () => svg.call(zoom.scaleBy, 1 / 1.6));
  if (ground === "schematic") {
    const mirror = (scale) => () => {
      scale.domain(scale.domain().reverse());
      draw();
    };
    addButton(bar, "↔", "Mirror left and right", mirror(across));
    addButton(bar, "↕", "Mirror top and bottom", mirror(up));
  }
  const svg = addPicture(card, bar, "map", "map of the network", MAP_WIDTH)
    .attr("class", "map")
    .attr("tabindex", 0);
  // A nested SVG clips what the zoom moves out of the frame.
  const view = add(svg, "svg", { width: MAP_WIDTH, height: MAP_HEIGHT });
  add(view, "rect", { width: MAP_WIDTH, height: MAP_HEIGHT, fill: "#f8fafc" });
  const moveBackground = addBackground(view);
  const scene = add(view, "g", {});
  // The plain wheel, and a finger on the whole map, are left to scroll the page.
  zoom.filter((event) =>
    event.type === "wheel" ? event.ctrlKey : !event.button && d3.zoomTransform(svg.node()).k > 1,
  );
  svg.call(zoom.on("zoom", draw)).on("keydown", (event) => {
    const move = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[
      event.key
    ];
    const { k } = d3.zoomTransform(svg.node());
    if (move && k > 1) {
      event.preventDefault();
      svg.call(zoom.translateBy, (60 * move[0]) / k, (60 * move[1]) / k);
    }
  });

  function draw() {
    const zoomed = d3.zoomTransform(svg.node());
    const [x, y] = [zoomed.rescaleX(across), zoomed.rescaleY(up)];
    const places = spots.map((spot) => [x(spot[0]), y(spot[1])]);
    scene.selectAll("*").remove();
    moveBackground(x, y);
    if (ground === "geographic")
      drawGraticule(scene, x.copy().domain(x.domain().map((v) => v / squeeze)), y);
    drawLines(scene, shown, places);
    drawLabels(
      add(scene, "g", { "pointer-events": "none" }),
      drawNodes(scene, shown, places),
      MAP_WIDTH,
      MAP_HEIGHT,
    );
  }

  return (network, colourOf, sites) => {
    shown = { ...network, colourOf, sites };
    draw();
    finishWithLegend(svg, MAP_HEIGHT + 4, mapLegend(shown));
  };
}

function drawGraticule(scene, longitude, latitude) {
  const grid = add(scene, "g", { "aria-hidden": true, "font-size": 9.5, fill: GREY });
  const degrees = (value, plus, minus) => `${number(Math.abs(value))}°${value < 0 ? minus : plus}`;
  for (const tick of longitude.ticks(6)) {
    add(grid, "path", { d: `M${longitude(tick)},0V${MAP_HEIGHT}`, stroke: GRID });
    add(grid, "text", { x: longitude(tick) + 3, y: MAP_HEIGHT - 4 }).text(
      degrees(((tick + 540) % 360) - 180, "E", "W"),
    );
  }
  for (const tick of latitude.ticks(4).filter((value) => Math.abs(value) <= 90)) {
    add(grid, "path", { d: `M0,${latitude(tick)}H${MAP_WIDTH}`, stroke: GRID });
    add(grid, "text", { x: 3, y: latitude(tick) - 3 }).text(degrees(tick, "N", "S"));
  }
}

/** Links that have a mode are directed, and each mode has its own dashes. */
const MODES = [
  ...new Set(report.networks.flatMap((network) => network.links.map((link) => link[2]))),
].sort();
const linkStyle = (mode) => ({
  stroke: INK,
  "stroke-width": 2,
  "stroke-dasharray": [null, "9 3", "2 3", "9 3 2 3"][MODES.indexOf(mode) % 4],
});
const UNCOVERED = { stroke: VERMILLION, "stroke-dasharray": "5 3" };

function drawLines(scene, network, places) {
  const lines = add(scene, "g", { fill: "none" });
  const straight = (from, to, style) =>
    add(lines, "path", { d: `M${places[from]}L${places[to]}`, ...style });
  // An arc bends to its left, so the two directions of a pair stay apart.
  const arc = (from, to, bend, style) => {
    const [[x0, y0], [x1, y1]] = [places[from], places[to]];
    const [x, y, dx, dy] = [(x0 + x1) / 2, (y0 + y1) / 2, x1 - x0, y1 - y0];
    const turn = (Math.atan2(dy, dx) * 180) / Math.PI;
    add(lines, "path", {
      d: "M-4,-4L5,0L-4,4Z",
      fill: style.stroke,
      transform: `${at(x + (bend * dy) / 2, y - (bend * dx) / 2)} rotate(${turn})`,
    });
    return add(lines, "path", {
      d: `M${x0},${y0}Q${x + bend * dy},${y - bend * dx} ${x1},${y1}`,
      ...style,
    });
  };
  const largest = d3.max(network.uncovered, (pair) => pair[2]);
  for (const [from, to, flow] of network.uncovered) {
    arc(from, to, 0.14, {
      ...UNCOVERED,
      class: "uncovered",
      "stroke-width": 0.6 + (1.6 * flow) / largest,
      opacity: 0.75,
    })
      .append("title")
      .text(`Not covered: ${number(flow)} from ${nodeName(from)} to ${nodeName(to)}`);
  }
  network.hubOf.forEach((hub, node) => {
    if (hub !== node)
      straight(node, hub, {
        class: "spoke",
        stroke: network.colourOf(hub),
        "stroke-width": 1.2,
        opacity: places.length > 200 ? 0.2 : 0.7,
      });
  });
  for (const [from, to, mode] of network.links) {
    const style = { class: "link", ...linkStyle(mode) };
    (mode ? arc(from, to, 0.08, style) : straight(from, to, style))
      .append("title")
      .text(`${nodeName(from)} to ${nodeName(to)}${mode ? ` by ${mode}` : ""}`);
  }
}

const HUB = symbol(d3.symbolSquare, 170);
const NEW_HUB = symbol(d3.symbolStar, 170);

/** Draws hubs over the other nodes, and returns a label for each. */
function drawNodes(scene, network, places) {
  const isHub = (node) => network.hubOf[node] === node;
  const rank = (node) => (isHub(node) ? 2 : statusOf(network.sites, node).length ? 1 : 0);
  const plain = symbol(d3.symbolCircle, places.length > 200 ? 20 : 48);
  return d3.sort(d3.range(places.length), rank).map((node) => {
    const [x, y] = places[node];
    const status = statusOf(network.sites, node);
    const closed = network.closed.includes(node);
    const note = closed ? "closed" : network.notes[node];
    const mark = add(scene, "g", { class: isHub(node) ? "hub" : "node", transform: at(x, y) });
    const fill = network.colourOf(network.hubOf[node]);
    if (isHub(node)) add(mark, "path", { d: note === OPENED ? NEW_HUB : HUB, fill, stroke: INK });
    else if (status.includes("candidate") && !closed)
      add(mark, "path", { ...CANDIDATE, fill });
    else add(mark, "path", { d: plain, fill, stroke: "#fff" });
    if (closed) add(mark, "path", { class: "closed", d: CROSS, stroke: INK, "stroke-width": 2.5 });
    const badges = status.filter((each) => BADGES[each]);
    badges.forEach((each) => add(mark, "path", { class: each, ...BADGES[each] }));
    const role = isHub(node) ? "hub" : `served by ${nodeName(network.hubOf[node])}`;
    const facts = [role, note, ...(isHub(node) ? badges : status)].filter(Boolean);
    mark.append("title").text(`${nodeName(node)}: ${facts.join(", ")}`);
    const text =
      shorten(nodeName(node), 24) + (note && note !== OPENED ? ` (${shorten(note, 24)})` : "");
    const major = isHub(node) || closed;
    const site = status.length > 0;
    const radius = badges.length ? 13 : major ? 9 : site ? 6 : 4;
    return { x, y, text, radius, rise: badges.includes("required") ? 9 : 0, major, site };
  });
}

function mapLegend(network) {
  const isNew = hubsOf(network).map((hub) => network.notes[hub] === OPENED);
  const modes = [...new Set(network.links.map((link) => link[2]))];
  return [
    isNew.includes(false) && { text: "Hub", d: HUB, fill: GREY },
    isNew.includes(true) && { text: "Hub opened", d: symbol(d3.symbolStar, 90), fill: GREY },
    network.closed.length && { text: "Hub closed", d: CROSS, stroke: INK, "stroke-width": 2.5 },
    ...siteLegend(network),
    { text: "Node and its hub", d: "M-10,0a3,3 0 1 1 0,.1ZM-4,0H10", fill: GREY, stroke: GREY },
    ...modes.map((mode) => lineKey(shorten(mode, 24) || "Hub link", INK, linkStyle(mode))),
    network.uncovered.length && lineKey("Largest uncovered flows", VERMILLION, UNCOVERED),
  ].filter(Boolean);
}
