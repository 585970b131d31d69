import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { type Box, bottomOf, middleOf, type Point, rightOf } from "../../model/picture/box.js";
import type { Camera } from "../../model/picture/layout.js";

const MOST_ZOOM = 1e8;

function extentOf(box: Box, scale: number): [[number, number], [number, number]] {
  return [
    [box.x * scale, box.y * scale],
    [rightOf(box) * scale, bottomOf(box) * scale],
  ];
}

/** Pan and zoom for a canvas, which leaves the page its scrolling. */
export class CameraControl {
  /** Whether a plain turn of the wheel zooms. With Ctrl, or a pinch, it always does. */
  ownsWheel = false;
  /** d3 measures the pointer in the window's pixels, so its transform is kept in those. */
  private scale = 1;
  private area: Box = { x: 0, y: 0, width: 0, height: 0 };
  private sizedFor = "";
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

  /** `content` is the part of the area that the camera keeps in sight. */
  resize(area: Box, content: Box, scale = this.scale): void {
    const key = JSON.stringify([area, content, scale]);
    if (key === this.sizedFor) return;
    const { k, x, y } = this.camera;
    this.sizedFor = key;
    this.area = area;
    this.scale = scale;
    this.behaviour.extent(extentOf(area, scale)).translateExtent(extentOf(content, scale));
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

  /** Enlarges, and brings this point of the present view to the middle. */
  zoomOn(point: Point, factor: number): void {
    const { k, x, y } = this.camera;
    const surface = select(this.surface);
    this.behaviour.scaleTo(surface, k * factor);
    const across = (this.scale * (point.x - x)) / k;
    const down = (this.scale * (point.y - y)) / k;
    this.behaviour.translateTo(surface, across, down);
  }

  panBy(x: number, y: number): void {
    const factor = this.scale / this.camera.k;
    this.behaviour.translateBy(select(this.surface), x * factor, y * factor);
  }

  /** Centres a box, unless its middle is in sight already. */
  reveal(box: Box): void {
    const { width, height } = this.area;
    const { x, y } = middleOf(box);
    if (x < 0 || x > width || y < 0 || y > height) this.panBy(width / 2 - x, height / 2 - y);
  }
}
