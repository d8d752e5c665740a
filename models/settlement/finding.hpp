#pragma once

#include <array>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "models/calendar/time.hpp"
#include "models/core/numbers.hpp"

/// Settlement records each comparison that it makes, so that statements and `--explain` restate no rule.
namespace ersim {

/// A statement prints this share as a percentage with one decimal, and the text supplies the sign.
struct Percent {
  double share = 0;
};

/// A finding is one comparison of a value with its limit, or one step of arithmetic that follows from some.
/// Its texts are string literals, which are formatted only when they are printed. They may refer to {value},
/// {limit} and {factor}, and to the figures as {0}, {1} and so on.
struct Finding {
  using Figure = std::variant<double, int, Percent, Instant, const char*>;
  using Figures = std::initializer_list<Figure>;

  std::string_view question;  ///< A question reads like "few sites". A step of arithmetic has none.
  bool yes = true;
  double value = 0;
  double limit = 0;
  std::string_view rule;  ///< This is the rule's key under `types.NAME`, whose `ref` cites the paragraph.
  std::string_view evidence;
  std::array<Figure, 5> figures;
  std::optional<std::size_t> period;  ///< The finding concerns this time period alone, if it is set.

  // The remaining members apply only if the answer is yes.
  std::string_view effect;  ///< `--explain` prints this under the evidence.
  std::string_view note;    ///< The statement prints this.
  std::string_view factor_name;
  double factor = 1;  ///< A penalty multiplies by this.

  /// GCC would clear an aggregate whole before filling it in, which slows every simulated term.
  Finding(std::string_view asked, bool answer, double found, double bound, std::string_view key,
          std::string_view text, Figures list = {})
      : question(asked), yes(answer), value(found), limit(bound), rule(key), evidence(text) {
    for (std::size_t index = 0; const Figure& figure : list) figures.at(index++) = figure;
  }

  Finding& in_period(std::size_t index) { return set(period, index); }
  Finding& with_effect(std::string_view text) { return set(effect, text); }
  Finding& with_note(std::string_view text) { return set(note, text); }
  /// Makes the finding a penalty, which the statement and the formulas call by `name`.
  Finding& with_penalty(std::string_view name, double multiplier) {
    if (!yes) return *this;
    return set(factor, multiplier)
        .set(factor_name, name)
        .with_note(name)
        .with_effect("PENALTY: times {factor}");
  }

 private:
  Finding& set(auto& member, auto content) {
    member = content;
    return *this;
  }
};

using Findings = std::vector<Finding>;

inline constexpr std::string_view plain_evidence = "{value}, against {limit}";

inline Finding ask_below(std::string_view question, double value, double limit, std::string_view rule,
                         std::string_view evidence = plain_evidence, Finding::Figures figures = {}) {
  return {question, below(value, limit), value, limit, rule, evidence, figures};
}

inline Finding ask_at_least(std::string_view question, double value, double limit, std::string_view rule,
                            std::string_view evidence = plain_evidence, Finding::Figures figures = {}) {
  return {question, at_least(value, limit), value, limit, rule, evidence, figures};
}

/// Asks about a fact that is true or false. Its value is 1 or 0, and its limit is 1.
inline Finding ask(std::string_view question, bool yes, std::string_view rule, std::string_view evidence,
                   Finding::Figures figures = {}) {
  return ask_at_least(question, yes ? 1 : 0, 1, rule, evidence, figures);
}

inline Finding arithmetic(std::string_view text, Finding::Figures figures = {}, std::string_view rule = "") {
  return ask("", true, rule, text, figures);
}

/// The simulation settles every term and reads no finding, so findings are kept only on request.
struct FindingRecorder {
  bool keeps_findings = false;

  /// Returns the finding's answer, so that settlement acts on exactly what it records.
  bool operator()(Findings& findings, const Finding& finding) const {
    if (keeps_findings) findings.push_back(finding);
    return finding.yes;
  }
};

}  // namespace ersim
