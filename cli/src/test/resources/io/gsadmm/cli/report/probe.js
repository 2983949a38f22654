// Helpers for the expressions that Browser evaluates in a report. Loaded first, so that it sees every error.
const errors = [];
addEventListener("error", event => errors.push(event.message ?? "failed to load"), true);
addEventListener("securitypolicyviolation", event => errors.push(`blocked ${event.blockedURI}`));

const all = selector => [...document.querySelectorAll(selector)];
const count = selector => all(selector).filter(element => element.checkVisibility()).length;
const texts = selector => all(selector).map(element => element.textContent);
const click = selector => all(selector)[0].dispatchEvent(new MouseEvent("click", {bubbles: true}));

function enter(selector, value, event = "input") {
  Object.assign(all(selector)[0], {value}).dispatchEvent(new Event(event));
}

/** Sends a mouse event to a point of an element, given as fractions of its box. */
function mouse(selector, type, x, y) {
  const element = all(selector)[0];
  const box = element.getBoundingClientRect();
  element.dispatchEvent(new MouseEvent(type,
    {bubbles: true, view: window, clientX: box.x + x * box.width, clientY: box.y + y * box.height}));
}

function tip(selector, x, y) {
  mouse(selector, "pointermove", x, y);
  return texts("#tip div");
}

function drag(selector, from, to) {
  mouse(selector, "mousedown", from, from);
  mouse(selector, "mousemove", to, to);
  mouse(selector, "mouseup", to, to);
}

/** The colour of a heat map's pixel: "blue", "red" or "white". */
async function pixel(map, row, column) {
  const image = new Image();
  await new Promise(onload => Object.assign(image, {onload, src: all(`${map} image`)[0].getAttribute("href")}));
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const [red, , blue] = context.getImageData(column, row, 1, 1).data;
  return red === blue ? "white" : red > blue ? "red" : "blue";
}

async function answer(questions) {
  const answers = [];
  try {
    for (const question of questions) {
      answers.push(String(await question()));
      // As between a person's actions: d3 swallows a click that comes in the same tick as the end of a drag.
      await new Promise(resume => setTimeout(resume));
    }
  } catch (error) {
    errors.push(error.stack);
  }
  for (const element of all("svg *")) {
    const broken = [...element.attributes]
      .find(({name, value}) => name !== "href" && /NaN|undefined|Infinity/.test(value));
    if (broken) errors.push(`${element.tagName} has ${broken.name}=${broken.value}`);
  }
  if (/NaN|\[object/.test(document.body.innerText)) errors.push("the page shows a broken value");
  if (performance.getEntriesByType("resource").length > 0) errors.push("the page fetched something");
  document.documentElement.textContent = `ANSWER:${encodeURIComponent(JSON.stringify({errors, answers}))}:END`;
}
