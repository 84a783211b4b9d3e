
// Paints the design on one canvas, and what is pointed at or chosen on another above it, which is cheap to repaint.
class Painter {
  static ALARM = "#d6009a";
  static INK = "#1b1f24";
  static PIXELS_PER_POINT = 1.7;

  constructor(base, overlay, model, camera) {
    Object.assign(this, { base, overlay, model, camera });
    this.blocked = model.grid && Uint8Array.from(atob(model.grid.blocked ?? ""), letter => letter.charCodeAt(0));
    this.left = model.pins.filter(pin => pin.cause);
  }

  paintBase() {
    const pen = this.clear(this.base);
    const box = this.camera.box;
    if (this.model.grid) {
      this.paintGrid(pen);
    }
    this.inDesign(pen, () => {
      for (const coat of this.model.coats.filter(coat => this.model.shows(coat))) {
        for (const batch of coat.batches.filter(batch => Model.meet(batch.box, box))) {
          this.paintFigures(pen, coat, (batch.figures ??= Painter.figures(batch.pieces)));
        }
      }
    });
    this.paintNames(pen, this.model.pins);
    this.paintHalos(pen);
  }

  // `chosen` and `pointed` may each have a net and a pin.
  paintOverlay(chosen, pointed) {
    const pen = this.clear(this.overlay);
    if (chosen?.net) {
      pen.fillStyle = chosen.pin?.cause ? "#ffffff40" : "#ffffffa8";
      pen.fillRect(0, 0, this.overlay.clientWidth, this.overlay.clientHeight);
    }
    for (const net of new Set([chosen?.net, pointed?.net].filter(net => net))) {
      this.paintNet(pen, net);
    }
    for (const pin of new Set([chosen?.pin, pointed?.pin].filter(pin => pin))) {
      this.paintBlame(pen, pin);
    }
    if (chosen?.pin) {
      this.ring(pen, chosen.pin.at, Math.max(9, 0.5 * (chosen.pin.room || 1) * this.camera.scale + 5), Painter.INK);
    }
  }

