// Usage: nanoflann FILE POINTS QUERIES K ROUNDS
// FILE holds the 3D points and then the queries, as native doubles. K = 0 times the build.
// Prints, per round after one to warm up: nanoseconds, and the sum of the distances found.
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <nanoflann.hpp>
#include <vector>

struct Cloud {
  const double* xyz;
  size_t size;
  size_t kdtree_get_point_count() const { return size; }
  double kdtree_get_pt(size_t index, size_t axis) const { return xyz[3 * index + axis]; }
  template <class Box>
  bool kdtree_get_bbox(Box&) const { return false; }
};

using Tree = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 3>;

static double search(const Tree& tree, const double* queries, size_t count, size_t k) {
  std::vector<uint32_t> indices(k);
  std::vector<double> squares(k);
  double sum = 0;
  for (size_t i = 0; i < count; i++) {
    size_t found = tree.knnSearch(queries + 3 * i, k, indices.data(), squares.data());
    for (size_t rank = 0; rank < found; rank++) sum += std::sqrt(squares[rank]);
  }
  return sum;
}

int main(int argc, char** argv) {
  if (argc != 6) return 2;
  size_t points = std::atol(argv[2]), queries = std::atol(argv[3]), k = std::atol(argv[4]);
  std::vector<double> xyz(3 * (points + queries));
  FILE* file = std::fopen(argv[1], "rb");
  if (!file || std::fread(xyz.data(), sizeof(double), xyz.size(), file) != xyz.size()) return 1;
  Cloud cloud{xyz.data(), points};
  Tree built(3, cloud);
  for (int round = -1; round < std::atoi(argv[5]); round++) {
    auto start = std::chrono::steady_clock::now();
    double sum = k == 0 ? search(Tree(3, cloud), &xyz[3 * points], 1, 1) : search(built, &xyz[3 * points], queries, k);
    std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    if (round >= 0) std::printf("%.0f %.17g\n", time.count(), sum);
  }
}
