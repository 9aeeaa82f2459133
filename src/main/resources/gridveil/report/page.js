// Lays out the records of Chart.java, and saves them. Users' text reaches the page only through textContent and SVG text.

// A journal's column is 3.5 inches wide. At 96 pixels an inch, labels of 11 and 12 pixels then print at 8 and 9 points.
const COLUMN = { width: 336, height: 290, inches: 3.5 };

const KINDS = {
  plot: { draw: plot, rows: plotRows },
  network: { draw: network, rows: networkRows },
  timeline: { draw: timeline, rows: timelineRows },
  table: { rows: (chart) => [chart.columns, ...chart.rows] },
};

function add(parent, tag, text) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text ?? "";
  return element;
}

function draw(drawn, chart, layer) {
  const option = KINDS[chart.kind].draw(chart, drawn.getWidth(), layer);
  drawn.setOption({ animation: false, backgroundColor: "#fff", textStyle: { color: "#1c2430" }, ...option }, true);
}

function svgOf(chart, layer) {
  const holder = document.createElement("div");
  const drawn = echarts.init(holder, null, { renderer: "svg", width: COLUMN.width, height: COLUMN.height });
  draw(drawn, chart, layer);
  drawn.getZr().flush();
  const svg = holder.querySelector("svg").cloneNode(true);
  drawn.dispose();
  svg.removeAttribute("style");
  svg.setAttribute("viewBox", `0 0 ${COLUMN.width} ${COLUMN.height}`);
  svg.setAttribute("width", COLUMN.inches + "in");
  svg.setAttribute("height", ((COLUMN.inches * COLUMN.height) / COLUMN.width).toFixed(3) + "in");
  return new XMLSerializer().serializeToString(svg);
}

// A spreadsheet runs a cell that starts like a formula, and a leading apostrophe keeps it text.
function csvOf(chart) {
  const inert = (text) => (/^\s*[=+@-]/.test(text) && Number.isNaN(Number(text)) ? "'" + text : text);
  const cell = (value) => (/[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  return KINDS[chart.kind].rows(chart).map((row) => row.map((value) => cell(inert(String(value ?? "")))).join(",") + "\n").join("");
}

function saveButton(tools, chart, extension, type, content) {
  add(tools, "button", "Save " + extension.toUpperCase()).onclick = () => {
    const link = document.createElement("a");
    link.href = `data:${type};charset=utf-8,` + encodeURIComponent(content());
    link.download = chart.title.replace(/[^\p{L}\p{N}]+/gu, "-") + "." + extension;
    link.click();
  };
}

function addTable(holder, chart) {
  const table = add(holder, "table");
  const head = add(add(table, "thead"), "tr");
  chart.columns.forEach((column) => add(head, "th", column));
  const body = add(table, "tbody");
  for (const cells of chart.rows) {
    const row = add(body, "tr");
    cells.forEach((cell) => add(row, "td", cell));
  }
}

// Returns what draws the chart, which must wait for the finished layout to know its size.
function addFigure(grid, chart) {
  const figure = add(grid, "figure");
  const tools = add(figure, "div");
  tools.className = "tools";
  add(figure, "h3", chart.title);
  add(figure, "p", chart.note);
  const holder = add(figure, "div");
  holder.className = chart.kind === "table" ? "table" : "chart";
  saveButton(tools, chart, "csv", "text/csv", () => csvOf(chart));
  if (chart.kind === "table") {
    figure.className = chart.columns.length > 7 ? "wide" : "";
    return () => addTable(holder, chart);
  }
  const layers = chart.layers ?? [];
  let layer = layers.find((each) => each.errors);
  saveButton(tools, chart, "svg", "image/svg+xml", () => svgOf(chart, layer));
  return () => {
    const drawn = echarts.init(holder, null, { renderer: "svg" });
    draw(drawn, chart, layer);
    window.addEventListener("resize", () => drawn.resize());
    if (!layer && layers.length > 0) {
      const choice = add(tools, "select");
      ["Zones", ...layers.map((each) => each.name)].forEach((name) => add(choice, "option", name));
      choice.onchange = () => draw(drawn, chart, (layer = layers[choice.selectedIndex - 1]));
    }
  };
}

JSON.parse(document.getElementById("page").textContent)
  .sections.flatMap((section) => {
    const charts = section.charts.filter((chart) => chart.kind !== "plot" || chart.series.some((series) => series.points.length > 0));
    if (charts.length === 0) return [];
    add(document.body, "h2", section.heading);
    const grid = add(document.body, "div");
    grid.className = "charts";
    return charts.map((chart) => addFigure(grid, chart));
  })
  .forEach((finish) => finish());
