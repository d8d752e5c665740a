#pragma once

#include <cstdint>
#include <functional>
#include <string>

/// This namespace holds the inner parts of the data file readers, behind table.hpp and series_file.hpp.
namespace ersim::datafile {

/// This limit applies to a file as stored, and again as unpacked.
inline constexpr std::uint64_t max_file_bytes = std::uint64_t{16} << 30;
/// This limit applies to what must be held whole: a pipe, an .xls, or a workbook inside an archive.
inline constexpr std::uint64_t max_held_bytes = std::uint64_t{1} << 30;
inline constexpr std::size_t block_bytes = 1 << 18;

/// Each call gives the next bytes, and at the end an empty string.
using Blocks = std::function<std::string()>;
/// Each call starts again from the first byte.
using Source = std::function<Blocks()>;

Source memory_source(std::string bytes);
Source file_source(const std::string& file);
Source gunzipped(Source packed, const std::string& file);

/// Refuses more than `max_held_bytes`.
std::string all_bytes(const Source& source, const std::string& file);

/// Refuses what unpacks to more than the limit, or is compressed further than real data can be.
void check_unpacked_size(std::uint64_t unpacked_bytes, std::uint64_t packed_bytes, const std::string& file);

}  // namespace ersim::datafile
