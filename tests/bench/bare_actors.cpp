// Times bare SimGrid actors that pass the demo's messages at the demo's times, with no modelling.
// usage: bench_bare_actors PATHS    Prints the seconds of processor time and the number of messages.
#include <ctime>
#include <fmt/core.h>
#include <simgrid/s4u/Actor.hpp>
#include <simgrid/s4u/Comm.hpp>
#include <simgrid/s4u/Engine.hpp>
#include <simgrid/s4u/Mailbox.hpp>
#include <vector>

#include "io/formats/scenario/scenario_file.hpp"
#include "sim/path/path.hpp"

namespace {

namespace s4u = simgrid::s4u;

struct Step {
  s4u::Mailbox* mailbox = nullptr;
  bool sends = false;
  double time = 0;
};
using Script = std::vector<Step>;

/// Writes down each message of a real term, as a step for its sender and one for its reader.
class Wiretap {
 public:
  Wiretap() {
    s4u::Actor::on_creation_cb([this](s4u::Actor& actor) { note_actor(actor); });
    s4u::Comm::on_send_cb([this](const s4u::Comm& comm) { note_message(comm); });
  }

  void listen() {
    scripts_.clear();
    start_ = s4u::Engine::get_clock();
    listening_ = true;
  }
  const std::vector<Script>& stop() {
    listening_ = false;
    return scripts_;
  }

 private:
  void note_actor(const s4u::Actor& actor) {
    if (!listening_) return;
    if (scripts_.empty()) first_pid_ = actor.get_pid();
    scripts_.emplace_back();
  }

  /// ERCOT is the first actor and reads mailbox 0. The grid has none, and each QSE has the next.
  void note_message(const s4u::Comm& comm) {
    if (!listening_) return;
    const std::size_t number = std::stoul(comm.get_mailbox()->get_name());
    const auto sender = static_cast<std::size_t>(s4u::this_actor::get_pid() - first_pid_);
    scripts_.at(sender).push_back({comm.get_mailbox(), true, s4u::Engine::get_clock() - start_});
    scripts_.at(number == 0 ? 0 : number + 1).push_back({comm.get_mailbox()});
  }

  std::vector<Script> scripts_;
  double start_ = 0;
  aid_t first_pid_ = 0;
  bool listening_ = false;
};

void follow(const Script& script) {
  static int payload = 0;
  const double start = s4u::Engine::get_clock();
  for (const Step& step : script) {
    if (!step.sends) {
      step.mailbox->get<int>();
      continue;
    }
    if (start + step.time > s4u::Engine::get_clock()) s4u::this_actor::sleep_until(start + step.time);
    step.mailbox->put_init(&payload, 0)->detach();
  }
}

double seconds_to_act(const std::vector<Script>& scripts) {
  s4u::Engine& engine = *s4u::Engine::get_instance();
  const std::clock_t start = std::clock();
  for (const Script& script : scripts) {
    s4u::Actor::create("bare", engine.get_all_hosts().front(), [&script] { follow(script); });
  }
  engine.run();
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::uint64_t paths = argc == 2 ? std::stoull(argv[1]) : 100;
  const ersim::Setup setup = ersim::prepare(ersim::load_scenario({.file = "summer-2013"}));
  Wiretap wiretap;
  double seconds = 0;
  std::size_t messages = 0;
  wiretap.listen();
  for (std::uint64_t path = 0; path < paths; ++path) {
    ersim::simulate_path(setup, path, [&](const ersim::SimulatedTerm& simulated) {
      const std::vector<Script>& scripts = wiretap.stop();
      std::size_t steps = 0;
      for (const Script& script : scripts) steps += script.size();
      if (steps != 2 * simulated.record.messages) throw std::logic_error("the wiretap missed a message");
      messages += simulated.record.messages;
      seconds += seconds_to_act(scripts);
      wiretap.listen();
    });
  }
  fmt::print("{} {}\n", seconds, messages);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
