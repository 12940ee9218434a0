#pragma once

#include <httplib.h>
#include <poll.h>
#include <sys/socket.h>

#include "support/files.hpp"
#include "support/limits.hpp"

namespace crayon {

// cpp-httplib defines these where it limits the length of a line (from 0.20.1) and the number of headers
// (from 0.22). Distributions patch older releases, so the version does not tell.
#if !defined(CPPHTTPLIB_MAX_LINE_LENGTH) || !defined(CPPHTTPLIB_HEADER_MAX_COUNT)

/// A socket that gives only so many bytes of a request, for only so long.
class BoundedStream : public httplib::Stream {
 public:
  BoundedStream(int socket, std::size_t most_bytes, const Limits& limits)
      : socket_(socket),
        bytes_left_(most_bytes),
        limits_(limits),
        reading_(limits.within(patience_seconds)) {}

  // NOLINTBEGIN(modernize-use-override): each release of cpp-httplib declares only some of these
  [[nodiscard]] bool is_readable() const { return wait_readable(); }
  [[nodiscard]] bool is_writable() const { return wait_writable(); }
  [[nodiscard]] bool wait_readable() const { return !unread_.empty() || waits_for(POLLIN, reading_); }
  [[nodiscard]] bool wait_writable() const { return waits_for(POLLOUT, limits_.within(patience_seconds)); }
  /// Only a client asks.
  [[nodiscard]] time_t duration() const { return 0; }
  ssize_t read(char* bytes, std::size_t size) {
    if (unread_.empty()) {
      const ssize_t received = bytes_left_ > 0 && is_readable()
                                   ? ::recv(socket_, buffer_.data(), std::min(buffer_.size(), bytes_left_), 0)
                                   : -1;
      if (received <= 0) return received;
      unread_ = {buffer_.data(), static_cast<std::size_t>(received)};
      bytes_left_ -= unread_.size();
    }
    const std::size_t taken = unread_.copy(bytes, size);
    unread_.remove_prefix(taken);
    return static_cast<ssize_t>(taken);
  }
  ssize_t write(const char* bytes, std::size_t size) {
    return is_writable() ? ::send(socket_, bytes, size, 0) : -1;
  }
  void get_remote_ip_and_port(std::string&, int&) const {}
  void get_local_ip_and_port(std::string&, int&) const {}
  [[nodiscard]] socket_t socket() const { return socket_; }
  // NOLINTEND(modernize-use-override)

  /// Closing a socket with bytes unread would reset it, and a refusal would be lost on its way.
  void finish() {
    ::shutdown(socket_, SHUT_WR);
    const Limits lingering = limits_.within(1);
    while (waits_for(POLLIN, lingering) && ::recv(socket_, buffer_.data(), buffer_.size(), 0) > 0) {
    }
  }

 private:
  static constexpr double patience_seconds = 30;

  [[nodiscard]] bool waits_for(short events, const Limits& limits) const {
    for (pollfd waiting{.fd = socket_, .events = events, .revents = 0}; !limits.is_cancelled();) {
      if (::poll(&waiting, 1, 100) > 0) return true;
    }
    return false;
  }

  int socket_;
  std::size_t bytes_left_;
  const Limits& limits_;
  Limits reading_;
  std::array<char, 1 << 14> buffer_{};
  std::string_view unread_;
};

/// These releases of cpp-httplib read a line, or a list of headers, of any length into memory.
class BoundedServer : public httplib::Server {
 public:
  BoundedServer(std::size_t most_bytes, const Limits& limits) : most_bytes_(most_bytes), limits_(limits) {}

 private:
  /// Later releases also take both addresses, which the workbench never reads.
  template <class Self>
  static bool answer_once(Self& server, httplib::Stream& stream) {
    bool is_closed = false;
    if constexpr (requires { server.process_request(stream, true, is_closed, nullptr); }) {
      return server.process_request(stream, true, is_closed, nullptr);
    } else {
      return server.process_request(stream, "", 0, "", 0, true, is_closed, nullptr);
    }
  }

  bool process_and_close_socket(socket_t socket) override {
    const Descriptor owner(socket);
    BoundedStream stream(socket, most_bytes_, limits_);
    const bool is_answered = answer_once(*this, stream);
    stream.finish();
    return is_answered;
  }

  std::size_t most_bytes_;
  const Limits& limits_;
};

#else

/// The library's own limits apply.
struct BoundedServer : httplib::Server {
  BoundedServer(std::size_t, const Limits&) {}
};

#endif

}  // namespace crayon
