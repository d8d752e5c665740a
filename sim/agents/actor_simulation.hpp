#pragma once

#include <cstddef>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "models/calendar/time.hpp"

/// This file holds all that the agents need of SimGrid, whose API changes between versions.
namespace ersim {

/// Runs a set of actors once. SimGrid's clock never resets, so each simulation counts whole seconds from its
/// own start, and does not depend on those before it.
class ActorSimulation {
 public:
  explicit ActorSimulation(Instant start);

  void add_actor(std::function<void()> body);
  /// Returns when every actor has ended. If one throws, the others are stopped and this throws the same.
  void run();

  Instant now() const;
  /// Only an actor may call this. It returns at once if the time has passed.
  void sleep_until(Instant time) const;

  std::size_t messages_sent() const { return messages_sent_; }

 private:
  friend class Channel;

  Instant start_;
  double clock_at_start_;
  std::size_t channels_ = 0;
  std::size_t messages_sent_ = 0;
  std::exception_ptr failure_;
};

/// A channel is a SimGrid mailbox with one reader. Messages arrive at once, in the order sent.
class Channel {
 public:
  explicit Channel(ActorSimulation& actors);
  Channel(Channel&&) noexcept;
  ~Channel();

  void put(void* message);
  /// Returns null if the deadline comes first.
  void* get(std::optional<Instant> deadline);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

template <class Message>
class Mailbox {
 public:
  explicit Mailbox(ActorSimulation& actors) : channel_(actors) {}

  void send(Message message) { channel_.put(new Message(std::move(message))); }
  /// Returns null if the deadline comes first. With no deadline, it waits for as long as it takes.
  std::unique_ptr<Message> receive(std::optional<Instant> deadline = std::nullopt) {
    return std::unique_ptr<Message>(static_cast<Message*>(channel_.get(deadline)));
  }

 private:
  Channel channel_;
};

}  // namespace ersim
