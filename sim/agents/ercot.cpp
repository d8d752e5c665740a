
#include "models/market/load_shares.hpp"
#include "sim/agents/procurement.hpp"
#include "sim/agents/test_scheduler.hpp"

namespace ersim {
namespace {

/// ERCOT buys the service, tests and deploys it, and settles on what the meters show.
class ErcotAgent {
 public:
  explicit ErcotAgent(AgentContext& context)
      : context_(context), facts_(context.record.facts), offers_by_qse_(context.qses.size()) {}

  void run() {
    send_to_qses(RequestForOffers{});
    work_until([this] { return answers_ == offers_by_qse_.size(); });
    procure(context_, offers_by_qse_);
    start_operations();

    work_until([this] { return grid_has_ended_ && !tasks_.next_time(); });
    answers_ = 0;
    send_to_qses(EndOfTerm{});
    work_until([this] { return answers_ == context_.qses.size(); });
    settle_term();
  }

 private:
  template <class Done>
  void work_until(Done done) {
    while (!done()) {
      if (const auto message = context_.ercot.receive(tasks_.next_time())) {
        std::visit([this](auto& content) { handle(content); }, *message);
      } else {
        tasks_.run_next();
      }
    }
  }

  void send_to_qses(const ToQse& message) {
    for (Mailbox<ToQse>& qse : context_.qses) qse.send(message);
  }

  void start_operations() {
    dispatcher_.emplace(context_, tasks_);
    deployer_.emplace(context_, tasks_, *dispatcher_);
    tests_.emplace(context_, tasks_, *dispatcher_, *deployer_);
    if (opening_status_) deployer_->handle(*opening_status_);
  }

  void handle(OfferSubmission& submission) {
    offers_by_qse_[submission.qse] = std::move(submission.offers);
    ++answers_;
  }

  void handle(const SiteUpdate& update) {
    for (const auto& [resource, sites] : update.sites_by_resource) {
      facts_.resources[resource].monthly_sites.push_back(sites);
    }
  }

  void handle(MeterData& data) {
    for (auto& [resource, deployment] : data.deployments_by_resource) {
      const bool is_test = deployment.kind == DeploymentKind::test;
      facts_.resources[resource].deployments.push_back(std::move(deployment));
      if (is_test) tests_->review_test(resource);
    }
  }

  void handle(LoadData& data) {
    for (auto& [resource, record] : data.records_by_resource)
      facts_.resources[resource].load = std::move(record);
    ++answers_;
  }

  /// A term may open in an emergency, before there is anything to deploy.
  void handle(const GridStatus& status) {
    if (deployer_) return deployer_->handle(status);
    opening_status_ = status;
  }

  void handle(GridHistory& history) {
    facts_.alerts = std::move(history.alerts);
    facts_.prices = std::move(history.prices);
    grid_has_ended_ = true;
  }

  void settle_term() {
    const std::vector<Qse>& qses = context_.market.population.qses;
    set_load_shares(facts_, qses, context_.plan.calendar, context_.world.grid.load_mw);
    if (dispatcher_->has_cut_term_short()) {
      set_hourly_loads(facts_, qses, context_.plan.calendar, context_.world.grid.load_mw);
    }
    context_.record.settlement = settle(facts_, context_.market.rules, context_.plan.calendar);
  }

  AgentContext& context_;
  SettlementCase& facts_;
  TaskQueue tasks_;
  std::optional<Dispatcher> dispatcher_;
  std::optional<EventDeployer> deployer_;
  std::optional<TestScheduler> tests_;
  std::vector<std::vector<Offer>> offers_by_qse_;  ///< Each QSE has an entry.
  std::optional<GridStatus> opening_status_;
  std::size_t answers_ = 0;
  bool grid_has_ended_ = false;
};

}  // namespace

void run_ercot_agent(AgentContext& context) { ErcotAgent(context).run(); }

}  // namespace ersim
