
// Joins the model, the camera, the painter and the panel, and repaints at most once a frame.
class Viewer {
  constructor(data) {
    this.model = new Model(data);
    this.camera = new Camera(byId("stage"), this.model, () => this.repaint(true));
    this.painter = new Painter(byId("base"), byId("overlay"), this.model, this.camera);
    this.panel = new Panel(this.model, data, () => this.repaint(true), target => this.visit(target));
    this.camera.follow(byId("overlay"), place => this.point(place), place => this.choose(this.pieceAt(place)));
    this.addTools();
    addEventListener("keydown", event => this.press(event));
    new ResizeObserver(() => this.repaint(true)).observe(byId("stage"));
    this.camera.fit(this.model.routed);
    this.paint();
  }

  addTools() {
    const { camera, model } = this;
    byId("zoom-in").addEventListener("click", () => camera.zoom(1.5));
    byId("zoom-out").addEventListener("click", () => camera.zoom(1 / 1.5));
    byId("fit").addEventListener("click", () => camera.fit(model.routed));
    byId("whole").addEventListener("click", () => camera.fit(model.whole));
    for (const subject of model.subjects.length > 1 ? model.subjects : []) {
      byId("tools").append(button(() => camera.fit(subject.box), subject.name));
    }
  }

  press(event) {
    const { camera, model, panel } = this;
    const actions = new Map([
      ["ArrowLeft", () => camera.pan(80, 0)],
      ["ArrowRight", () => camera.pan(-80, 0)],
      ["ArrowUp", () => camera.pan(0, 80)],
      ["ArrowDown", () => camera.pan(0, -80)],
      ["+", () => camera.zoom(1.5)],
      ["=", () => camera.zoom(1.5)],
      ["-", () => camera.zoom(1 / 1.5)],
      ["f", () => camera.fit(model.routed)],
      ["a", () => camera.fit(model.whole)],
      ["n", () => panel.step(panel.left, event.shiftKey ? -1 : 1)],
      ["/", () => byId("search").select()],
      ["Escape", () => (this.choose(null), byId("stage").focus())],
      ["0", () => panel.showLayers(() => true)],
      ...[..."123456789"].map((digit, index) => [digit, () => panel.showLayers((layer, i) => layer.on !== (i === index))]),
    ]);
    const action = actions.get(event.key) ?? actions.get(event.key?.toLowerCase());
    const typing = event.target === byId("search") && event.key !== "Escape";
    if (action && !typing && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  pieceAt(place) {
    return this.model.pieceAt(this.camera.toDesign(place), 5 / this.camera.scale);
  }

  point(place) {
    this.place = place;
    this.repaint(false);
  }

  choose(thing) {
    if (thing !== this.panel.current) {
      this.panel.forget();
    }
    this.chosen = thing;
    this.panel.describe(byId("chosen"), thing);
    this.repaint(false);
  }

  // A pin comes to the middle, near enough to read, with its own wires and what is in its way.
  visit(target) {
    const { pin, net } = target;
    const [left, top, right, bottom] = Model.around([
      ...net.pieces.filter(piece => !pin || piece.pin === pin),
      ...(pin ? [pin.at, ...pin.inTheWay] : []).map(at => ({ box: Model.square(at, 0) })),
    ]);
    const [x, y] = pin?.at ?? [(left + right) / 2, (top + bottom) / 2];
    const least = this.model.grid ? 16 : 5 * pin?.room || 1;
    const [across, down] = [Math.max(x - left, right - x), Math.max(y - top, bottom - y)].map(reach => Math.max(least, 1.15 * reach));
    this.camera.fit([x - across, y - down, x + across, y + down]);
    this.choose(target);
  }

  repaint(all) {
    this.stale ||= all;
    this.frame ??= requestAnimationFrame(() => this.paint());
  }

  paint() {
    cancelAnimationFrame(this.frame);
    this.frame = null;
    if (this.stale) {
      this.stale = false;
      this.painter.paintBase();
      this.showRuler();
    }
    const pointed = this.place && this.pieceAt(this.place);
    this.painter.paintOverlay(this.chosen, pointed);
    this.panel.describe(byId("tip"), pointed);
    this.showPlace();
  }

  showRuler() {
    const least = Math.max(this.model.grid ? 1 : 0, 60 / this.camera.scale);
    const power = 10 ** Math.floor(Math.log10(least));
    const length = [1, 2, 5, 10].map(times => times * power).find(round => round >= least);
    byId("ruler").textContent = this.model.words(length);
    byId("ruler").style.width = length * this.camera.scale + "px";
  }

  // The tip keeps to the side of the pointer that has room for it.
  showPlace() {
    const [tip, stage] = [byId("tip"), byId("stage")];
    const at = this.place ? this.camera.toDesign(this.place) : [];
    byId("place").textContent = at.map((value, i) => "xy"[i] + " " + value.toFixed(this.model.grid ? 0 : 3)).join("   ");
    if (!tip.hidden) {
      const beside = (place, size, room) => Math.max(0, place + 16 + size < room ? place + 16 : place - 10 - size) + "px";
      tip.style.left = beside(this.place[0], tip.offsetWidth, stage.clientWidth);
      tip.style.top = beside(this.place[1], tip.offsetHeight, stage.clientHeight);
    }
  }
}

const viewer = new Viewer(JSON.parse(byId("data").textContent));
