// Draws the report's charts. A folded chart has no width, so it waits until it is unfolded.
const narrow = matchMedia("(max-width: 44rem)");
const drawn = new Map();
let queue = Promise.resolve();

async function drawOne(chart) {
  const [place, text] = chart.children;
  const [specification, narrowChanges] = JSON.parse(text.textContent);
  const fitted = {...specification, ...(narrow.matches && narrowChanges)};
  drawn.set(chart, await vegaEmbed(place, fitted, {renderer: "svg", actions: false}));
  await showChoices(chart.closest("figure"));
}

// A map follows its reader's year and measure, and so does its title.
async function showChoices(figure) {
  const form = figure.querySelector(".choices");
  const view = drawn.get(figure.querySelector(".chart"))?.view;
  if (!form || !view) return;
  const [year, measure] = [Number(form.year.value), form.measure.value];
  await view.signal("year", year).signal("measure", measure).runAsync();
  figure.querySelector("h3").textContent = JSON.parse(form.dataset.titles)[measure][year];
}

function draw(isAnew) {
  delete document.body.dataset.drawn;
  const turn = queue = queue.then(async () => {
    if (isAnew) {
      drawn.forEach(chart => chart.finalize());
      drawn.clear();
    }
    for (const chart of document.querySelectorAll(".chart")) {
      if (!drawn.has(chart) && !chart.closest("details:not([open])")) {
        await drawOne(chart).catch(console.error);
      }
    }
    if (turn === queue) document.body.dataset.drawn = narrow.matches ? "narrow" : "wide";
  });
}

// In a notebook's frame, a link to a part of the page would load the notebook's own address.
document.querySelectorAll("nav a").forEach(link => link.addEventListener("click", event => {
  event.preventDefault();
  document.querySelector(link.getAttribute("href")).scrollIntoView();
}));
document.addEventListener("change", event => showChoices(event.target.closest("figure")));
document.addEventListener("toggle", () => draw(false), true);
narrow.addEventListener("change", () => draw(true));
draw(false);
