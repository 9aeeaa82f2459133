// Draws the records of Chart.java. Users' text reaches the page only through textContent and SVG text.
(function () {
  "use strict";

  // Okabe and Ito's palette, which stays distinct under colour blindness. Past it, lines and symbols differ too.
  const COLOURS = ["#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#333333"];
  const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
  const PASSAGES = { delivered: COLOURS[0], dropped: COLOURS[1], outage: COLOURS[3], crash: COLOURS[4], attack: COLOURS[2], alarm: COLOURS[6] };
  const STRETCHES = ["outage", "crash", "attack"];
  const SIGNS = { dropped: "×", alarm: "!" };
  // From viridis, which keeps its order in grey and under colour blindness.
  const SHADES = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
  const FIRST_MESSAGES_SHOWN = 150;
  const MOST_DECADES = 7;
  const NEGLIGIBLE = 1e-4;
  const MOST_LEGEND_ROWS = 4;

  const colour = (index) => COLOURS[index % COLOURS.length];
  const lap = (index) => Math.floor(index / COLOURS.length);

  function figureOf(value) {
    const size = Math.abs(value);
    return size !== 0 && (size < 1e-3 || size >= 1e7) ? Number(value.toPrecision(3)).toExponential() : String(Number(value.toPrecision(6)));
  }

  function axis(spec, gap, values) {
    const common = { name: spec.name, nameLocation: "middle", nameGap: gap, axisLine: { show: true, onZero: false } };
    if (spec.categories.length > 0) {
      // A value axis, so that the series of one category can stand side by side.
      const formatter = (at) => spec.categories[at - 0.5] ?? "";
      return { ...common, min: 0, max: spec.categories.length, interval: 0.5, axisLabel: { formatter }, axisTick: { show: false }, splitLine: { show: false } };
    }
    if (spec.log) {
      const [min, max] = decades(values);
      return { ...common, type: "log", min, max, axisLabel: { formatter: figureOf } };
    }
    return { ...common, scale: true, axisLabel: { formatter: figureOf } };
  }

  function decades(values) {
    const positive = values.filter((value) => value > 0);
    if (positive.length === 0) return [1, 10];
    const high = Math.ceil(Math.log10(positive.reduce((a, b) => Math.max(a, b))));
    const low = Math.floor(Math.log10(positive.reduce((a, b) => Math.min(a, b))));
    return [Number("1e" + Math.min(high - 1, Math.max(low, high - MOST_DECADES))), Number("1e" + high)];
  }

  function spread(series, index, place, clamp) {
    const spans = series.points.filter((point) => point.high > point.low);
    const pixels = (api, point, y) => api.coord([place(point), clamp(y)]);
    const band = (api) => ({
      type: "polygon",
      shape: { points: [...series.points.map((p) => pixels(api, p, p.low)), ...series.points.map((p) => pixels(api, p, p.high)).reverse()] },
      style: { fill: colour(index), opacity: 0.15 },
    });
    const whiskers = (api) => ({
      type: "group",
      children: spans.map((p) => ({ type: "polyline", shape: { points: [pixels(api, p, p.low), pixels(api, p, p.high)] }, style: { stroke: colour(index), lineWidth: 1.5 } })),
    });
    const renderItem = (item, api) => (series.style === "line" ? band(api) : whiskers(api));
    return spans.length === 0 ? [] : [{ name: series.name, type: "custom", silent: true, clip: true, color: colour(index), renderItem, data: [[place(spans[0]), clamp(spans[0].y)]] }];
  }

  // The invisible points stretch the axis to the ends of the spans.
  function shaded(series, index) {
    const data = series.points.flatMap((point, at) => (at % 2 === 0 ? [[{ xAxis: point.x }, { xAxis: series.points[at + 1].x }]] : []));
    const markArea = { silent: true, itemStyle: { color: colour(index), opacity: 0.12 }, data };
    return { name: series.name, type: "scatter", symbol: "rect", symbolSize: 0, silent: true, color: colour(index), data: series.points.map((point) => [point.x, point.y]), markArea };
  }

  function plot(chart) {
    const points = chart.series.flatMap((series) => series.points);
    // A log axis cannot show zero or less. It gives way if a mean is negative, and else such values sit on its floor.
    const log = chart.y.log && points.some((point) => point.y > 0) && points.every((point) => point.y > -NEGLIGIBLE);
    const yAxis = axis({ ...chart.y, log }, 56, points.flatMap((point) => [point.y, point.low, point.high]));
    const clamp = (y) => (log ? Math.max(y, yAxis.min) : y);
    const xAxis = axis(chart.x, 28, points.map((point) => point.x));
    const clampX = (x) => (chart.x.log ? Math.max(x, xAxis.min) : x);
    const categorical = chart.x.categories.length > 0;
    const series = chart.series.flatMap((each, index) => {
      const place = (point) => (categorical ? point.x + 0.5 + (0.5 * (index + 0.5)) / chart.series.length - 0.25 : point.x);
      if (each.style === "spans") return [shaded(each, index)];
      const reference = each.style === "reference";
      const marked = each.style === "dots" || each.style === "path";
      const drawn = {
        name: each.name,
        type: each.style === "dots" && !categorical ? "scatter" : "line",
        color: reference ? "#000" : colour(index),
        symbol: SYMBOLS[(marked ? index : lap(index)) % SYMBOLS.length],
        label: { show: each.style === "path", position: "top", fontSize: 10, color: colour(index), formatter: (item) => item.value[3] },
        labelLayout: { hideOverlap: true },
        showSymbol: marked || each.points.length === 1,
        symbolSize: each.points.length > 60 ? 4 : 8,
        lineStyle: { width: categorical ? 1 : 1.8, type: reference || lap(index) % 2 === 1 ? "dashed" : "solid" },
        data: each.points.map((point) => [clampX(place(point)), clamp(point.y), point.y, point.label]),
      };
      return [drawn, ...spread(each, index, place, clamp)];
    });
    const names = chart.series.length > 1 ? chart.series.map((each) => each.name) : [];
    const legendRows = Math.ceil(names.reduce((sum, name) => sum + 7 * name.length + 40, 0) / 500);
    return {
      legend: { type: legendRows > MOST_LEGEND_ROWS ? "scroll" : "plain", data: names, top: 6, itemGap: 8, textStyle: { fontSize: 11 } },
      grid: { left: 76, right: 24, top: 22 + 21 * (legendRows > MOST_LEGEND_ROWS ? 1 : legendRows), bottom: 48 },
      tooltip: { renderMode: "richText", formatter: (item) => item.seriesName + ": " + figureOf(item.value[2]) },
      xAxis,
      yAxis,
      series,
    };
  }

  // The colour of each figure of a layer, and the bar that explains the colours.
  function shading(layer) {
    const place = (value) => (layer.errors ? Math.log10(Math.max(value, NEGLIGIBLE)) : value);
    const places = Object.values(layer.values).map(place);
    const [min, max] = [Math.min(...places), Math.max(...places)];
    const shades = layer.errors ? SHADES : [...SHADES].reverse();
    const written = (at) => figureOf(Number((layer.errors ? 10 ** at : at).toPrecision(3)));
    return {
      of: (index) => (index in layer.values ? echarts.color.lerp(max > min ? (place(layer.values[index]) - min) / (max - min) : 0, shades) : undefined),
      bar: { seriesIndex: [], orient: "horizontal", left: "center", top: 4, min, max, hoverLink: false, inRange: { color: shades }, text: [written(max), `${layer.name}  ${layer.errors && min === place(0) ? "≤ " : ""}${written(min)}`] },
    };
  }

  function network(chart, layer = chart.layers.find((each) => each.errors)) {
    const small = chart.nodes.length <= 40;
    const shaded = layer && Object.keys(layer.values).length > 0 ? shading(layer) : undefined;
    const nodeStyle = (node, index) => {
      const border = node.target ? { borderColor: "#000", borderWidth: 1.5 } : {};
      if (!layer) return border;
      return { color: (layer.of === "nodes" && shaded?.of(index)) || "#fff", borderColor: "#55606e", borderWidth: 0.8, ...border };
    };
    const edgeStyle = (edge, index) => {
      const shade = layer?.of === "edges" ? shaded?.of(index) : undefined;
      return { color: shade ?? (edge.tie ? "#000" : "#55606e"), width: shade ? 3.5 : edge.tie ? 2 : 1.4, type: edge.tie ? "dashed" : "solid", opacity: 1 };
    };
    const figure = (item) => (layer && layer.of === item.dataType + "s" && item.dataIndex in layer.values ? `: ${figureOf(layer.values[item.dataIndex])}` : "");
    return {
      legend: { show: !layer, type: "scroll", top: 6, data: chart.zones },
      visualMap: shaded?.bar,
      tooltip: { renderMode: "richText", formatter: (item) => item.name + figure(item) },
      series: [{
        type: "graph",
        layout: "force",
        roam: true,
        top: 44,
        force: { initLayout: "circular", layoutAnimation: false, repulsion: small ? 2200 / chart.nodes.length : 1700 / chart.nodes.length, edgeLength: small ? 36 : 4, gravity: small ? 0.15 : 0.22 },
        categories: chart.zones.map((name, index) => ({ name, itemStyle: { color: colour(index) } })),
        emphasis: { label: { show: true } },
        data: chart.nodes.map((node, index) => ({
          name: node.name,
          category: node.zone,
          symbol: node.target ? "diamond" : "circle",
          symbolSize: (small ? 14 : 7) + (node.target ? 10 : 0),
          itemStyle: nodeStyle(node, index),
          label: { show: small || node.target, position: "right", color: "#1c2430" },
        })),
        edges: chart.edges.map((edge, index) => ({ source: edge.source, target: edge.target, lineStyle: edgeStyle(edge, index) })),
      }],
    };
  }

  function passage(what, api) {
    const [from, y] = api.coord([api.value(0), api.value(2)]);
    const to = api.coord([api.value(1), api.value(2)])[0];
    const half = api.size([0, 1])[1] * (STRETCHES.includes(what) ? 0.48 : 0.3);
    if (what === "delivered") return { type: "line", shape: { x1: from, y1: y - half, x2: to, y2: y + half }, style: { stroke: PASSAGES[what] } };
    if (what in SIGNS) return { type: "text", x: from, y, style: { text: SIGNS[what], fill: PASSAGES[what], font: "bold 17px sans-serif", align: "center", verticalAlign: "middle" } };
    return { type: "rect", shape: { x: from, y: y - half, width: to - from, height: 2 * half }, style: { fill: PASSAGES[what], opacity: 0.35 } };
  }

  function timeline(chart) {
    const messages = chart.passages.filter((each) => each.what === "delivered" || each.what === "dropped");
    const faultStarts = chart.passages.filter((each) => STRETCHES.includes(each.what)).map((each) => each.from);
    const shownUntil = Math.max(messages[FIRST_MESSAGES_SHOWN]?.from ?? chart.end_seconds, faultStarts.length > 0 ? 1.2 * Math.min(...faultStarts) : 0);
    const kinds = Object.keys(PASSAGES).filter((what) => chart.passages.some((each) => each.what === what));
    return {
      legend: { top: 6 },
      grid: { left: 100, right: 24, top: 36, bottom: 76 },
      dataZoom: [{ filterMode: "weakFilter", startValue: 0, endValue: shownUntil || undefined, height: 18, bottom: 8, showDataShadow: false }],
      xAxis: { name: "Virtual time (s)", nameLocation: "middle", nameGap: 26, axisLabel: { formatter: (value) => figureOf(Number(value.toPrecision(3))) } },
      yAxis: { type: "category", inverse: true, data: chart.lanes, splitLine: { show: true } },
      series: kinds.map((what) => ({
        name: what,
        type: "custom",
        clip: true,
        color: PASSAGES[what],
        z: what in SIGNS ? 3 : 2,
        progressive: 0,
        encode: { x: [0, 1], y: 2 },
        renderItem: (item, api) => passage(what, api),
        data: chart.passages.filter((each) => each.what === what).map((each) => [each.from, each.to, each.lane]),
      })),
    };
  }

  function add(parent, tag, text) {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text ?? "";
    return element;
  }

  function table(holder, chart) {
    holder.className = "table";
    const element = add(holder, "table");
    const head = add(add(element, "thead"), "tr");
    chart.columns.forEach((column) => add(head, "th", column));
    const body = add(element, "tbody");
    for (const cells of chart.rows) {
      const row = add(body, "tr");
      cells.forEach((cell) => add(row, "td", cell));
    }
  }

  function save(holder, title) {
    const link = document.createElement("a");
    link.href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(new XMLSerializer().serializeToString(holder.querySelector("svg")));
    link.download = title.replace(/[^\p{L}\p{N}]+/gu, "-") + ".svg";
    link.click();
  }

  const pending = [];
  for (const section of JSON.parse(document.getElementById("page").textContent).sections) {
    const charts = section.charts.filter((chart) => chart.kind !== "plot" || chart.series.some((series) => series.points.length > 0));
    if (charts.length === 0) continue;
    add(document.body, "h2", section.heading);
    const grid = add(document.body, "div");
    grid.className = "charts";
    for (const chart of charts) {
      const figure = add(grid, "figure");
      const button = chart.kind === "table" ? undefined : add(figure, "button", "Save SVG");
      add(figure, "h3", chart.title);
      add(figure, "p", chart.note);
      const holder = add(figure, "div");
      if (chart.kind === "table") {
        table(holder, chart);
        continue;
      }
      holder.className = "chart";
      button.onclick = () => save(holder, chart.title);
      pending.push([holder, chart]);
    }
  }
  // Charts take their size from the finished layout.
  for (const [holder, chart] of pending) {
    const drawn = echarts.init(holder, null, { renderer: "svg" });
    drawn.setOption({ animation: false, backgroundColor: "#fff", ...{ plot, network, timeline }[chart.kind](chart) });
    window.addEventListener("resize", () => drawn.resize());
  }
})();
