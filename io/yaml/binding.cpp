#include "io/yaml/binding.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <fmt/core.h>
#include <memory>

#include "io/yaml/scalars.hpp"

namespace ersim::yaml {
namespace {

constexpr std::size_t max_name_bytes = 80;

double within(const Node& node, double value, Range range) {
  if (range.excludes_low && value <= range.low) node.fail("must be above {}, not {}", range.low, node.text);
  if (value < range.low) node.fail("must be at least {}, not {}", range.low, node.text);
  if (value > range.high) {
    const bool meant_percent = range.high == 1 && value <= 100 && !node.text.ends_with('%');
    node.fail("must be at most {}, not {}{}", range.high, node.text,
              meant_percent ? fmt::format("; for a percentage, write {}%", value) : "");
  }
  return value;
}

template <class T, class Read, class Write>
Binding leaf(T& value, Shape::Type type, Range range, Read read, Write write) {
  return {[&value, read](const Node& node) { value = read(node); },
          [&value, write] { return Node::scalar(write(value)); },
          [type, range] { return Shape{.type = type, .range = range}; }};
}

constexpr auto as_text = [](const auto& value) { return fmt::format("{}", value); };

template <class T>
Binding whole_number(T& value, Range range) {
  const auto read = [range](const Node& node) {
    return static_cast<T>(within(node, static_cast<double>(read_whole(node)), range));
  };
  return leaf(value, Shape::Type::whole, range, read, as_text);
}

void read_record(const Node& node, const std::vector<Field>& fields) {
  detail::expect(node, Node::Kind::map);
  for (const Node& child : node.children) {
    if (std::ranges::find(fields, child.key, &Field::key) != fields.end()) continue;
    if (child.key.find(':') != std::string::npos) child.fail("put a space after the colon");
    std::vector<std::string> keys;
    for (const Field& field : fields) keys.push_back(field.key);
    child.fail("unknown key; " + suggest(child.key, keys));
  }
  for (const Field& field : fields) {
    if (const Node* const child = node.find(field.key)) {
      field.binding.read(*child);
    } else if (field.presence == Presence::required) {
      node.fail("the key {} is missing. {}", field.key, field.help);
    }
  }
}

}  // namespace

Binding number(double& value, Range range) {
  const auto read = [range](const Node& node) { return within(node, read_number(node), range); };
  return leaf(value, Shape::Type::number, range, read, as_text);
}

Binding whole(int& value, Range range) { return whole_number(value, range); }

Binding whole(std::int64_t& value, Range range) { return whole_number(value, range); }

Binding duration(Seconds& value, Seconds unit, Range range) {
  const auto scale = static_cast<double>(unit.count());
  const auto read = [=](const Node& node) {
    const Seconds length(std::llround(scale * within(node, read_number(node), range)));
    if (range.excludes_low && length == Seconds(0)) node.fail("must be at least a second");
    return length;
  };
  const auto write = [scale](Seconds length) { return as_text(static_cast<double>(length.count()) / scale); };
  return leaf(value, Shape::Type::number, range, read, write);
}

Binding flag(bool& value) { return leaf(value, Shape::Type::flag, {}, read_flag, as_text); }

Binding text(std::string& value) { return leaf(value, Shape::Type::text, {}, read_text, as_text); }

Binding name(std::string& value) {
  return checked(text(value), [&value](const Node& node) {
    if (value.empty()) node.fail("a name cannot be empty");
    if (value.size() > max_name_bytes) node.fail("a name has at most {} letters", max_name_bytes);
    if (std::ranges::any_of(value, [](unsigned char letter) { return std::iscntrl(letter) != 0; })) {
      node.fail("a name cannot hold a line break or another control character");
    }
  });
}

Binding day(Day& value) {
  return leaf(value, Shape::Type::day, {}, read_day, [](Day date) { return iso(date); });
}

Binding instant(Instant& value) {
  return leaf(value, Shape::Type::instant, {}, read_instant, [](Instant time) { return iso(time); });
}

Binding record(std::vector<Field> fields) {
  const auto shared = std::make_shared<const std::vector<Field>>(std::move(fields));
  const auto write = [shared] {
    Node node = Node::map();
    for (const Field& field : *shared) node.set(field.key, field.binding.write());
    return node;
  };
  const auto shape = [shared] {
    Shape whole_record{.type = Shape::Type::record};
    for (const Field& field : *shared) {
      Shape& part = whole_record.parts.emplace_back(field.binding.shape());
      part.key = field.key;
      part.help = field.help;
      part.required = field.presence == Presence::required;
      if (!part.required) part.default_value = field.binding.write();
    }
    return whole_record;
  };
  return {[shared](const Node& node) { read_record(node, *shared); }, write, shape};
}

Binding checked(Binding binding, std::function<void(const Node&)> check) {
  binding.read = [read = std::move(binding.read), check = std::move(check)](const Node& node) {
    read(node);
    check(node);
  };
  return binding;
}

Binding either(Binding shorthand, Binding full) {
  return {[read_scalar = std::move(shorthand.read), read_full = std::move(full.read)](const Node& node) {
            (node.kind == Node::Kind::scalar ? read_scalar : read_full)(node);
          },
          std::move(full.write),
          [first = std::move(shorthand.shape), second = std::move(full.shape)] {
            return Shape{.type = Shape::Type::either, .parts = {first(), second()}};
          }};
}

Binding detail::choice(const std::vector<std::string>& names, std::function<void(std::size_t)> set,
                       std::function<std::size_t()> get) {
  const auto read = [names, set = std::move(set)](const Node& node) {
    const std::string word = read_text(node);
    const auto found = std::ranges::find(names, word);
    if (found == names.end()) node.fail("\"{:.60}\" is not known; {}", word, suggest(word, names));
    set(static_cast<std::size_t>(found - names.begin()));
  };
  return {read, [names, get = std::move(get)] { return Node::scalar(names[get()]); },
          [names] { return Shape{.type = Shape::Type::choice, .choices = names}; }};
}

void detail::expect(const Node& node, Node::Kind kind) {
  if (node.kind == kind) return;
  const std::string_view wanted =
      kind == Node::Kind::list ? "a list, such as [a, b]" : "keys with values below it";
  if (node.kind == Node::Kind::scalar) node.fail("expected {}, not \"{:.60}\"", wanted, node.text);
  node.fail("expected {}", wanted);
}

}  // namespace ersim::yaml
