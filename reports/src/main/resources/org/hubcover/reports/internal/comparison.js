// The page of compare.

const trialColour = (index) => SERIES[index % SERIES.length];
const trialMark = (index) => symbol(d3.symbolsFill[[0, 3, 5, 2, 4, 1, 6][index % 7]], 55);

function showComparison() {
  const { trials } = report;
  const designs = trials.map((trial) => trial.design).filter(Boolean);
  const proven = designs.filter((design) => design.proven);
  const goal = `${report.first.maximised ? "most" : "least"} ${report.first.name}`;
  if (proven.length) {
    setStatus(
      true,
      `The ${goal} is ${number(proven[0].first, 10)}.`,
      `${proven.length} of ${count(trials.length, "method")} proved it.`,
    );
  } else {
    setStatus(
      false,
      `No method proved the ${goal}.`,
      designs.length
        ? "The designs are feasible, but a better one may exist."
        : "None found a design.",
    );
  }
  addBoundsPlot();
  addTimePlot();
  const show = designs.length ? addDesignPanel(designs) : undefined;
  const mark = addMethodList(choose);
  d3.select("#list").lower();
  const caveat = report.hasSecond
    ? `A comparison optimises ${report.first.name} alone, so the same may be possible at a better ${report.second.name}.`
    : "";

  function choose(index) {
    const { design, method } = trials[index];
    mark(index);
    d3.selectAll("#design, #plan, #tables").style("visibility", design ? null : "hidden");
    if (design) show(design, `The design of ${method}`, caveat);
  }
  const worth = ({ design }) => (report.first.maximised ? design?.first : -design?.first);
  choose(Math.max(0, d3.maxIndex(trials, worth)));
}

function addBoundsPlot() {
  const { trials } = report;
  const card = addCard("#plots", "Bounds by iteration");
  const values = trials
    .flatMap((trial) => trial.iterations.flat())
    .filter((value) => value !== null);
  if (!values.length)
    return addHint(
      card,
      "None of these methods reported bounds by iteration. The Benders methods do.",
    );
  const svg = addPicture(
    card,
    card.select(".bar"),
    "bounds",
    "plot of the bounds by iteration",
    PLOT_WIDTH,
  );
  const longest = d3.max(trials, (trial) => trial.iterations.length);
  const x = d3.scaleLinear([0, longest + Math.ceil(longest / 30)], []);
  const y = scaleAround(values);
  const height = 440;
  addAxes(
    svg,
    height,
    { scale: x, title: "Iteration", ticks: x.ticks(6).filter(Number.isInteger) },
    { scale: y, title: axisTitle("first") },
  );
  // An iteration is [lower, upper]. The best design so far is on the side that is worse.
  const boundSide = report.first.maximised ? 1 : 0;
  const keys = [];
  trials.forEach(({ method, iterations }, index) => {
    if (!iterations.length) return;
    const colour = trialColour(index);
    const group = add(svg, "g", { class: "trial" });
    group.append("title").text(`${method}: ${count(iterations.length, "iteration")}`);
    for (const side of [boundSide, 1 - boundSide]) {
      const known = iterations
        .map((pair, step) => [step + 1, pair[side]])
        .filter((point) => point[1] !== null);
      const points = known.map(([step, value]) => [x(step), y(value)]);
      const isBound = side === boundSide;
      add(group, "path", {
        class: isBound ? "bound" : "best",
        d: d3.line()(points),
        fill: "none",
        stroke: colour,
        "stroke-width": 2,
        "stroke-dasharray": isBound ? "5 3" : null,
      });
      const every = Math.ceil(longest / 20);
      for (const point of points.filter(
        (_, step) => step % every === 0 || step === points.length - 1,
      )) {
        add(group, "path", {
          d: trialMark(index),
          transform: at(...point),
          fill: isBound ? "#fff" : colour,
          stroke: colour,
          "stroke-width": 1.5,
        });
      }
    }
    keys.push({ text: method, d: trialMark(index), fill: colour, stroke: colour });
  });
  finishWithLegend(svg, height, [
    ...keys,
    lineKey("Best design so far", GREY),
    lineKey("Bound", GREY, { "stroke-dasharray": "5 3" }),
  ]);
  addHint(card, "A method has its proof when its two lines meet.");
}

function addTimePlot() {
  const { trials } = report;
  const card = addCard("#plots", "Time taken");
  const svg = addPicture(
    card,
    card.select(".bar"),
    "times",
    "plot of each method's time",
    PLOT_WIDTH,
  );
  const left = 12 + d3.max(trials, (trial) => textWidth(trial.method, 12));
  const length = d3.scaleLinear(
    [0, d3.max(trials, (trial) => trial.seconds) || 1],
    [1, PLOT_WIDTH - left - 130],
  );
  trials.forEach(({ method, seconds, design }, index) => {
    const row = add(svg, "g", { transform: at(left, 6 + 26 * index) });
    add(row, "text", { x: -8, y: 13, "text-anchor": "end" }).text(method);
    add(row, "rect", { width: length(seconds), height: 18, fill: trialColour(index) });
    add(row, "text", { x: length(seconds) + 6, y: 13 }).text(
      `${number(seconds, 3)} s${design?.proven ? "" : ", no proof"}`,
    );
  });
  finishWithLegend(svg, 6 + 26 * trials.length, []);
}

function addMethodList(choose) {
  const format = formatFor(
    report.trials.flatMap((trial) => (trial.design ? [trial.design.first] : [])),
  );
  const figure = (title, value) => ({ title, value, numeric: true });
  return addChoiceTable(
    addCard("#list", "Methods"),
    "Methods",
    [
      { title: "Method", value: (trial) => trial.method },
      figure(objectiveTitle("first"), (trial) =>
        trial.design ? format(trial.design.first) : "no design",
      ),
      figure("Bound", (trial) => format(trial.bound)),
      figure("Gap", (trial) =>
        trial.gap === null ? "" : `${number(trial.gap < 1e-9 ? 0 : trial.gap * 100, 3)}%`,
      ),
      figure("Iterations", (trial) => number(trial.iterations.length)),
      figure("Cuts", (trial) => number(trial.cuts)),
      figure("Seconds", (trial) => number(trial.seconds, 3)),
      {
        title: "Proven",
        value: (trial) => (trial.design?.proven ? "yes" : trial.exact ? "no" : "no: a heuristic"),
      },
    ],
    report.trials,
    choose,
  );
}
