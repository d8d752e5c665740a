#include <algorithm>
#include <stdexcept>

#include "io/tables/workbook.hpp"
#include "io/text/words.hpp"

// An .xls is a compound file ([MS-CFB]) whose Workbook stream is a run of records ([MS-XLS]).

namespace ersim::datafile {
namespace {

constexpr std::size_t mini_sector_bytes = 64;
constexpr std::size_t smallest_full_stream = 4096;
constexpr std::size_t first_special_sector = 0xFFFFFFFA;

/// A stream lies scattered through the file in pieces of one size. `pieces` holds their offsets.
struct Stream {
  std::size_t piece_bytes = 0;
  std::vector<std::size_t> pieces;

  std::size_t size() const { return pieces.size() * piece_bytes; }
  std::size_t offset(std::size_t at) const { return pieces.at(at / piece_bytes) + at % piece_bytes; }
};

/// Its methods throw std::out_of_range wherever the file points outside itself.
class CompoundFile {
 public:
  explicit CompoundFile(std::string_view bytes) : bytes_(bytes) {
    sectors_.piece_bytes = number(header_, 0x1E, 2) == 12 ? 4096 : 512;
    for (std::size_t at = sectors_.piece_bytes; at < bytes.size(); at += sectors_.piece_bytes)
      sectors_.pieces.push_back(at);
    table_ = allocation_table();
  }

  /// Reads a little-endian number.
  std::size_t number(const Stream& stream, std::size_t at, std::size_t bytes = 4) const {
    std::size_t value = 0;
    while (bytes-- > 0) value = value << 8 | static_cast<unsigned char>(bytes_.at(stream.offset(at + bytes)));
    return value;
  }

  /// Finds the stream called Workbook, or Book before Excel 97. The result is empty if there is none.
  Stream workbook() const {
    const Stream directory = chain(number(header_, 0x30));
    for (std::size_t entry = 0; entry < directory.size(); entry += 128) {
      if (!is_among(name_key(name_at(directory, entry)), "workbook book")) continue;
      const std::size_t first = number(directory, entry + 0x74);
      if (number(directory, entry + 0x78) >= smallest_full_stream) return chain(first);
      return chain(first, chain(number(header_, 0x3C)), chain(number(directory, 0x74)), mini_sector_bytes);
    }
    return {};
  }

 private:
  /// The header lists its first 109 sectors. Further lists each end with the sector of the next.
  Stream allocation_table() const {
    Stream table{sectors_.piece_bytes};
    const std::size_t count = std::min(number(header_, 0x2C), sectors_.pieces.size());
    const auto add = [&](std::size_t sector) { table.pieces.push_back(sectors_.pieces.at(sector)); };
    while (table.pieces.size() < std::min<std::size_t>(count, 109))
      add(number(header_, 0x4C + 4 * table.pieces.size()));
    for (std::size_t list = number(header_, 0x44); table.pieces.size() < count;) {
      const std::size_t link = (list + 1) * sectors_.piece_bytes - 4;
      for (std::size_t at = list * sectors_.piece_bytes; at < link && table.pieces.size() < count; at += 4)
        add(number(sectors_, at));
      list = number(sectors_, link);
    }
    return table;
  }

  Stream chain(std::size_t first) const { return chain(first, table_, sectors_, sectors_.piece_bytes); }

  Stream chain(std::size_t first, const Stream& table, const Stream& store, std::size_t piece_bytes) const {
    Stream stream{piece_bytes};
    for (std::size_t piece = first; piece < first_special_sector; piece = number(table, 4 * piece)) {
      if (stream.size() > store.size()) throw std::out_of_range("a chain of sectors has no end");
      stream.pieces.push_back(store.offset(piece * piece_bytes));
    }
    return stream;
  }

  std::string name_at(const Stream& directory, std::size_t entry) const {
    std::string name;
    for (std::size_t at = entry; at < entry + 64 && number(directory, at, 2) != 0; at += 2)
      name += static_cast<char>(number(directory, at, 1));
    return name;
  }

  std::string_view bytes_;
  Stream header_{512, {0}};
  Stream sectors_;
  Stream table_;
};

}  // namespace

std::optional<std::string> with_formulas_as_values(std::string bytes) {
  constexpr std::size_t formula_record = 0x0006;
  constexpr std::size_t not_a_number = 0xFFFF;
  try {
    const CompoundFile file(bytes);
    const Stream stream = file.workbook();
    for (std::size_t at = 0; at + 18 <= stream.size(); at += 4 + file.number(stream, at + 2, 2)) {
      if (file.number(stream, at, 2) != formula_record || file.number(stream, at + 16, 2) == not_a_number)
        continue;
      // A Formula record starts as a Number record (0x0203) does: row, column, style, value.
      bytes.at(stream.offset(at)) = 0x03;
      bytes.at(stream.offset(at + 1)) = 0x02;
    }
  } catch (const std::out_of_range&) {
    return std::nullopt;
  }
  return bytes;
}

}  // namespace ersim::datafile
