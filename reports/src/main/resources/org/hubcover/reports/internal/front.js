// The page of pareto and solve.

/** The index is one of CHOICES. */
function designTitle(index) {
  const own = index - report.designs.length;
  if (own >= 0) return report.baseline.designs.length > 1 ? `Baseline ${own + 1}` : "Baseline";
  return `Design ${index + 1}${index === report.knee ? " (knee)" : ""}`;
}

function upgradeSentence({ upgrade }) {
  const better = report[BENEFIT].maximised ? "more" : "less";
  const worse = report[PRICE].maximised ? "less" : "more";
  return (
    `The step from design ${upgrade.from + 1}: ${number(upgrade.extra, 4)} ${worse} ${report[PRICE].name} buys ` +
    `${number(upgrade.gain, 4)} ${better} ${report[BENEFIT].name}, or ${number(upgrade.rate, 3)} per unit.`
  );
}

/** Says where a design stands in a front with segments. */
function segmentSentence(index) {
  const { designs } = report;
  const others = [designs[index - 1]?.joined && index, designs[index].joined && index + 2];
  const partners = others.filter(Boolean).map((each) => `design ${each}`);
  const mix = partners.length ? ` It mixes with ${partners.join(" or ")} along a segment.` : "";
  return (designs[index].open ? " It is dominated, and only marks where a segment ends." : "") + mix;
}

function designSentence(index) {
  const { designs } = report;
  const design = CHOICES[index];
  if (isBaseline(design)) return baselineSentence();
  const cheapest = designs.length > 1 && index === (report.priceIsFirst ? 0 : designs.length - 1);
  const shown = report.baseline ? "of the front" : "shown";
  const start = cheapest ? `No design ${shown} has a better ${report[PRICE].name}.` : "";
  const step = design.upgrade ? upgradeSentence(design) : start;
  return (step + segmentSentence(index) + differenceSentence(design)).trim();
}

function showFront() {
  const { designs, knee } = report;
  describeFront();
  addWarning(d3.select("header"), "These hubs break rules of the instance:", report.brokenRules);
  const markers = [];
  const choose = (index) => {
    markers.forEach((mark) => mark(index));
    if (index < designs.length) address.write("design", index, "baseline");
    else address.write("baseline", index - designs.length, "design");
  };
  if (report.baseline) markers.push(addBaselineCard(choose));
  if (!designs.length) showBounds();
  if (!CHOICES.length) return;
  if (report.hasSecond && designs.length && (CHOICES.length > 1 || report.bounds.length))
    markers.push(addFrontPlot(choose));
  if (designs.length > 1) markers.push(addRatePlot(choose));
  if (CHOICES.length > 1) markers.push(addDesignList(choose));
  if (report.tally) addSitesCard();
  const show = addDesignPanel(CHOICES);
  markers.push((index) => {
    const title = CHOICES.length === 1 && designs.length ? "The design" : designTitle(index);
    show(CHOICES[index], title, designSentence(index));
  });
  const own = address.read("baseline", CHOICES.length - designs.length, -1);
  const first =
    own >= 0 ? designs.length + own : address.read("design", designs.length, Math.max(0, knee));
  markers.forEach((mark) => mark(first));
}

