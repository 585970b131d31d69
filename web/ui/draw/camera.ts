import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { type Box, middleOf } from "../../model/picture/box.js";
import type { Camera } from "../../model/picture/layout.js";

const MOST_ZOOM = 1e7;

/** Pan and zoom for a canvas, which leaves the page its scrolling. */
export class CameraControl {
  /** Whether a plain turn of the wheel zooms. With Ctrl, or a pinch, it always does. */
  ownsWheel = false;
  /** d3 measures the pointer in the window's pixels, so its transform is kept in those. */
  private scale = 1;
  private size = { width: 0, height: 0 };
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([1, MOST_ZOOM]).duration(0);

  constructor(
    private readonly surface: HTMLElement,
    onMove: () => void,
  ) {
    this.behaviour
      .filter((event: WheelEvent | TouchEvent) => {
        if (event instanceof WheelEvent) return this.ownsWheel || event.ctrlKey || event.metaKey;
        if ("touches" in event) return event.touches.length > 1 || this.camera.k > 1;
        return (event as MouseEvent).button === 0;
      })
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        surface.classList.toggle("zoomed", transform.k > 1);
        onMove();
      });
    select(surface).call(this.behaviour);
  }

  get camera(): Camera {
    const { k, x, y } = zoomTransform(this.surface);
    return { k, x: x / this.scale, y: y / this.scale };
  }

  resize({ width, height }: { width: number; height: number }, scale = this.scale): void {
    if (width === this.size.width && height === this.size.height && scale === this.scale) return;
    const { k, x, y } = this.camera;
    this.size = { width, height };
    this.scale = scale;
    const extent: [[number, number], [number, number]] = [
      [0, 0],
      [width * scale, height * scale],
    ];
    this.behaviour.extent(extent).translateExtent(extent);
    this.behaviour.transform(
      select(this.surface),
      zoomIdentity.translate(x * scale, y * scale).scale(k),
    );
    this.panBy(0, 0);
  }

  fit(): void {
    this.behaviour.transform(select(this.surface), zoomIdentity);
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(select(this.surface), factor);
  }

  panBy(x: number, y: number): void {
    const factor = this.scale / this.camera.k;
    this.behaviour.translateBy(select(this.surface), x * factor, y * factor);
  }

  /** Centres a box, unless its middle is in sight already. */
  reveal(box: Box): void {
    const { width, height } = this.size;
    const { x, y } = middleOf(box);
    if (x < 0 || x > width || y < 0 || y > height) this.panBy(width / 2 - x, height / 2 - y);
  }
}
