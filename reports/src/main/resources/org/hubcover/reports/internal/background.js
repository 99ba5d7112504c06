// The user's borders or coast. They come as paths of whole numbers, counted from the frame's corner.

/** Draws them once. Returns the function that moves them under the scales of the map. */
function addBackground(parent) {
  const { frame, grid, areas, lines } = report.map.background ?? {};
  if (!frame) return () => {};
  const [west, , east, north] = frame;
  const group = add(parent, "g", {
    class: "background",
    "aria-hidden": true,
    fill: "#edefe4",
    "fill-rule": "evenodd",
    stroke: "#a9b0a4",
    "stroke-linejoin": "round",
  });
  areas.forEach((d) => add(group, "path", { d }));
  if (lines) add(group, "path", { d: lines, fill: "none" });
  return (x, y) => {
    const scale = (x(east) - x(west)) / grid;
    styled(group, {
      transform: `${at(x(west), y(north))} scale(${scale})`,
      "stroke-width": 0.8 / scale,
    });
  };
}

function addBackgroundHints(card) {
  const { warnings = [], thinned } = report.map.background ?? {};
  warnings.forEach((text) => card.append("p").attr("class", "warning").text(text));
  if (thinned) addHint(card, "The background is thinned, so its finest detail is missing.");
}
