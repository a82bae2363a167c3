// Usage: embree FILE VERTICES TRIANGLES RAYS ROUNDS [build]
// FILE holds the vertices, the origins and the directions as native floats, and then the indices as native ints.
// Prints, per round after one that warms the caches: nanoseconds, and the sum of the distances to the first hits.
// With "build" it times building the tree instead, and the sum is 0.
#include <embree3/rtcore.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

int main(int argc, char** argv) {
  if (argc != 6 && argc != 7) return 2;
  size_t vertices = std::atol(argv[2]), triangles = std::atol(argv[3]), rays = std::atol(argv[4]);
  RTCDevice device = rtcNewDevice("threads=1");
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  void* xyz = rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 12, vertices);
  void* indices = rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 12, triangles);
  std::vector<float> queries(6 * rays);
  FILE* file = std::fopen(argv[1], "rb");
  if (!file || std::fread(xyz, 12, vertices, file) != vertices ||
      std::fread(queries.data(), 24, rays, file) != rays || std::fread(indices, 12, triangles, file) != triangles)
    return 1;
  rtcCommitGeometry(mesh);
  rtcAttachGeometry(scene, mesh);
  rtcCommitScene(scene);
  RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  for (int round = -1; round < std::atoi(argv[5]); round++) {
    auto start = std::chrono::steady_clock::now();
    double sum = 0;
    RTCScene fresh = nullptr;
    if (argc == 7) {
      fresh = rtcNewScene(device);
      rtcSetSceneFlags(fresh, RTC_SCENE_FLAG_ROBUST);
      rtcAttachGeometry(fresh, mesh);
      rtcCommitScene(fresh);
    }
    for (size_t i = 0; argc == 6 && i < rays; i++) {
      const float *o = &queries[3 * i], *d = &queries[3 * (rays + i)];
      RTCRayHit cast = {};
      cast.ray = {o[0], o[1], o[2], 0, d[0], d[1], d[2], 0, INFINITY, ~0u, 0, 0};
      cast.hit.geomID = RTC_INVALID_GEOMETRY_ID;
      rtcIntersect1(scene, &context, &cast);
      if (cast.hit.geomID != RTC_INVALID_GEOMETRY_ID) sum += cast.ray.tfar;
    }
    std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    if (round >= 0) std::printf("%.0f %.17g\n", time.count(), sum);
    if (fresh) rtcReleaseScene(fresh);
  }
}