  clear(canvas) {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map(side => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
    }
    const pen = canvas.getContext("2d");
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, canvas.clientWidth + 1, canvas.clientHeight + 1);
    return Object.assign(pen, { lineCap: "round", lineJoin: "round", textAlign: "center", textBaseline: "middle" });
  }

  inDesign(pen, paint) {
    pen.save();
    pen.transform(this.camera.scale, 0, 0, this.camera.scale, ...this.camera.toScreen([0, 0]));
    paint();
    pen.restore();
  }

  // Lines of one width share a path, so that a translucent colour does not darken at their joints.
  static figures(pieces) {
    const figures = { areas: [], lines: new Map(), dots: [] };
    for (const piece of pieces) {
      let path = new Path2D();
      if (piece.isDot) {
        piece.paths.forEach(([at]) => figures.dots.push([...at, piece.radius]));
        continue;
      }
      if (piece.isArea) {
        figures.areas.push(path);
      } else {
        figures.lines.set(piece.radius, (path = figures.lines.get(piece.radius) ?? path));
      }
      piece.paths.forEach(points => points.forEach((at, i) => (i === 0 ? path.moveTo(...at) : path.lineTo(...at))));
    }
    return figures;
  }

  // Nothing gets thinner than a pixel or so, however far the view is.
  paintFigures(pen, paint, figures) {
    const pixel = 1 / this.camera.scale;
    const outline = paint.width * Painter.PIXELS_PER_POINT * pixel;
    const dots = new Path2D();
    for (const [x, y, radius] of figures.dots) {
      const shown = Math.max(radius, this.model.grid ? 1.4 * pixel : 0);
      dots.moveTo(x + shown, y);
      dots.arc(x, y, shown, 0, 2 * Math.PI);
    }
    pen.setLineDash(paint.dash ? [paint.dash * outline] : []);
    for (const path of [...figures.areas, dots]) {
      if (paint.fill) {
        pen.fillStyle = paint.fill;
        pen.fill(path, path === dots ? "nonzero" : "evenodd");
      }
      if (paint.stroke) {
        Object.assign(pen, { strokeStyle: paint.stroke, lineWidth: outline }).stroke(path);
      }
    }
    figures.lines.forEach((path, radius) => {
      const solid = radius > 0 && paint.fill;
      pen.setLineDash(paint.dash && !solid ? [paint.dash * outline] : []);
      pen.strokeStyle = solid ? paint.fill : paint.stroke ?? paint.fill;
      pen.lineWidth = Math.max(2 * radius, solid ? 0 : outline, 0.9 * pixel);
      pen.stroke(path);
    });
  }

  // Each pixel asks which point it shows, so the cost does not grow with the grid.
  paintGrid(pen) {
    const { width, height, ground, colour } = this.model.grid;
    const [across, down] = [this.base.width, this.base.height];
    if (across === 0 || down === 0) {
      return;
    }
    const image = pen.createImageData(across, down);
    const pixels = new Uint32Array(image.data.buffer);
    const [free, blocked] = new Uint32Array(Uint8Array.from((ground + colour).match(/\w\w/g), pair => parseInt(pair, 16)).buffer);
    const [left, top] = this.camera.box;
    const step = 1 / (this.camera.scale * devicePixelRatio);
    const columns = Int32Array.from({ length: across }, (_, x) => Math.round(left + (x + 0.5) * step));
    const bits = this.blocked;
    for (let y = 0; y < down; y++) {
      const row = Math.round(top + (y + 0.5) * step);
      for (let x = 0; x < across && row >= 0 && row < height; x++) {
        const point = row * width + columns[x];
        if (columns[x] >= 0 && columns[x] < width) {
          pixels[y * across + x] = point >> 3 < bits.length && (bits[point >> 3] >> (point & 7)) & 1 ? blocked : free;
        }
      }
    }
    pen.putImageData(image, 0, 0);
  }

  // A name appears once it fits on its pin, and the net beneath it once there is room for both.
  paintNames(pen, pins) {
    const box = this.camera.box;
    for (const pin of pins) {
      const room = pin.room * this.camera.scale;
      const size = Math.min(18, room / Math.max(2.35, 0.68 * (pin.name ?? "").length + 0.3));
      if (size >= 6 && Model.meet(box, Model.square(pin.at, pin.room))) {
        const [x, y] = this.camera.toScreen(pin.at);
        const net = pin.net === pin.name ? "" : (pin.net ?? "").replace(/^.*\/(?=.)/, "");
        const netSize = Math.min(0.8 * size, (1.35 * room) / net.length);
        const both = net && netSize >= 7 && room > 2.6 * size;
        pen.fillStyle = pin.cause ? "#fff" : Painter.INK;
        pen.font = size.toFixed(1) + "px system-ui, sans-serif";
        pen.fillText(pin.name ?? "", x, both ? y - 0.45 * size : y);
        if (both) {
          pen.font = netSize.toFixed(1) + "px system-ui, sans-serif";
          pen.fillText(net, x, y + 0.65 * netSize, 0.9 * room);
        }
      }
    }
  }

  // A few pins left in a large design would never be found without a mark of a fixed size.
  paintHalos(pen) {
    for (const pin of this.left.length <= 200 ? this.left : []) {
      if ((pin.room || 1) * this.camera.scale < 8) {
        this.ring(pen, pin.at, 7, Painter.ALARM);
      }
    }
  }

  paintNet(pen, net) {
    const figuresOf = coat => Painter.figures(net.pieces.filter(piece => piece.coat === coat));
    net.figures ??= new Map([...new Set(net.pieces.map(piece => piece.coat))].map(coat => [coat, figuresOf(coat)]));
    const coats = [...net.figures.keys()].filter(coat => this.model.shows(coat));
    this.inDesign(pen, () => {
      coats.forEach(coat => this.paintGlow(pen, net.figures.get(coat)));
      for (const coat of coats) {
        const opacity = coat.pieces.some(piece => "pin" in piece) ? "ff" : "70";
        this.paintFigures(pen, { ...coat, fill: coat.fill?.slice(0, 7).concat(opacity) }, net.figures.get(coat));
      }
    });
    this.paintNames(pen, net.pins);
  }

  paintGlow(pen, figures) {
    const glow = "#7fe3ff";
    const margin = 3 / this.camera.scale;
    const lines = new Map([...figures.lines].map(([radius, path]) => [radius + margin, path]));
    this.paintFigures(pen, { fill: glow, stroke: glow, width: 6 / Painter.PIXELS_PER_POINT }, { ...figures, lines });
  }

  paintBlame(pen, pin) {
    const from = this.camera.toScreen(pin.at);
    const clear = 0.5 * pin.room * this.camera.scale;
    Object.assign(pen, { strokeStyle: Painter.INK, lineWidth: 1.5 });
    for (const [x, y] of pin.inTheWay.map(at => this.camera.toScreen(at))) {
      const share = Math.min(1, clear / (Math.hypot(x - from[0], y - from[1]) || 1));
      pen.setLineDash([4]);
      pen.stroke(new Path2D(`M${from[0] + share * (x - from[0])} ${from[1] + share * (y - from[1])}L${x} ${y}`));
      pen.setLineDash([]);
      pen.stroke(new Path2D(`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`));
    }
  }

  ring(pen, at, radius, colour) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: 2 }).beginPath();
    pen.arc(...this.camera.toScreen(at), radius, 0, 2 * Math.PI);
    pen.stroke();
  }
}
