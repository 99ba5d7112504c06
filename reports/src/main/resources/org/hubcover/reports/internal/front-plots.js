// The front, and what each step along it buys. Each function returns one that marks the chosen design.

const [PRICE, BENEFIT] = report.priceIsFirst ? ["first", "second"] : ["second", "first"];
const PAID = report[PRICE].maximised ? "lost" : "extra";
const gainName = () => `${report[BENEFIT].name} ${report[BENEFIT].maximised ? "gained" : "saved"}`;

const lacksProof = (design) => !design.proven && !design.open;

const PROVEN = { d: symbol(d3.symbolCircle, 75), fill: BLUE, stroke: "#fff" };
const UNPROVEN = {
  d: symbol(d3.symbolTriangle, 55),
  fill: "#fff",
  stroke: VERMILLION,
  "stroke-width": 2,
};
const OPEN = { d: symbol(d3.symbolCircle, 50), fill: "#fff", stroke: BLUE, "stroke-width": 1.5 };
const SEGMENT = { fill: "none", stroke: BLUE, "stroke-width": 2.5, "stroke-linecap": "round" };
const UNPROVEN_SEGMENT = { ...SEGMENT, stroke: VERMILLION, "stroke-dasharray": "2 5" };
const KNEE = { d: "M0,-8L8,0L0,8L-8,0Z", fill: ORANGE, "fill-opacity": 0.45, stroke: "#8a5f00" };
const BOUND = { fill: "none", stroke: GREY, "stroke-width": 1.5, "stroke-dasharray": "6 4" };

/** Each segment of the front: its two ends, and whether it is proven, which either end shows. */
const SEGMENTS = d3
  .pairs(report.designs ?? [])
  .filter(([upper]) => upper.joined)
  .map((ends) => ({ ends, proven: report.complete || ends.some((end) => end.proven) }));

function markOf(design) {
  if (isBaseline(design)) return { class: "baseline", ...BASELINE };
  if (design.open) return { class: "open", ...OPEN };
  return design.proven ? { class: "proven", ...PROVEN } : { class: "unproven", ...UNPROVEN };
}

function addFrontPlot(choose) {
  const { designs, bounds, knee } = report;
  const card = addCard("#plots", "What each design costs and gives");
  const svg = addPicture(card, card.select(".bar"), "front", "plot of the front", PLOT_WIDTH);
  const scales = {
    first: scaleAround([
      ...CHOICES.map((design) => design.first),
      ...bounds.map((bound) => bound[1]),
    ]),
    second: scaleAround(CHOICES.map((design) => design.second)),
  };
  const height = 330;
  addAxes(
    svg,
    height,
    { scale: scales[PRICE], title: axisTitle(PRICE) },
    { scale: scales[BENEFIT], title: axisTitle(BENEFIT) },
  );
  const place = (point) => [scales[PRICE](point[PRICE]), scales[BENEFIT](point[BENEFIT])];

  // Across a gap, a budget buys the cheaper design: hence steps, not slopes.
  const stairs = d3.line().curve(report.priceIsFirst ? d3.curveStepAfter : d3.curveStepBefore);
  const runs = [[]];
  for (const design of designs) {
    runs.at(-1).push(place(design));
    if (design.joined) runs.push([]);
  }
  add(svg, "path", {
    d: runs
      .filter((run) => run.length > 1)
      .map(stairs)
      .join(""),
    fill: "none",
    stroke: BLUE,
    opacity: 0.45,
    "stroke-width": 1.5,
    "stroke-dasharray": SEGMENTS.length ? "2 3" : null,
  });
  for (const { ends, proven } of SEGMENTS)
    add(svg, "path", {
      class: proven ? "segment" : "unproven-segment",
      d: d3.line()(ends.map(place)),
      ...(proven ? SEGMENT : UNPROVEN_SEGMENT),
    });
  // Marks of the usual size would hide the lines between close ends.
  const size = SEGMENTS.length ? Math.max(0.3, Math.min(0.8, 3.5 / Math.sqrt(designs.length))) : 1;
  if (bounds.length)
    add(svg, "path", {
      class: "bound",
      d: d3.line()(boundCorners(scales.second.domain()).map(place)),
      ...BOUND,
    });
  if (knee >= 0)
    add(svg, "path", {
      class: "knee",
      ...KNEE,
      transform: `${at(...place(designs[knee]))} scale(2.1)`,
      "stroke-width": 0.5,
    });
  drawBaselineGuides(svg, place);
  const ring = add(svg, "circle", { r: 9.5, fill: "none", stroke: INK, "stroke-width": 2 });
  const points = add(svg, "g", { role: "radiogroup", "aria-label": "Designs" })
    .selectAll("g")
    .data(CHOICES)
    .join("g");
  styled(points, { class: "choice", role: "radio", transform: (design) => at(...place(design)) });
  points.each(function (design, index) {
    const point = d3.select(this).on("keydown", (event) => step(event, index));
    add(point, "circle", { class: "target", r: 14, fill: "none" });
    add(point, "path", {
      ...markOf(design),
      ...(design.proven && size < 0.5 && { stroke: "none" }),
      transform: size === 1 ? null : `scale(${design.open ? Math.max(size, 0.6) : size})`,
    });
    const values = objectiveKeys()
      .map((key) => `${report[key].name} ${number(design[key])}`)
      .join(", ");
    const proven = proofOf(design) === "yes" ? "proven" : "best for these hubs";
    const proof = design.open ? "an open end" : design.proven ? proven : "not proven";
    point.append("title").text(`${designTitle(index)}: ${values}, ${proof}`);
  });
  // A click takes the nearest point, so that crowded points can all be reached.
  svg.style("cursor", "pointer").on("click", (event) => {
    const [x, y] = d3.pointer(event);
    const distances = CHOICES.map(place).map((spot) => Math.hypot(spot[0] - x, spot[1] - y));
    if (d3.min(distances) < 40) pick(d3.minIndex(distances));
  });

  function pick(index) {
    choose(index);
    points.nodes()[index].focus({ preventScroll: true });
  }

  function step(event, index) {
    const leftToRight = d3.sort(d3.range(CHOICES.length), (each) => CHOICES[each][PRICE]);
    const here = leftToRight.indexOf(index);
    const there = {
      ArrowLeft: here - 1,
      ArrowUp: here - 1,
      ArrowRight: here + 1,
      ArrowDown: here + 1,
      Home: 0,
      End: CHOICES.length - 1,
    }[event.key];
    if (there === undefined) return;
    event.preventDefault();
    pick(leftToRight[there] ?? index);
  }

  finishWithLegend(
    svg,
    height,
    [
      designs.some((design) => design.proven) && {
        text: report.evaluates ? "Best for these hubs" : "Proven",
        ...PROVEN,
      },
      designs.some(lacksProof) && { text: "Not proven", ...UNPROVEN },
      SEGMENTS.some((each) => each.proven) && lineKey("Segment", BLUE, SEGMENT),
      SEGMENTS.some((each) => !each.proven) &&
        lineKey("Segment, not proven", VERMILLION, UNPROVEN_SEGMENT),
      designs.some((design) => design.open) && { text: "Open end, dominated", ...OPEN },
      CHOICES.some(isBaseline) && { text: "Baseline", ...BASELINE },
      knee >= 0 && { text: "Knee", ...KNEE },
      bounds.length && lineKey("No design lies beyond", GREY, BOUND),
    ].filter(Boolean),
  );
  addHint(card, "Click a point, or tab to the plot and use the arrow keys.").classed("keys", true);
  return (chosen) => {
    ring.attr("transform", at(...place(CHOICES[chosen])));
    styled(points, {
      "aria-checked": (_, index) => index === chosen,
      tabindex: (_, index) => (index === chosen ? 0 : -1),
    });
  };
}

