// Defines the symbols of OCCT's intersectors and of the steps of its Booleans. Loaded before OCCT,
// this library receives their calls, and passes each to a hook or, if the caller's OCCT is not the
// one that the hooks were compiled against, straight back to that OCCT. It knows no OCCT type and
// needs no C++ runtime.

#include <dlfcn.h>
#include <pthread.h>

#include "shim/Host.hpp"

#define FACE_FACE "_ZN17IntTools_FaceFace7PerformERK11TopoDS_FaceS2_b"
#define FACE_FACE_BEFORE_7_6 "_ZN17IntTools_FaceFace7PerformERK11TopoDS_FaceS2_"
#define EDGE_FACE "_ZN17IntTools_EdgeFace7PerformEv"
#define SURFACE_SURFACE "_ZN13GeomInt_IntSS15InternalPerformEdbbbbdddd"
#define FILL "_ZN18BOPAlgo_PaveFiller7PerformERK21Message_ProgressRange"
#define FILLER_DATA "_ZN18BOPAlgo_PaveFiller2DSEv"
#define FILLER_DATA_POINTER "_ZN18BOPAlgo_PaveFiller3PDSEv"
#define FILLER_CONTEXT "_ZN18BOPAlgo_PaveFiller7ContextEv"
#define CHECK "_ZN17BOPAlgo_CheckerSI7PerformERK21Message_ProgressRange"
#define SELECT                                                                                 \
  "_ZN15BOPAlgo_Builder8BuildBOPERK16NCollection_ListI12TopoDS_ShapeE12TopAbs_StateS4_S5_RK21" \
  "Message_ProgressRangeN11opencascade6handleI14Message_ReportEE"
#define INTERSECT                                                                          \
  "_ZN23BRepAlgoAPI_BuilderAlgo15IntersectShapesERK16NCollection_ListI12TopoDS_ShapeERK21" \
  "Message_ProgressRange"
#define SECTION_EDGES "_ZN23BRepAlgoAPI_BuilderAlgo12SectionEdgesEv"

namespace {

struct Route {
  const void* caller;
  const char* symbol;
  void* original;
  void* hook;
};

// Routes are kept for each call site, because one process may hold two copies of OCCT.
constexpr int kMostRoutes = 256;
Route routes[kMostRoutes];
int routeCount = 0;

Route findRoute(const void* caller, const char* symbol, const char* hookName) {
  int known = __atomic_load_n(&routeCount, __ATOMIC_ACQUIRE);
  for (int i = 0; i < known; i++) {
    if (routes[i].caller == caller && routes[i].symbol == symbol) return routes[i];
  }
  void* original = locus::findOriginal(caller, symbol);
  Route route = {caller, symbol, original, locus::findHook(original, hookName)};
  static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&mutex);
  if (routeCount < kMostRoutes) {
    routes[routeCount] = route;
    __atomic_store_n(&routeCount, routeCount + 1, __ATOMIC_RELEASE);
  }
  pthread_mutex_unlock(&mutex);
  return route;
}

// A hook takes the original function, then that function's own arguments.
template <typename Result = void, typename... Arguments>
Result dispatch(const void* caller, const char* symbol, const char* hook, Arguments... arguments) {
  Route route = findRoute(caller, symbol, hook);
  if (route.hook) {
    return reinterpret_cast<Result (*)(void*, Arguments...)>(route.hook)(route.original,
                                                                         arguments...);
  }
  return reinterpret_cast<Result (*)(Arguments...)>(route.original)(arguments...);
}

}  // namespace

void faceFace(void*, const void*, const void*, bool) __asm__(FACE_FACE);
void faceFace(void* self, const void* a, const void* b, bool parallel) {
  dispatch(__builtin_return_address(0), FACE_FACE, "locusFaceFace", self, a, b, parallel);
}

// Taken only to tell the user of an older OCCT that Locus stands aside.
void olderFaceFace(void*, const void*, const void*) __asm__(FACE_FACE_BEFORE_7_6);
void olderFaceFace(void* self, const void* a, const void* b) {
  dispatch(__builtin_return_address(0), FACE_FACE_BEFORE_7_6, nullptr, self, a, b);
}

void edgeFace(void*) __asm__(EDGE_FACE);
void edgeFace(void* self) {
  dispatch(__builtin_return_address(0), EDGE_FACE, "locusEdgeFace", self);
}

void surfaceSurface(void*, double, bool, bool, bool, bool, double, double, double,
                    double) __asm__(SURFACE_SURFACE);
void surfaceSurface(void* self, double tolerance, bool fit, bool onA, bool onB, bool useStart,
                    double u1, double v1, double u2, double v2) {
  dispatch(__builtin_return_address(0), SURFACE_SURFACE, "locusSurfaceSurface", self, tolerance,
           fit, onA, onB, useStart, u1, v1, u2, v2);
}

void fill(void*, const void*) __asm__(FILL);
void fill(void* self, const void* range) {
  dispatch(__builtin_return_address(0), FILL, "locusFill", self, range);
}

void* fillerData(void*) __asm__(FILLER_DATA);
void* fillerData(void* self) {
  return dispatch<void*>(__builtin_return_address(0), FILLER_DATA, "locusFilled", self);
}

void* fillerDataPointer(void*) __asm__(FILLER_DATA_POINTER);
void* fillerDataPointer(void* self) {
  return dispatch<void*>(__builtin_return_address(0), FILLER_DATA_POINTER, "locusFilled", self);
}

void* fillerContext(void*) __asm__(FILLER_CONTEXT);
void* fillerContext(void* self) {
  return dispatch<void*>(__builtin_return_address(0), FILLER_CONTEXT, "locusFilled", self);
}

void intersect(void*, const void*, const void*) __asm__(INTERSECT);
void intersect(void* self, const void* shapes, const void* range) {
  dispatch(__builtin_return_address(0), INTERSECT, "locusIntersect", self, shapes, range);
}

void check(void*, const void*) __asm__(CHECK);
void check(void* self, const void* range) {
  dispatch(__builtin_return_address(0), CHECK, "locusCheck", self, range);
}

void build(void*, const void*, const void*) __asm__(BUILD);
void build(void* self, const void* filler, const void* range) {
  dispatch(__builtin_return_address(0), BUILD, "locusBuild", self, filler, range);
}

void selectPieces(void*, void*, int, void*, int, void*, void*) __asm__(SELECT);
void selectPieces(void* self, void* objects, int objectState, void* tools, int toolState,
                  void* range, void* report) {
  dispatch(__builtin_return_address(0), SELECT, "locusSelect", self, objects, objectState, tools,
           toolState, range, report);
}

void* sectionEdges(void*) __asm__(SECTION_EDGES);
void* sectionEdges(void* self) {
  return dispatch<void*>(__builtin_return_address(0), SECTION_EDGES, "locusSectionEdges", self);
}
