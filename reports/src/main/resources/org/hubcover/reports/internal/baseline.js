// The network that the front is compared with, such as today's.

const BASELINE = {
  d: symbol(d3.symbolSquare, 150),
  fill: "#009e73",
  "fill-opacity": 0.35,
  stroke: "#00523c",
  "stroke-width": 2,
};

/** Returns the designs that match the baseline in one objective, as { key, index }. */
function baselineMatches() {
  if (!report.baseline || !report.hasSecond) return [];
  return [
    { key: "first", index: report.baseline.sameFirst },
    { key: "second", index: report.baseline.sameSecond },
  ].filter(({ index }) => index >= 0);
}

/** Returns the function that marks the chosen design. */
function addBaselineCard(choose) {
  const { hubs, designs, sentences, brokenRules } = report.baseline;
  const card = addCard("#baseline", `Against the baseline: ${hubs}`);
  card.append("ul").selectAll("li").data(sentences).join("li").text(String);
  addWarning(card, "The baseline breaks these rules:", brokenRules);
  if (!designs.length || !report.designs.length) return () => {};
  const bar = card.append("div").attr("class", "buttons");
  const button = (text, index) => addButton(bar, text, text, () => choose(index)).datum(index);
  const own = report.designs.length;
  button(`Show ${designs.length > 1 ? "baseline 1" : "the baseline"}`, own);
  for (const { key, index } of baselineMatches()) {
    const better = report[key].maximised ? "more" : "less";
    button(`Same ${report[key].name} or ${better}: design ${index + 1}`, index);
  }
  return (chosen) => bar.selectAll("button").attr("aria-pressed", (index) => index === chosen);
}

/** Draws a line from the baseline to each design that matches it. */
function drawBaselineGuides(svg, place) {
  for (const { key, index } of baselineMatches()) {
    const [own, other] = [report.baseline.designs[0], report.designs[index]];
    add(svg, "path", {
      class: "guide",
      d: d3.line()([own, { ...other, [key]: own[key] }, other].map(place)),
      fill: "none",
      stroke: BASELINE.stroke,
      "stroke-dasharray": "2 3",
    });
  }
}

function baselineSentence() {
  const { designs, brokenRules } = report.baseline;
  const ways = `These hubs can be used in ${count(designs.length, "way")}, none better on both counts.`;
  return [
    "The network that the designs are compared with.",
    designs.length > 1 && ways,
    brokenRules.length && `It breaks ${count(brokenRules.length, "rule")} of the instance.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Holds a design against the baseline, or against the first of its rows. */
function differenceSentence(design) {
  const own = report.baseline?.designs[0];
  if (!own) return "";
  const parts = objectiveKeys().map((key) => {
    const change = design[key] - own[key];
    if (Math.abs(change) <= 1e-12 * Math.abs(own[key])) return `the same ${report[key].name}`;
    return `${number(Math.abs(change), 4)} ${change > 0 ? "more" : "less"} ${report[key].name}`;
  });
  const name = report.baseline.designs.length > 1 ? "baseline 1" : "the baseline";
  return ` Against ${name}: ${parts.join(" and ")}.`;
}
