// What a path stands for, when it is to be written.
#pragma once

#include <optional>
#include <string>

namespace crayon {

/// The path that links lead to, whether or not a file is there. It ends at a link that stands for an open
/// descriptor.
std::string behind_links(const std::string& path);
/// The same for all paths to one file, or to where one would be made.
std::string place_of(const std::string& path);
/// The descriptor of this process that a path such as /dev/stdout or /dev/fd/3 stands for, open or not.
std::optional<int> descriptor_named(const std::string& path);
/// Whether the descriptor was opened as by `>>`, on the regular file at this path.
bool appends_to(int descriptor, const std::string& path);
/// Throws InputError if there is a file that its owner has made read-only. The system would let root write
/// it, and anyone who may write its folder replace it.
void refuse_read_only(const std::string& path);

}  // namespace crayon
