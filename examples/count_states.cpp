#include <crayon/crayon.hpp>
#include <iostream>

int main() {
  const auto gen6 = crayon::Model::load("gen6");
  int choices = 0;
  gen6.for_each_state("Bw", 0,
                      [&](const crayon::State& state) { choices += state.successors().size() > 1 ? 1 : 0; });
  const crayon::Report report = gen6.check(7);
  std::cout << report.text << "Choices of the adversary on the triangle: " << choices << "\n";
  return report.holds() && gen6.prove().proved() ? 0 : 1;
}