/** Each bound holds from the limit before it to its own. A limit of null is no limit. */
function boundCorners([low, high]) {
  const [tightest, loosest] = report.second.maximised ? [high, low] : [low, high];
  let from = tightest;
  return report.bounds.flatMap(([limit, first]) => {
    const start = from;
    from = Math.max(low, Math.min(high, limit ?? loosest));
    return start === from
      ? []
      : [
          { first, second: start },
          { first, second: from },
        ];
  });
}

function addRatePlot(choose) {
  const { designs } = report;
  const steps = d3.range(designs.length).filter((index) => designs[index].upgrade);
  const rates = steps.map((index) => designs[index].upgrade.rate);
  const card = addCard("#plots", `What each ${PAID} unit of ${report[PRICE].name} buys`);
  const svg = addPicture(
    card,
    card.select(".bar"),
    "rates",
    "plot of what each step buys",
    PLOT_WIDTH,
  );
  const [least, most] = d3.extent(rates);
  const wide = most > 50 * least;
  const y = wide
    ? d3.scaleLog([least / 2, most], []).nice()
    : d3.scaleLinear([0, most], []).nice(5);
  const [lowPower, highPower] = y.domain().map((end) => Math.round(Math.log10(end)));
  const ticks = wide
    ? d3
        .range(lowPower, highPower + 1, Math.ceil((highPower - lowPower) / 6))
        .map((power) => 10 ** power)
    : undefined;
  const x = scaleAround(designs.map((design) => design[PRICE]));
  const height = 220;
  addAxes(
    svg,
    height,
    { scale: x, title: objectiveTitle(PRICE) },
    { scale: y, ticks, title: `${capital(gainName())} per unit${wide ? " (log)" : ""}` },
  );
  const ends = (index) =>
    d3.extent([index, designs[index].upgrade.from], (each) => x(designs[each][PRICE]));
  const top = (index) => y(designs[index].upgrade.rate);
  const bars = svg
    .append("g")
    .selectAll("rect")
    .data(steps)
    .join("rect")
    .on("click", (_, index) => choose(index));
  styled(bars, {
    class: "choice",
    x: (index) => ends(index)[0],
    width: (index) => Math.max(1.5, ends(index)[1] - ends(index)[0] - 1),
    y: top,
    height: (index) => y.range()[0] - top(index),
  });
  bars.append("title").text((index) => `${designTitle(index)}. ${upgradeSentence(designs[index])}`);
  finishWithLegend(svg, height, []);
  addHint(
    card,
    "Each bar is the step from one design to the next. The dark one leads to the chosen design.",
  );
  return (chosen) => bars.attr("fill", (index) => (index === chosen ? BLUE : "#9ccbea"));
}
