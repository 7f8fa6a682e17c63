// The stage: the player, the cells that can be clicked, and the sign that Python is at work.

import { createPlayer } from "./player.js";

// Milliseconds for a step of a move by hand.
const MOVE_STEP = 650;

const section = document.querySelector(".schensted-player");
const svg = section.querySelector("svg");
const spots = svg.querySelector(".spots");
const busy = document.getElementById("busy");

export function createStage({ onStep, onMove }) {
  let isByHand = false;
  const player = createPlayer(section, (step, isLast) => {
    // By hand, the next move need not wait until this one has been played.
    spots.toggleAttribute("hidden", !isLast && !isByHand);
    spots.classList.toggle("early", !isLast);
    onStep(step, isLast);
  });
  let waiting = null;

  document.body.addEventListener("keydown", (event) => {
    if (event.target === document.body && !document.querySelector("dialog[open]"))
      player.onKey(event);
  });

  const enlarge = document.getElementById("enlarge");
  enlarge.hidden = !document.fullscreenEnabled;
  enlarge.addEventListener("click", async () => {
    await (document.fullscreenElement ? document.exitFullscreen() : section.requestFullscreen());
    section.querySelector(".stage").focus();
  });

  let zoom = 1;
  const magnify = (factor) => {
    zoom = factor;
    svg.style.setProperty("--zoom", zoom);
    document.getElementById("zoom").textContent = zoom > 1 ? `Zoom ${zoom}\u00d7` : "Zoom";
    const box = svg.parentNode;
    box.scrollTo(
      (box.scrollWidth - box.clientWidth) / 2,
      (box.scrollHeight - box.clientHeight) / 2,
    );
  };
  document.getElementById("zoom").addEventListener("click", () => magnify(zoom < 4 ? 2 * zoom : 1));

  const spotFor = ({ move, label, points }) => {
    const spot = document.createElementNS(svg.namespaceURI, "polygon");
    const attributes = {
      points,
      role: "button",
      tabindex: 0,
      "aria-label": label,
      "data-move": move,
    };
    for (const [name, value] of Object.entries(attributes)) spot.setAttribute(name, value);
    spot.appendChild(document.createElementNS(svg.namespaceURI, "title")).textContent = label;
    const act = () => onMove(move);
    spot.addEventListener("click", act);
    spot.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      event.stopPropagation();
      act();
    });
    return spot;
  };

  return {
    // A quick answer comes before the sign would.
    wait(message, delay) {
      section.ariaBusy = true;
      waiting ??= setTimeout(() => {
        busy.textContent = message;
      }, delay);
    },

    settle(isStale) {
      clearTimeout(waiting);
      waiting = null;
      busy.textContent = "";
      section.ariaBusy = false;
      section.classList.toggle("stale", isStale);
    },

    show({ title, summary, script, viewBox, spots: clickable }, step, byHand) {
      const hadFocus = spots.contains(document.activeElement);
      isByHand = byHand;
      document.title = `${title} \u00b7 schensted`;
      document.getElementById("title").textContent = title;
      document.getElementById("summary").textContent = summary;
      section.querySelector(".controls").hidden = script.steps.length < 2;
      magnify(1);
      svg.setAttribute("viewBox", viewBox);
      spots.replaceChildren(...clickable.map(spotFor));
      player.load(script, step);
      if (hadFocus) (spots.firstChild ?? svg.parentNode).focus({ preventScroll: true });
    },

    clear(title) {
      const sentences = ["There is nothing to show until the input above is corrected."];
      const script = { drawings: [], poses: [], steps: [[]], sentences };
      this.show({ title, summary: "", script, viewBox: "0 0 1 1", spots: [] }, 0, false);
    },

    playMove: () => player.play(MOVE_STEP),
    focus: () => svg.parentNode.focus({ preventScroll: true }),
  };
}
