#include "io/tables/zip_archive.hpp"

#include <fmt/core.h>
#include <memory>
#include <zip.h>

#include "io/text/error.hpp"

namespace ersim::datafile {
namespace {

constexpr zip_int64_t max_entries = 20'000;

struct Archive {
  std::string file;
  std::string bytes;  ///< These hold an archive that is not on disk.
  std::unique_ptr<zip_t, decltype(&zip_discard)> handle{nullptr, zip_discard};
};

[[noreturn]] void fail_to_unpack(const Archive& archive, std::string_view cause) {
  throw InputError({archive.file}, "cannot be unpacked as a workbook or zip file: {}", cause);
}

/// The blocks keep their archive open for as long as they are read.
Blocks entry_blocks(const std::shared_ptr<Archive>& archive, const zip_stat_t& stat) {
  zip_file_t* const opened = zip_fopen_index(archive->handle.get(), stat.index, 0);
  if (opened == nullptr) fail_to_unpack(*archive, zip_strerror(archive->handle.get()));
  const std::shared_ptr<zip_file_t> entry(opened, [archive](zip_file_t* file) { zip_fclose(file); });
  return [archive, entry, bytes_left = stat.size]() mutable {
    std::string block(block_bytes, '\0');
    const zip_int64_t count = zip_fread(entry.get(), block.data(), block.size());
    if (count < 0) fail_to_unpack(*archive, zip_file_strerror(entry.get()));
    block.resize(static_cast<std::size_t>(count));
    if (block.size() > bytes_left) fail_to_unpack(*archive, "a part is larger than it claims");
    bytes_left -= block.size();
    return block;
  };
}

ZipEntries entries_of(const std::shared_ptr<Archive>& archive, zip_source_t* source) {
  if (source != nullptr) archive->handle.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (!archive->handle) {
    zip_source_free(source);
    fail_to_unpack(*archive, "it is damaged or cut short");
  }
  const zip_int64_t count = zip_get_num_entries(archive->handle.get(), 0);
  if (count > max_entries) {
    fail_to_unpack(*archive, fmt::format("it holds more than the limit of {} files", max_entries));
  }
  ZipEntries entries;
  std::uint64_t unpacked_bytes = 0;
  std::uint64_t packed_bytes = 0;
  for (zip_int64_t index = 0; index < count; ++index) {
    zip_stat_t stat;
    if (zip_stat_index(archive->handle.get(), static_cast<zip_uint64_t>(index), 0, &stat) != 0) {
      fail_to_unpack(*archive, zip_strerror(archive->handle.get()));
    }
    check_unpacked_size(stat.size, stat.comp_size, archive->file);
    check_unpacked_size(unpacked_bytes += stat.size, packed_bytes += stat.comp_size, archive->file);
    if (stat.size > 0) entries[stat.name] = [archive, stat] { return entry_blocks(archive, stat); };
  }
  return entries;
}

}  // namespace

ZipEntries zip_entries_of_file(const std::string& file) {
  return entries_of(std::make_shared<Archive>(Archive{.file = file}),
                    zip_source_file_create(file.c_str(), 0, -1, nullptr));
}

ZipEntries zip_entries_of_bytes(std::string bytes, const std::string& file) {
  const auto archive = std::make_shared<Archive>(Archive{.file = file, .bytes = std::move(bytes)});
  return entries_of(archive,
                    zip_source_buffer_create(archive->bytes.data(), archive->bytes.size(), 0, nullptr));
}

}  // namespace ersim::datafile
