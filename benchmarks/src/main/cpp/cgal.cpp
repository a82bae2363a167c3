// Usage: cgal FILE VERTICES TRIANGLES QUERIES ROUNDS
// FILE holds the vertices and the queries as native floats, and then the indices as native ints.
// Prints, per round after one that builds the tree: nanoseconds, and how many queries are not outside.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Side_of_triangle_mesh.h>
#include <CGAL/Surface_mesh.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;

int main(int argc, char** argv) {
  if (argc != 6) return 2;
  size_t vertices = std::atol(argv[2]), triangles = std::atol(argv[3]), queries = std::atol(argv[4]);
  std::vector<float> xyz(3 * (vertices + queries));
  std::vector<int> indices(3 * triangles);
  FILE* file = std::fopen(argv[1], "rb");
  if (!file || std::fread(xyz.data(), sizeof(float), xyz.size(), file) != xyz.size() ||
      std::fread(indices.data(), sizeof(int), indices.size(), file) != indices.size())
    return 1;
  auto point = [&](size_t i) { return Kernel::Point_3(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]); };
  auto corner = [&](size_t i) { return Mesh::Vertex_index(indices[i]); };
  Mesh mesh;
  for (size_t i = 0; i < vertices; i++) mesh.add_vertex(point(i));
  for (size_t i = 0; i < indices.size(); i += 3)
    if (mesh.add_face(corner(i), corner(i + 1), corner(i + 2)) == Mesh::null_face()) return 1;
  CGAL::Side_of_triangle_mesh<Mesh, Kernel> side(mesh);
  for (int round = -1; round < std::atoi(argv[5]); round++) {
    auto start = std::chrono::steady_clock::now();
    size_t inside = 0;
    for (size_t i = 0; i < queries; i++) inside += side(point(vertices + i)) != CGAL::ON_UNBOUNDED_SIDE;
    std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    if (round >= 0) std::printf("%.0f %zu\n", time.count(), inside);
  }
}
