// Which sites the designs agree on.

function addSitesCard() {
  const { sites, periods, caveats } = report.tally;
  const total = report.designs.length;
  const card = addCard("#sites", "Which sites the designs use");
  card.append("p").text(caveats.join(" "));
  const named = (site) => nodeName(site.node) + (site.status ? ` (${site.status})` : "");
  const list = card.append("dl").attr("class", "reach");
  const titles = { all: "In every design listed", some: "In some", none: "In none" };
  for (const [reach, title] of Object.entries(titles)) {
    const names = sites.filter((site) => site.reach === reach).map(named);
    if (reach === "some" && total === 1) continue;
    list.append("dt").text(title);
    list
      .append("dd")
      .attr("tabindex", names.length > 20 ? 0 : null)
      .text(names.join("; ") || "No site");
  }
  if (total === 1) return;
  const counted = (title, amountOf) => ({
    title,
    value: (site) => `${number(amountOf(site))} of ${number(total)}`,
    finish: (cell, site) => addMeter(cell.classed("gauge", true), amountOf(site) / total),
  });
  addTable(
    card,
    "Designs with a hub at each site",
    [
      { title: "Site", value: named },
      counted(periods.length ? "Designs with a hub here" : "Designs", (site) => site.designs),
      ...periods.map((label, index) => counted(`In ${label}`, (site) => site.byPeriod[index])),
    ],
    sites.filter((site) => site.designs),
  );
  card.select(".scroll").attr("tabindex", 0);
  const others = report.map.names.length - sites.length;
  if (others) addHint(card, `Not listed: ${count(others, "node")} that the rules bar from being a hub.`);
}