/** Claims no more than the result does. */
function describeFront() {
  const { designs, complete, resolution, stopped, shard, hasSecond, evaluates } = report;
  const proven = designs.filter((design) => design.proven).length;
  const allProven = !designs.some(lacksProof);
  const isolated = designs.filter((each, index) => !each.joined && !designs[index - 1]?.joined);
  const parts = SEGMENTS.length
    ? count(SEGMENTS.length, "segment") +
      (isolated.length ? ` and ${count(isolated.length, "isolated point")}` : "")
    : count(designs.length, "design");
  const rules = report.addsRules ? " under the added rules" : "";
  const within = (report.limit === null ? "" : " within the limit") + rules;
  const goals = objectiveKeys().map((key) => report[key].name);
  const unbeaten = hasSecond
    ? `can be beaten on ${goals[0]} or ${goals[1]} without losing on the other`
    : `can be beaten on ${goals[0]}`;
  const some = proven && SEGMENTS.length ? count(proven, "design") : proven;
  const tally = `${parts}, ${allProven ? "all" : some || "none"} proven.`;
  const doubt = " A design that is not proven is feasible, but a better one may exist.";
  const caution = (allProven ? "" : doubt) + (report.gap ? ` ${report.gap}` : "");
  if (report.whyInfeasible) {
    setStatus(
      false,
      `No design exists${evaluates ? " with these hubs" : ""}${within}.`,
      capital(report.whyInfeasible).replace(/\.?$/, "."),
    );
  } else if (!designs.length) {
    setStatus(
      false,
      "No design was found.",
      shard && !stopped
        ? `This is part ${shard} of the front.`
        : "This does not show that there is none.",
    );
  } else if (evaluates && allProven && !stopped) {
    const gaps = resolution ? `, to a resolution of ${resolution}` : "";
    setStatus(
      true,
      `The best that these hubs can do${within}${gaps}: ${parts}, proven.`,
      `${complete ? "" : "They may offer more trade-offs. "}Other hubs may do better.`,
    );
  } else if (complete && allProven && hasSecond && resolution) {
    setStatus(
      true,
      `The front${within}, to a resolution of ${resolution}: ${parts}, proven.`,
      `None ${unbeaten}. A trade-off that close to one of these may be missing.`,
    );
  } else if (complete && allProven && hasSecond) {
    setStatus(
      true,
      `The whole front${within}: ${parts}, proven.`,
      `None ${unbeaten}, and no such trade-off is missing.`,
    );
  } else if (designs.length === 1 && allProven && !stopped && !shard) {
    setStatus(true, `A proven design${rules}.`, `It cannot${unbeaten.slice("can".length)}.`);
  } else if (stopped) {
    setStatus(false, `Stopped early: ${tally}`, `Designs may be missing.${caution}`);
  } else {
    setStatus(
      allProven,
      `${shard ? `Part ${shard} of the front: ` : ""}${tally}`,
      `The front may have more.${caution}`,
    );
  }
  if (!hasSecond && report.bounds.length && designs.length) showBounds();
}

function showBounds() {
  if (!report.bounds.length) return;
  addTable(
    addCard("#list", "What is known"),
    "Bounds",
    [
      ...(report.hasSecond
        ? [
            {
              title: `Within a ${report.second.name} of`,
              value: (bound) => number(bound[0]) || "any",
            },
          ]
        : []),
      {
        title: `No design has a better ${report.first.name} than`,
        value: (bound) => number(bound[1], 10),
      },
    ],
    report.bounds,
  );
}

function addDesignList(choose) {
  const { designs, knee } = report;
  const objective = (key) => {
    const format = formatFor(CHOICES.map((design) => design[key]));
    return { title: objectiveTitle(key), numeric: true, value: (design) => format(design[key]) };
  };
  const step = (title, field, digits) => ({
    title,
    numeric: true,
    value: (design) => number(design.upgrade?.[field], digits),
  });
  const steps = [
    step(`${capital(PAID)} ${report[PRICE].name}`, "extra", 4),
    step(capital(gainName()), "gain", 4),
    step("Per unit", "rate", 3),
  ];
  const card = addCard("#list", "All designs");
  const mark = addChoiceTable(
    card,
    "All designs",
    [
      { title: "Design", value: (_, index) => designTitle(index).replace("Design ", "") },
      ...(report.hasSecond ? [PRICE, BENEFIT] : ["first"]).map(objective),
      report.whole && {
        title: "Share",
        numeric: true,
        value: (design) => percent(design.first / report.whole),
      },
      { title: "Proven", value: proofOf },
      SEGMENTS.length && {
        title: "Line to the next",
        value: (design) => (design.joined ? "yes" : "no"),
      },
      SEGMENTS.length && { title: "Open end", value: (design) => (design.open ? "yes" : "no") },
      ...(designs.length > 1 ? steps : []),
      report.map && {
        title: "Hubs",
        value: hubStory,
        finish: (cell) => cell.classed("story", true),
      },
    ].filter(Boolean),
    CHOICES,
    choose,
  );
  if (knee >= 0) {
    addHint(
      card,
      "The knee is where returns start to diminish: the design farthest beyond the straight line between the two ends shown.",
    );
  }
  return mark;
}
