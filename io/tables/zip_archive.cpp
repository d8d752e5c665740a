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
  std::string bytes;  ///< Of an archive that is not on disk.
  std::unique_ptr<zip_t, decltype(&zip_discard)> handle{nullptr, zip_discard};
};

/// Keeps the archive open for as long as one of its files is.
struct OpenEntry {
  std::shared_ptr<Archive> archive;
  std::unique_ptr<zip_file_t, decltype(&zip_fclose)> handle{nullptr, zip_fclose};
  std::uint64_t bytes_left = 0;
};

[[noreturn]] void fail_to_unpack(const Archive& archive, std::string_view cause) {
  throw InputError({archive.file}, fmt::format("cannot be unpacked as a workbook or zip file: {}", cause));
}

std::string next_block(OpenEntry& entry) {
  std::string block(block_bytes, '\0');
  const zip_int64_t count = zip_fread(entry.handle.get(), block.data(), block.size());
  if (count < 0) fail_to_unpack(*entry.archive, zip_file_strerror(entry.handle.get()));
  block.resize(static_cast<std::size_t>(count));
  if (block.size() > entry.bytes_left) fail_to_unpack(*entry.archive, "a part is larger than it claims");
  entry.bytes_left -= block.size();
  return block;
}

Source entry_source(const std::shared_ptr<Archive>& archive, const zip_stat_t& stat) {
  return [archive, index = stat.index, size = stat.size]() -> Blocks {
    const auto entry = std::make_shared<OpenEntry>(OpenEntry{.archive = archive, .bytes_left = size});
    entry->handle.reset(zip_fopen_index(archive->handle.get(), index, 0));
    if (!entry->handle) fail_to_unpack(*archive, zip_strerror(archive->handle.get()));
    return [entry] { return next_block(*entry); };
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
    if (stat.size > 0) entries[stat.name] = entry_source(archive, stat);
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
