// Reads and writes BREP, STEP and IGES in memory. Java does the file handling.

#include <sys/mman.h>
#include <unistd.h>

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESData_IGESWriter.hxx>
#include <IGESData_Protocol.hxx>
#include <IGESSelect_WorkLibrary.hxx>
#include <Interface_Check.hxx>
#include <Interface_InterfaceModel.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <fstream>
#include <mutex>
#include <sstream>

#include "jni/Jni.hpp"

namespace locus {
namespace {

// The first three are in the order of dev.locus.occt.ShapeFormat.
enum class Format { Brep, Step, Iges, BinaryBrep };

// The STEP and IGES translators keep global state.
std::mutex translators;

// A nameless file, for the translators that take only a path.
class MemoryFile {
 public:
  MemoryFile() {
    if (file_ < 0) throw Standard_Failure("there is no room for a temporary file");
  }
  ~MemoryFile() { close(file_); }
  std::string path() const { return "/proc/self/fd/" + std::to_string(file_); }

 private:
  int file_ = memfd_create("locus", MFD_CLOEXEC);
};

// OCCT's reader never looks at the stream's state, and would go on with garbage.
TopoDS_Shape readBrep(const std::string& bytes, bool binary) {
  std::istringstream in(bytes);
  in.exceptions(std::ios::failbit | std::ios::badbit);
  TopoDS_Shape shape;
  try {
    if (binary) {
      BinTools::Read(shape, in);
    } else {
      BRepTools::Read(shape, in, BRep_Builder());
    }
  } catch (const std::ios::failure&) {
    throw Standard_Failure(in.eof() ? "it ends too soon" : "a number is malformed or missing");
  }
  return shape;
}

TopoDS_Shape translate(XSControl_Reader&& reader, const std::string& bytes) {
  MemoryFile file;
  std::ofstream(file.path(), std::ios::binary) << bytes;
  if (reader.ReadFile(file.path().c_str()) != IFSelect_RetDone) {
    throw Standard_Failure("its syntax is wrong");
  }
  const Handle(Interface_Check)& check = reader.Model()->GlobalCheck();
  if (check->HasFailed()) throw Standard_Failure(check->CFail(1));

  reader.TransferRoots();
  return reader.OneShape();
}

TopoDS_Shape read(Format format, const std::string& bytes) {
  if (format == Format::Step) return translate(STEPControl_Reader(), bytes);
  if (format == Format::Iges) return translate(IGESControl_Reader(), bytes);
  return readBrep(bytes, format == Format::BinaryBrep);
}

void writeStep(const TopoDS_Shape& shape, std::ostream& out) {
  STEPControl_Writer writer;
  MemoryFile file;
  IFSelect_ReturnStatus status = writer.Transfer(shape, STEPControl_AsIs);
  bool empty = shape.ShapeType() == TopAbs_COMPOUND && shape.NbChildren() == 0;
  if ((status != IFSelect_RetDone && !empty) ||
      writer.Write(file.path().c_str()) != IFSelect_RetDone) {
    throw Standard_Failure("the shape cannot be written as STEP");
  }
  out << std::ifstream(file.path(), std::ios::binary).rdbuf();
}

void writeIges(const TopoDS_Shape& shape, std::ostream& out) {
  constexpr int kKeepTopology = 1;
  IGESControl_Controller::Init();
  IGESControl_Writer writer("MM", kKeepTopology);
  bool empty = shape.ShapeType() == TopAbs_COMPOUND && shape.NbChildren() == 0;
  if (empty) {
    // The usual writer refuses a model without entities.
    IGESData_IGESWriter blank(writer.Model());
    blank.SendModel(IGESSelect_WorkLibrary::DefineProtocol());
    blank.Print(out);
  } else if (!writer.AddShape(shape) || !writer.Write(out)) {
    throw Standard_Failure("the shape cannot be written as IGES");
  }
}

std::unique_lock<std::mutex> lockFor(Format format) {
  if (format == Format::Step || format == Format::Iges) return std::unique_lock(translators);
  return {};
}

}  // namespace

NATIVE(jlong, read, jint format, jbyteArray data) {
  auto lock = lockFor(Format(format));
  return guarded(env, [&] {
    std::string bytes(env->GetArrayLength(data), '\0');
    env->GetByteArrayRegion(data, 0, bytes.size(), reinterpret_cast<jbyte*>(bytes.data()));
    TopoDS_Shape shape = read(Format(format), bytes);
    if (shape.IsNull()) throw Standard_Failure("it holds no shape");
    return keep(shape);
  });
}

NATIVE(jbyteArray, write, jint format, jlong id) {
  auto lock = lockFor(Format(format));
  std::string bytes = guarded(env, [&] {
    std::ostringstream out;
    if (Format(format) == Format::Step) {
      writeStep(shapeOf(id), out);
    } else if (Format(format) == Format::Iges) {
      writeIges(shapeOf(id), out);
    } else {
      // Every OCCT since 4.0 reads the first version of the format, occjava's among them.
      BRepTools::Write(shapeOf(id), out, false, false, TopTools_FormatVersion_VERSION_1);
    }
    return out.str();
  });
  jbyteArray data = env->ExceptionCheck() ? nullptr : env->NewByteArray(bytes.size());
  if (data) env->SetByteArrayRegion(data, 0, bytes.size(), reinterpret_cast<jbyte*>(bytes.data()));
  return data;
}

}  // namespace locus
