// A notebook may run this script apart from its element, so it starts every player not yet started.
for (const player of document.querySelectorAll(".schensted-player:not([data-step])")) {
  const { drawings, poses, steps } = JSON.parse(player.querySelector("script").textContent);
  const sentences = Array.from(player.querySelectorAll("li"), (item) => item.textContent);
  const stage = player.querySelector(".actors");
  const slider = player.querySelector("input");
  const speed = player.querySelector("select");
  const playButton = player.querySelector('[data-action="play"]');
  const last = steps.length - 1;
  let onStage = new Map();
  let current = 0;
  let timer = null;

  const show = (step) => {
    current = Math.max(0, Math.min(last, step));
    const cast = new Map(steps[current].map((pose) => [poses[pose][0], poses[pose]]));
    for (const [actor, element] of onStage) if (!cast.has(actor)) element.remove();
    const elements = new Map();
    for (const actor of cast.keys()) {
      const element = onStage.get(actor) ?? document.createElementNS(stage.namespaceURI, "g");
      elements.set(actor, stage.appendChild(element));
    }
    // Laying out now gives each element, though just reordered, a place to slide from.
    stage.getBoundingClientRect();
    for (const [actor, drawing, x, y] of cast.values()) {
      const element = elements.get(actor);
      if (!onStage.has(actor)) element.style.transition = "none";
      else element.style.removeProperty("transition");
      element.style.transform = `translate(${x}px, ${y}px)`;
      if (element.dataset.drawing !== String(drawing)) element.innerHTML = drawings[drawing];
      element.dataset.drawing = drawing;
    }
    onStage = elements;
    player.dataset.step = slider.value = current;
    slider.setAttribute("aria-valuetext", `Step ${current + 1} of ${last + 1}`);
    player.querySelector(".counter").textContent = `${current + 1} / ${last + 1}`;
    player.querySelector(".sentence").textContent = sentences[current];
  };

  const pause = () => {
    clearTimeout(timer);
    timer = null;
    playButton.textContent = "Play";
  };

  const advance = () => {
    show(current === last ? 0 : current + 1);
    if (current === last || !player.isConnected) return pause();
    playButton.textContent = "Pause";
    timer = setTimeout(
      advance,
      (700 + 20 * Math.min(sentences[current].length, 150)) / speed.value,
    );
  };

  const go = (step) => {
    pause();
    show(step);
  };

  const pace = (change) => {
    speed.selectedIndex = Math.max(0, Math.min(speed.length - 1, speed.selectedIndex + change));
    player.style.setProperty("--speed", speed.value);
  };

  const actions = {
    first: () => go(0),
    back: () => go(current - 1),
    play: () => (timer === null ? advance() : pause()),
    next: () => go(current + 1),
    last: () => go(last),
    slower: () => pace(-1),
    faster: () => pace(1),
  };
  const keys = {
    Home: "first",
    ArrowLeft: "back",
    " ": "play",
    ArrowRight: "next",
    End: "last",
    "-": "slower",
    "+": "faster",
  };

  for (const button of player.querySelectorAll("button")) {
    button.addEventListener("click", actions[button.dataset.action]);
  }
  slider.addEventListener("input", () => go(slider.valueAsNumber));
  speed.addEventListener("change", () => pace(0));

  const onKey = (event) => {
    const pressesAControl =
      event.target === speed || (event.key === " " && event.target.matches("button, summary"));
    if (!keys[event.key] || pressesAControl || event.altKey || event.ctrlKey || event.metaKey)
      return;
    event.preventDefault();
    event.stopPropagation();
    actions[keys[event.key]]();
  };
  player.addEventListener("keydown", onKey);
  // On a page of its own, the keys work before anything has been focused.
  document.body.addEventListener("keydown", (event) => {
    const alone = document.querySelectorAll(".schensted-player").length === 1;
    if (alone && event.target === document.body && player.matches("body > main > *")) onKey(event);
  });

  stage.replaceChildren();
  show(0);
}
