// Reads BREP files with OCCT 8.0. Of each it prints the validity and the volume, and writes a copy.
import { readFileSync, writeFileSync } from "node:fs";
import start from "replicad-opencascadejs";

const occt = await start();
for (const file of process.argv.slice(2)) {
  const shape = occt.BRepToolsWrapper.Read(readFileSync(file, "latin1"));
  const valid = new occt.BRepCheck_Analyzer(shape).IsValid();
  const properties = new occt.GProp_GProps();
  occt.BRepGProp.VolumeProperties(shape, properties, 1e-7, false, false);
  new occt.BRepMesh_IncrementalMesh(shape, 1, false, 1, false);
  writeFileSync(`${file}.8`, occt.BRepToolsWrapper.Write(shape));
  console.log(file, valid, properties.Mass());
}
