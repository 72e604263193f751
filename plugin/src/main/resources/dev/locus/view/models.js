// Turns bodies and marks into three.js objects.
import {
  BufferGeometry,
  CanvasTexture,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  SRGBColorSpace,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { html } from "./dom.js";
import { INK, INPUT_COLOURS, STYLES, UNITS } from "./styles.js";

const SOLID_COLOUR = "#8fc1e3";

/** Steps of the depth buffer by which faces lie behind their outlines: about the mesh's error. */
const OUTLINE_LIFT = 1500;

const SPRITE_PIXELS = 20;
const SPRITE_OVERSAMPLING = 3;

/** Dashes are given in pixels, and laid out in a scene that is first shown about this wide. */
const SCENE_PIXELS = 450;

const scaled = (coordinates) => coordinates.map((value) => value / UNITS);

function cloud(coordinates) {
  return new BufferGeometry().setAttribute(
    "position",
    new Float32BufferAttribute(scaled(coordinates), 3),
  );
}

function lines(polylines, { colour, width, dash }, settings) {
  const segments = polylines.flatMap((line) =>
    Array.from({ length: line.length / 3 - 1 }, (_, i) => line.slice(3 * i, 3 * i + 6)).flat(),
  );
  if (segments.length === 0) {
    return new Group();
  }
  const material = new LineMaterial({
    color: colour,
    linewidth: width,
    transparent: true,
    ...settings,
  });
  if (dash) {
    // Dashes have no caps in space, so they are lengthened by what the caps add in the plane.
    material.dashed = true;
    material.dashSize = (dash[0] + width / 2) / SCENE_PIXELS;
    material.gapSize = (dash[1] - width / 2) / SCENE_PIXELS;
  }
  return new LineSegments2(
    new LineSegmentsGeometry().setPositions(scaled(segments)),
    material,
  ).computeLineDistances();
}

function sprites(points, { path, fill }) {
  const size = SPRITE_PIXELS * SPRITE_OVERSAMPLING;
  const canvas = html("canvas", { width: size, height: size });
  const pen = canvas.getContext("2d");
  pen.setTransform(SPRITE_OVERSAMPLING, 0, 0, SPRITE_OVERSAMPLING, size / 2, size / 2);
  Object.assign(pen, { fillStyle: fill, strokeStyle: INK, lineWidth: 1.5 });
  pen.fill(new Path2D(path));
  pen.stroke(new Path2D(path));
  const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
  const settings = {
    map,
    size: SPRITE_PIXELS,
    sizeAttenuation: false,
    transparent: true,
    depthTest: false,
  };
  return new Points(cloud(points.flat()), new PointsMaterial(settings));
}

function body({ points, triangles, lines: outlines }, colour, opacity) {
  const geometry = cloud(points).setIndex(triangles);
  geometry.computeVertexNormals();
  const material = new MeshLambertMaterial({
    color: colour,
    side: DoubleSide,
    opacity,
    transparent: opacity < 1,
    depthWrite: opacity === 1,
    polygonOffset: true,
    polygonOffsetFactor: 2,
    polygonOffsetUnits: OUTLINE_LIFT,
  });
  const outline = triangles.length
    ? { colour: opacity === 1 ? INK : colour, width: 1.1 }
    : { colour, width: 2.5 };
  return [
    new Mesh(geometry, material),
    lines(outlines, outline, { opacity: Math.min(1, 4 * opacity) }),
  ];
}

function marks(all) {
  return Object.entries(STYLES).flatMap(([kind, style]) => {
    const own = all.filter((mark) => mark.kind === kind).map((mark) => mark.points);
    const points = own.filter((line) => line.length === 3);
    const layers = (style.line ?? []).map((layer) => lines(own, layer, { depthTest: false }));
    return points.length
      ? [...layers, sprites(points, style.point ?? STYLES.vertex.point)]
      : layers;
  });
}

/** Returns a picture on its translucent inputs; behind a solid they are only a hint. */
function model(scene, picture) {
  const objects = [
    ...(picture.solid ? body(picture.solid, SOLID_COLOUR, 1) : []),
    ...scene.inputs.flatMap((input, i) => {
      const [faces, outline] = body(input.body, INPUT_COLOURS[i], picture.solid ? 0.1 : 0.33);
      return picture.solid ? [outline] : [faces, outline];
    }),
    ...marks(picture.marks),
  ];
  for (const [i, object] of objects.entries()) {
    object.renderOrder = i;
  }
  return new Group().add(...objects);
}

function dispose(group) {
  group.traverse((object) => {
    object.geometry?.dispose();
    object.material?.map?.dispose();
    object.material?.dispose();
  });
}

export { dispose, model };
