#include "io/results/path_record.hpp"

#include <cmath>
#include <cstring>
#include <fmt/core.h>
#include <zlib.h>

namespace ersim {
namespace {

std::optional<std::string> flaw_in_rows(const std::vector<double>& cells,
                                        const std::vector<Column>& columns) {
  if (!cells.empty() && (columns.empty() || cells.size() % columns.size() != 0)) return "a row is incomplete";
  for (std::size_t row = 0; row < cells.size(); row += columns.size()) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const double cell = cells[row + i];
      const auto labels = static_cast<double>(columns[i].labels.size());
      const bool valid = labels == 0 ? std::isfinite(cell) : cell >= 0 && cell < labels;
      if (!valid) return fmt::format("{} is {}", columns[i].name, cell);
    }
  }
  return std::nullopt;
}

std::optional<std::string> flaw_in_variant(const VariantResult& variant, const ResultLayout& layout) {
  if (variant.metrics.size() != layout.metrics.size() || variant.tables.size() != layout.tables.size())
    return "the metrics and tables are not those of the layout";
  if (auto flaw = flaw_in_rows(variant.metrics, layout.metrics)) return flaw;
  for (std::size_t i = 0; i < layout.tables.size(); ++i) {
    if (const auto flaw = flaw_in_rows(variant.tables[i], layout.tables[i].columns))
      return fmt::format("{} in the table {}", *flaw, layout.tables[i].name);
  }
  return std::nullopt;
}

std::uint64_t checksum(std::string_view bytes) {
  return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

void put_word(std::string& bytes, std::uint64_t word) {
  bytes.append(reinterpret_cast<const char*>(&word), sizeof word);
}

void put_numbers(std::string& bytes, const std::vector<double>& numbers) {
  put_word(bytes, numbers.size());
  bytes.append(reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double));
}

template <class Word>
Word take(std::string_view& bytes) {
  Word word{};
  bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&word), sizeof word));
  return word;
}

std::vector<double> take_numbers(std::string_view& bytes) {
  std::vector<double> numbers(take<std::uint64_t>(bytes));
  for (double& number : numbers) number = take<double>(bytes);
  return numbers;
}

}  // namespace

std::optional<std::string> flaw_in(const PathResult& result, const ResultLayout& layout) {
  if (result.variants.size() != layout.variants.size())
    return fmt::format("path {} has the wrong number of variants", result.path);
  for (std::size_t i = 0; i < layout.variants.size(); ++i) {
    if (const auto flaw = flaw_in_variant(result.variants[i], layout))
      return fmt::format("in path {} of {}, {}", result.path, layout.variants[i], *flaw);
  }
  return std::nullopt;
}

std::string encode_path(const PathResult& result) {
  std::string body;
  put_word(body, result.path);
  put_word(body, result.variants.size());
  for (const VariantResult& variant : result.variants) {
    put_numbers(body, variant.metrics);
    put_word(body, variant.tables.size());
    for (const std::vector<double>& table : variant.tables) put_numbers(body, table);
  }
  std::string bytes;
  put_word(bytes, checksum(body));
  return bytes + body;
}

std::optional<PathResult> decode_path(std::string_view bytes) {
  const auto expected = take<std::uint64_t>(bytes);
  if (bytes.empty() || checksum(bytes) != expected) return std::nullopt;
  PathResult result{.path = take<std::uint64_t>(bytes)};
  result.variants.resize(take<std::uint64_t>(bytes));
  for (VariantResult& variant : result.variants) {
    variant.metrics = take_numbers(bytes);
    variant.tables.resize(take<std::uint64_t>(bytes));
    for (std::vector<double>& table : variant.tables) table = take_numbers(bytes);
  }
  return result;
}

}  // namespace ersim
