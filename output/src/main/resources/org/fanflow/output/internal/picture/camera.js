
// Which part of the design the stage shows, and the gestures that change it. Screen places are CSS pixels.
class Camera {
  constructor(stage, model, changed) {
    Object.assign(this, { stage, model, changed, x: 0, y: 0, scale: 1 });
  }

  toScreen([x, y]) {
    return [(x - this.x) * this.scale + this.stage.clientWidth / 2, (y - this.y) * this.scale + this.stage.clientHeight / 2];
  }

  toDesign([x, y]) {
    return [(x - this.stage.clientWidth / 2) / this.scale + this.x, (y - this.stage.clientHeight / 2) / this.scale + this.y];
  }

  get box() {
    return [...this.toDesign([0, 0]), ...this.toDesign([this.stage.clientWidth, this.stage.clientHeight])];
  }

  scaleToFit([left, top, right, bottom]) {
    return Math.min((this.stage.clientWidth || 1) / (right - left), (this.stage.clientHeight || 1) / (bottom - top));
  }

  fit(box) {
    this.moveTo([(box[0] + box[2]) / 2, (box[1] + box[3]) / 2], 0.97 * this.scaleToFit(box));
  }

  // The design can be neither lost off the stage nor shrunk to a dot.
  moveTo([x, y], scale) {
    const whole = this.model.whole;
    this.scale = this.bounded(scale);
    this.x = Math.max(whole[0], Math.min(whole[2], x));
    this.y = Math.max(whole[1], Math.min(whole[3], y));
    this.changed();
  }

  bounded(scale) {
    return Math.max(this.scaleToFit(this.model.whole) / 2, Math.min(this.model.grid ? 200 : 10000, scale));
  }

  pan(dx, dy) {
    this.moveTo([this.x - dx / this.scale, this.y - dy / this.scale], this.scale);
  }

  // What is at the place stays there.
  zoom(factor, place = this.toScreen([this.x, this.y])) {
    const [x, y] = this.toDesign(place);
    const scale = this.bounded(this.scale * factor);
    this.moveTo([x + ((this.x - x) * this.scale) / scale, y + ((this.y - y) * this.scale) / scale], scale);
  }

  // Tells `pointed` where a pointer rests, with null for nowhere, and `tapped` where one is clicked.
  follow(surface, pointed, tapped) {
    const held = new Map();
    let travel = 0;
    const placeOf = event => {
      const corner = surface.getBoundingClientRect();
      return [event.clientX - corner.left, event.clientY - corner.top];
    };
    surface.addEventListener("pointerdown", event => {
      travel = held.size === 0 && event.button === 0 ? 0 : Infinity;
      held.set(event.pointerId, placeOf(event));
      surface.setPointerCapture(event.pointerId);
    });
    surface.addEventListener("pointermove", event => {
      const [from, to] = [held.get(event.pointerId), placeOf(event)];
      if (from) {
        travel += Math.hypot(to[0] - from[0], to[1] - from[1]);
        this.drag(from, to, [...held.values()].find(other => other !== from));
        held.set(event.pointerId, to);
      }
      pointed(from ? null : to);
    });
    surface.addEventListener("pointerup", event => held.delete(event.pointerId) && travel < 5 && tapped(placeOf(event)));
    surface.addEventListener("pointercancel", event => held.delete(event.pointerId));
    surface.addEventListener("pointerleave", () => pointed(null));
    surface.addEventListener("dblclick", event => this.zoom(2, placeOf(event)));
    surface.addEventListener("wheel", event => this.turn(event, placeOf(event)), { passive: false });
  }

  // With a second finger down, the stretch between the two zooms about that one.
  drag(from, to, other) {
    if (other) {
      const span = ([x, y]) => Math.hypot(x - other[0], y - other[1]) || 1;
      this.zoom(span(to) / span(from), other);
    } else {
      this.pan(to[0] - from[0], to[1] - from[1]);
    }
  }

  // A pinch on a touchpad arrives as small turns of the wheel with the control key down.
  turn(event, place) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33) * (event.ctrlKey ? 4 : 1);
    this.zoom(Math.exp(-Math.max(-300, Math.min(300, pixels)) / 450), place);
  }
}
