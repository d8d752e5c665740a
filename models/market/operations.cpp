#include "models/market/operations.hpp"

#include <algorithm>
#include <optional>

namespace ersim {
namespace {

std::optional<Seconds> draw_delay(const DispatchChannel& channel, Stream& stream) {
  const bool failed = stream.chance(channel.failure_chance);
  const Seconds delay = from_hours(in_hours(channel.mean_delay) * stream.exponential(1));
  return failed ? std::nullopt : std::optional(delay);
}

}  // namespace

Instant time_instructed(const Operations& operations, Instant dispatched, bool with_xml, Stream stream) {
  const Instant by_voice = dispatched + draw_delay(operations.voice, stream).value_or(operations.call_back);
  const std::optional<Seconds> xml_delay = with_xml ? draw_delay(operations.xml, stream) : std::nullopt;
  return xml_delay ? std::min(by_voice, dispatched - operations.xml_lead + *xml_delay) : by_voice;
}

Instant time_instructed_by_xml(const Operations& operations, Instant dispatched, Stream stream) {
  // The voice call's draws are passed over, so that the message fares as it does in variants that have both.
  draw_delay(operations.voice, stream);
  return dispatched + draw_delay(operations.xml, stream).value_or(operations.call_back);
}

}  // namespace ersim
