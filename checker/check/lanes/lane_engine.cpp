#include "checker/check/lanes/kernel_prelude.hpp"

namespace crayon {

void LaneWork::operator+=(const LaneWork& more) {
  expanded += more.expanded;
  episodes += more.episodes;
  for (int mode = 0; mode < max_modes; ++mode) {
    in_mode[mode].handled += more.in_mode[mode].handled;
    in_mode[mode].covered += more.in_mode[mode].covered;
  }
}

void LaneOutcome::operator+=(const LaneOutcome& other) {
  for (std::size_t word = 0; word < failed.words.size(); ++word) {
    failed.words[word] |= other.failed.words[word];
    undecided.words[word] |= other.undecided.words[word];
  }
  ends_with_trail |= other.ends_with_trail;
  work += other.work;
}

bool is_supported(InstructionSet instructions) {
#ifdef __x86_64__
  const bool avx2 =
      __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  if (instructions == InstructionSet::avx2) return avx2;
  if (instructions == InstructionSet::avx512) return avx2 && __builtin_cpu_supports("avx512f");
#endif
  return instructions <= InstructionSet::portable;
}

InstructionSet best_instruction_set() {
  if (is_supported(InstructionSet::avx512)) return InstructionSet::avx512;
  return is_supported(InstructionSet::avx2) ? InstructionSet::avx2 : InstructionSet::portable;
}

std::unique_ptr<LaneEngine> make_lane_engine(InstructionSet instructions, const Limits& limits) {
  if (!is_supported(instructions)) throw std::logic_error("this processor lacks the instructions asked for");
#ifdef __x86_64__
  if (instructions == InstructionSet::avx512) return make_avx512_engine(limits);
  if (instructions == InstructionSet::avx2) return make_avx2_engine(limits);
#endif
  return instructions == InstructionSet::narrow ? make_narrow_engine(limits) : make_portable_engine(limits);
}

}  // namespace crayon
