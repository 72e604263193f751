// The 3D views. They share one camera, so turning either turns both.
import {
  AmbientLight,
  DirectionalLight,
  Group,
  MathUtils,
  OrthographicCamera,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { html } from "./dom.js";
import { dispose, model } from "./models.js";
import { UNITS } from "./styles.js";

/** The share of the view that the inputs fill at first. */
const FILL = 0.94;

/** Where the camera stands, in a frame whose z axis is the way that the inputs mostly face. */
const VIEWPOINT = [0.8, -1.3, 1.25];

const corner = (points, index) => new Vector3().fromArray(points, 3 * index).divideScalar(UNITS);

/** Returns the mean normal of the first open sheet, or the z axis if the inputs are closed. */
function facing(scene) {
  for (const { points, triangles } of scene.inputs.map((input) => input.body)) {
    const sum = new Vector3();
    let area = 0;
    for (let i = 0; i < triangles.length; i += 3) {
      const [a, b, c] = triangles.slice(i, i + 3).map((index) => corner(points, index));
      sum.add(b.sub(a).cross(c.sub(a)));
      area += b.length();
    }
    if (sum.length() > area / 2) {
      return sum.normalize().multiplyScalar(sum.z < 0 ? -1 : 1);
    }
  }
  return new Vector3(0, 0, 1);
}

class Space {
  #camera = new OrthographicCamera(-1, 1, 1, -1, -10, 10);
  #views = [];
  #scene;
  #reach = { x: 1, y: 1 };

  /** Returns an element for each picture. */
  show(scene, pictures) {
    const previous = this.#views.flatMap(({ content }) => content.children);
    const elements = pictures.map((picture, i) => {
      this.#views[i] ??= this.#open();
      const { element, content } = this.#views[i];
      const shown = model(scene, picture);
      shown.quaternion.setFromUnitVectors(facing(scene), new Vector3(0, 0, 1));
      content.clear().add(shown);
      return element;
    });
    if (scene !== this.#scene) {
      this.#scene = scene;
      this.#reset();
    }
    // The old models go only once the new ones are drawn, which so inherit their compiled shaders.
    this.#render();
    previous.forEach(dispose);
    return elements;
  }

  #open() {
    const content = new Group();
    const canvas = html("canvas", {
      role: "img",
      "aria-label": "The result in 3D",
      dblclick: () => this.#reset(),
    });
    const context = canvas.getContext("webgl2", {
      antialias: true,
      alpha: true,
      preserveDrawingBuffer: true,
    });
    if (!context) {
      return {
        content,
        element: html("div", { class: "space" }, html("p", {}, "The 3D view needs WebGL 2.")),
      };
    }
    this.#camera.up.set(0, 0, 1);
    const light = new DirectionalLight("white", 1.9);
    const view = {
      content,
      light,
      element: html("div", { class: "space" }, canvas),
      renderer: new WebGLRenderer({ canvas, context }),
      world: new Scene().add(content, light, new AmbientLight("white", 1.1)),
      controls: Object.assign(new OrbitControls(this.#camera, canvas), { zoomToCursor: true }),
    };
    view.renderer.setClearColor("white");
    view.controls.target = this.#views[0]?.controls?.target ?? view.controls.target;
    view.controls.addEventListener("change", () => this.#render());
    new ResizeObserver(() => this.#render()).observe(view.element);
    return view;
  }

  /** Looks at the inputs from above and aside, and fits them in. */
  #reset() {
    const { content, controls } = this.#views[0];
    const camera = this.#camera;
    camera.position.fromArray(VIEWPOINT);
    camera.zoom = 1;
    camera.lookAt(0, 0, 0);
    const toView = camera.quaternion.clone().invert().multiply(content.children[0].quaternion);
    const low = new Vector3().setScalar(Infinity);
    const high = low.clone().negate();
    for (const points of this.#scene.inputs.flatMap(({ body }) => [body.points, ...body.lines])) {
      for (let i = 0; i < points.length / 3; i++) {
        const point = corner(points, i).applyQuaternion(toView);
        low.min(point);
        high.max(point);
      }
    }
    this.#reach = high
      .clone()
      .sub(low)
      .divideScalar(2 * FILL);
    const centre = low.lerp(high, 0.5).applyQuaternion(camera.quaternion);
    camera.position.add(centre);
    controls?.target.copy(centre);
    this.#render();
  }

  #render() {
    const camera = this.#camera;
    for (const { element, renderer, world, light } of this.#views) {
      const { clientWidth: width, clientHeight: height } = element;
      if (renderer && width > 0 && height > 0) {
        const top = MathUtils.clamp(
          Math.max(this.#reach.y, (this.#reach.x * height) / width),
          1e-6,
          10,
        );
        const right = (top * width) / height;
        Object.assign(camera, { top, right, bottom: -top, left: -right }).updateProjectionMatrix();
        light.position.set(-0.4, 0.6, 1).applyQuaternion(camera.quaternion);
        renderer.setDrawingBufferSize(width, height, window.devicePixelRatio);
        renderer.render(world, camera);
      }
    }
  }
}

export { Space };
