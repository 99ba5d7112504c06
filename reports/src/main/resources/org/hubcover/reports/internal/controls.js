// Cards, tables and choices. Choices are radio buttons, so the keyboard works as it does everywhere.

function addCard(parent, title) {
  const card = d3.select(parent).append("section");
  card.append("div").attr("class", "bar").append("h2").text(title);
  return card;
}

function addButton(bar, text, label, action) {
  return bar
    .append("button")
    .attr("type", "button")
    .attr("aria-label", label)
    .attr("title", label)
    .text(text)
    .on("click", action);
}

const addHint = (parent, text) => parent.append("p").attr("class", "hint").text(text);

/** Adds a box with a lead and a list, unless the list is empty. */
function addWarning(parent, lead, items) {
  if (!items.length) return;
  const box = parent.append("div").attr("class", "warning");
  box.append("strong").text(lead);
  box.append("ul").selectAll("li").data(items).join("li").text(capital);
}

/** Adds a bar that is filled to a share. The text beside it says the same. */
function addMeter(parent, share) {
  parent
    .append("span")
    .attr("class", "meter")
    .append("span")
    .style("width", `${100 * Math.min(1, share)}%`);
}

/**
 * A column is { title, value: (row, index) => text, numeric, finish: (cell, row) }, where the last
 * may add more than text. Returns the rows.
 */
function addTable(parent, label, columns, items) {
  const table = parent
    .append("div")
    .attr("class", "scroll")
    .attr("role", "region")
    .attr("aria-label", label)
    .append("table");
  const head = table.append("thead").append("tr");
  const rows = table.append("tbody").selectAll("tr").data(items).join("tr");
  for (const column of columns) {
    head.append("th").attr("scope", "col").classed("number", column.numeric).text(column.title);
    const cells = rows.append("td").classed("number", column.numeric).text(column.value);
    cells.each((item, index, all) => column.finish?.(d3.select(all[index]), item));
  }
  return rows;
}

/** A table whose first column picks a row. Returns the function that marks the chosen one. */
function addChoiceTable(parent, label, columns, items, choose) {
  const rows = addTable(parent, label, columns, items).attr("class", "choice");
  rows.each(function (item, index) {
    const row = d3.select(this).on("click", (event) => {
      choose(index);
      // A click brings the design into view. The arrow keys leave the focused row in view.
      if (event.detail)
        d3.select("#design").node().scrollIntoView({ block: "nearest", behavior: "smooth" });
    });
    const cell = row.select("td").text("").append("label");
    cell.append("input").attr("type", "radio").attr("name", "design");
    cell.append("span").text(columns[0].value(item, index));
  });
  return (chosen) => {
    rows.classed("chosen", (_, index) => index === chosen);
    rows.select("input").property("checked", (_, index) => index === chosen);
  };
}

function addLayerChoice(parent, labels, chosen, choose) {
  parent.attr("role", "radiogroup").attr("aria-label", "Network to show");
  labels.forEach((label, index) => {
    parent
      .append("input")
      .attr("type", "radio")
      .attr("name", "layer")
      .attr("id", `layer-${index}`)
      .property("checked", index === chosen)
      .on("change", () => choose(index));
    parent.append("label").attr("for", `layer-${index}`).text(label);
  });
}

function setStatus(proven, headline, explanation) {
  const status = d3.select("#status").classed("proven", proven);
  status.append("strong").text(`${headline} `);
  status.append("span").text(explanation);
}

/** The address keeps the choice, as in report.html#design=3, so that a link can point at one. */
const address = {
  read(name, size, otherwise) {
    const index = Number(new URLSearchParams(location.hash.slice(1)).get(name)) - 1;
    return Number.isInteger(index) && index >= 0 && index < size ? index : otherwise;
  },
  write(name, index, replaced) {
    const fields = new URLSearchParams(location.hash.slice(1));
    if (replaced) fields.delete(replaced);
    fields.set(name, index + 1);
    try {
      history.replaceState(null, "", `#${fields}`);
    } catch {
      // Previews in mail and chat programs have no address to change.
    }
  },
};
