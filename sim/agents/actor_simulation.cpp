#include "sim/agents/actor_simulation.hpp"

#include <csignal>
#include <malloc.h>
#include <simgrid/s4u/Actor.hpp>
#include <simgrid/s4u/Comm.hpp>
#include <simgrid/s4u/Engine.hpp>
#include <simgrid/s4u/Host.hpp>
#include <simgrid/s4u/Mailbox.hpp>
#include <simgrid/s4u/NetZone.hpp>
#include <string>
#include <vector>

namespace ersim {
namespace {

namespace s4u = simgrid::s4u;

s4u::Host* start_engine() {
  // Freed stacks stay in the heap, which makes a new actor about seven times cheaper.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);

  std::vector<std::string> flags{"ersim", "--log=root.thresh:critical", "--cfg=network/model:CM02",
                                 "--cfg=contexts/stack-size:512"};
#ifdef __SANITIZE_ADDRESS__
  flags.emplace_back("--cfg=contexts/factory:thread");  // The sanitizer cannot follow a switch of stacks.
#endif
  std::vector<char*> arguments;
  for (std::string& flag : flags) arguments.push_back(flag.data());
  int count = static_cast<int>(arguments.size());
  arguments.push_back(nullptr);

  // SimGrid installs its own handlers for these signals, so the program's are put back.
  struct sigaction on_interrupt {};
  struct sigaction on_crash {};
  sigaction(SIGINT, nullptr, &on_interrupt);
  sigaction(SIGSEGV, nullptr, &on_crash);
  s4u::Engine::get_instance(&count, arguments.data());
  s4u::NetZone* const zone = s4u::create_full_zone("texas");
  s4u::Host* const host = zone->create_host("market", 1);
  zone->seal();
  sigaction(SIGINT, &on_interrupt, nullptr);
  sigaction(SIGSEGV, &on_crash, nullptr);
  return host;
}

/// The engine has no threads, so a forked worker carries on with its own copy.
s4u::Host* host() {
  static s4u::Host* const only = start_engine();
  return only;
}

double engine_clock() {
  host();
  return s4u::Engine::get_clock();
}

double seconds(Seconds length) { return static_cast<double>(length.count()); }

}  // namespace

ActorSimulation::ActorSimulation(Instant start) : start_(start), clock_at_start_(engine_clock()) {}

void ActorSimulation::add_actor(std::function<void()> body) {
  s4u::Actor::create("agent", host(), [this, body = std::move(body)] {
    try {
      body();
    } catch (const std::exception&) {
      failure_ = std::current_exception();
    }
    if (failure_) s4u::Actor::kill_all();
  });
}

void ActorSimulation::run() {
  s4u::Engine::get_instance()->run();
  if (!failure_) return;
  for (std::size_t index = 0; index < channels_; ++index)
    s4u::Mailbox::by_name(std::to_string(index))->clear();
  std::rethrow_exception(failure_);
}

Instant ActorSimulation::now() const {
  return start_ + Seconds(static_cast<std::int64_t>(s4u::Engine::get_clock() - clock_at_start_));
}

void ActorSimulation::sleep_until(Instant time) const {
  if (time > now()) s4u::this_actor::sleep_for(seconds(time - now()));
}

struct Channel::State {
  ActorSimulation& actors;
  s4u::Mailbox* mailbox;
  std::vector<s4u::CommPtr> awaited;  ///< It holds at most one receive, which outlasts a missed deadline.
  void* message = nullptr;
};

// SimGrid keeps a mailbox for good, so each simulation uses the same names again.
Channel::Channel(ActorSimulation& actors)
    : state_(new State{actors, s4u::Mailbox::by_name(std::to_string(actors.channels_++))}) {}
Channel::Channel(Channel&&) noexcept = default;
Channel::~Channel() = default;

void Channel::put(void* message) {
  ++state_->actors.messages_sent_;
  state_->mailbox->put_init(message, 0)->detach();
}

void* Channel::get(std::optional<Instant> deadline) {
  State& state = *state_;
  if (!deadline && state.awaited.empty()) return state.mailbox->get<void>();
  if (deadline && *deadline <= state.actors.now()) return nullptr;
  if (state.awaited.empty()) state.awaited.push_back(state.mailbox->get_async(&state.message));
  const double timeout = deadline ? seconds(*deadline - state.actors.now()) : -1;
  if (s4u::Comm::wait_any_for(state.awaited, timeout) < 0) return nullptr;
  state.awaited.clear();
  return state.message;
}

}  // namespace ersim
