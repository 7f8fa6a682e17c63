import { createPlayer } from "./player.js";

// A notebook may run this script apart from its element, so it starts every player not yet started.
for (const element of document.querySelectorAll(".schensted-player:not([data-step])")) {
  const sentences = Array.from(element.querySelectorAll("li"), (item) => item.textContent);
  const player = createPlayer(element);
  player.load({ ...JSON.parse(element.querySelector("script").textContent), sentences });
  // On a page of its own, the keys work before anything has been focused.
  document.body.addEventListener("keydown", (event) => {
    const alone = document.querySelectorAll(".schensted-player").length === 1;
    if (alone && event.target === document.body && element.matches("body > main > *")) {
      player.onKey(event);
    }
  });
}
