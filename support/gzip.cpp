#include "support/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <memory>
#include <utility>

#include "support/input_error.hpp"

namespace crayon {
namespace {

class Inflater {
 public:
  Inflater(ByteSource bytes, std::string name) : bytes_(std::move(bytes)), name_(std::move(name)) {
    constexpr int gzip_only = MAX_WBITS + 16;
    if (inflateInit2(&stream_, gzip_only) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  std::string_view next() {
    if (kind_ == Kind::unknown) {
      sniff();
      if (kind_ == Kind::plain) return head_;
      give(head_);
    }
    return kind_ == Kind::plain ? bytes_() : inflated();
  }

 private:
  enum class Kind { unknown, plain, gzip };

  void sniff() {
    constexpr auto others = std::to_array<std::array<std::string_view, 2>>(
        {{"PK\x03\x04", "a zip archive or a workbook; unpack it, or save it as CSV"},
         {"\xFD"
          "7zX",
          "compressed by xz; pipe it through xzcat"},
         {"BZh9", "compressed by bzip2; pipe it through bzcat"},
         {"\x28\xB5\x2F\xFD", "compressed by zstd; pipe it through zstdcat"}});
    while (head_.size() < 4 && !head_.ends_with('\n')) {
      const std::string_view more = bytes_();
      if (more.empty()) break;
      head_ += more;
    }
    kind_ = head_.starts_with("\x1F\x8B") ? Kind::gzip : Kind::plain;
    for (const auto& [magic, what] : others) {
      if (head_.starts_with(magic)) throw InputError(name_, 1, "the file is " + std::string(what));
    }
  }

  void give(std::string_view input) {
    stream_.next_in = reinterpret_cast<const Bytef*>(input.data());
    stream_.avail_in = static_cast<uInt>(input.size());
  }

  std::string_view inflated() {
    while (true) {
      // A full buffer may have left output behind, which needs no more input.
      if (stream_.avail_in == 0 && (stream_.avail_out > 0 || member_ended_)) {
        give(bytes_());
        if (stream_.avail_in == 0 && member_ended_) return {};
        if (stream_.avail_in == 0) throw InputError(name_ + ": the gzip data is cut off");
      }
      if (member_ended_ && *stream_.next_in == 0) {  // tapes and archivers pad to a block
        ++stream_.next_in;
        --stream_.avail_in;
        continue;
      }
      if (member_ended_) inflateReset(&stream_);  // files get joined with cat
      stream_.next_out = reinterpret_cast<Bytef*>(buffer_.data());
      stream_.avail_out = static_cast<uInt>(buffer_.size());
      const int status = inflate(&stream_, Z_NO_FLUSH);
      member_ended_ = status == Z_STREAM_END;
      if (status != Z_OK && status != Z_BUF_ERROR && !member_ended_)
        throw InputError(
            name_ + ": the gzip data is damaged: " + (stream_.msg != nullptr ? stream_.msg : zError(status)));
      if (stream_.avail_out < buffer_.size()) return {buffer_.data(), buffer_.size() - stream_.avail_out};
    }
  }

  ByteSource bytes_;
  std::string name_;
  Kind kind_ = Kind::unknown;
  std::string head_;
  z_stream stream_{};
  bool member_ended_ = false;
  std::array<char, 1 << 16> buffer_{};
};

}  // namespace

ByteSource decompressed(ByteSource bytes, const std::string& name) {
  return [inflater = std::make_shared<Inflater>(std::move(bytes), name)] { return inflater->next(); };
}

}  // namespace crayon
