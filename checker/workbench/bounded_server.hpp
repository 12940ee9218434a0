#pragma once

#include <httplib.h>
#include <poll.h>
#include <sys/socket.h>

#include "support/files.hpp"
#include "support/limits.hpp"

namespace crayon {

#ifdef CRAYON_HTTPLIB_IS_UNBOUNDED

/// A socket that gives only so many bytes of a request, for only so long.
class BoundedStream : public httplib::Stream {
 public:
  BoundedStream(int socket, std::size_t most_bytes, const Limits& limits)
      : socket_(socket),
        bytes_left_(most_bytes),
        limits_(limits),
        reading_(limits.within(patience_seconds)) {}

  [[nodiscard]] bool is_readable() const override { return waits_for(POLLIN, reading_); }
  [[nodiscard]] bool is_writable() const override {
    return waits_for(POLLOUT, limits_.within(patience_seconds));
  }
  ssize_t read(char* bytes, std::size_t size) override {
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
  ssize_t write(const char* bytes, std::size_t size) override {
    return is_writable() ? ::send(socket_, bytes, size, 0) : -1;
  }
  void get_remote_ip_and_port(std::string&, int&) const override {}
  void get_local_ip_and_port(std::string&, int&) const override {}
  [[nodiscard]] socket_t socket() const override { return socket_; }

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
  bool process_and_close_socket(socket_t socket) override {
    const Descriptor owner(socket);
    BoundedStream stream(socket, most_bytes_, limits_);
    bool is_closed = false;
    const bool is_answered = process_request(stream, true, is_closed, nullptr);
    stream.finish();
    return is_answered;
  }

  std::size_t most_bytes_;
  const Limits& limits_;
};

#else

/// Other releases have other inner workings, so their own limits on headers apply.
struct BoundedServer : httplib::Server {
  BoundedServer(std::size_t, const Limits&) {}
};

#endif

}  // namespace crayon
