#include "io/tables/source.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <memory>
#include <zlib.h>

#include "io/text/text_file.hpp"

namespace ersim::datafile {
namespace {

constexpr std::uint64_t max_compression_ratio = 100;
constexpr std::uint64_t bytes_before_ratio_applies = 256 << 20;

Blocks file_blocks(const std::string& file, std::size_t most_bytes) {
  return [file, most_bytes, stream = std::make_shared<std::ifstream>(file, std::ios::binary)] {
    std::string block(most_bytes, '\0');
    stream->read(block.data(), std::ssize(block));
    if (!stream->is_open() || stream->bad())
      throw InputError({file}, "cannot be read: {}", std::strerror(errno));
    block.resize(static_cast<std::size_t>(stream->gcount()));
    return block;
  };
}

class Inflater {
 public:
  Inflater(Blocks packed, std::string file) : packed_(std::move(packed)), file_(std::move(file)) {
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  std::string next() {
    std::string block(block_bytes, '\0');
    stream_.next_out = reinterpret_cast<Bytef*>(block.data());
    stream_.avail_out = block_bytes;
    while (stream_.avail_out > 0 && (refill() || !complete_)) {
      const uInt available = stream_.avail_in;
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if (status != Z_OK && status != Z_STREAM_END)
        throw InputError({file_}, "is a gzip file that is damaged or cut short; fetch it again");
      packed_bytes_ += available - stream_.avail_in;
      complete_ = status == Z_STREAM_END;
      if (complete_) inflateReset(&stream_);  // Files joined with `cat` hold several streams.
    }
    block.resize(block_bytes - stream_.avail_out);
    unpacked_bytes_ += block.size();
    check_unpacked_size(unpacked_bytes_, packed_bytes_, file_);
    return block;
  }

 private:
  bool refill() {
    if (stream_.avail_in > 0) return true;
    input_ = packed_();
    stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
    stream_.avail_in = static_cast<uInt>(input_.size());
    return !input_.empty();
  }

  Blocks packed_;
  std::string file_;
  std::string input_;
  z_stream stream_{};
  bool complete_ = false;
  std::uint64_t packed_bytes_ = 0;
  std::uint64_t unpacked_bytes_ = 0;
};

}  // namespace

Source memory_source(std::string bytes) {
  return [held = std::make_shared<const std::string>(std::move(bytes))]() -> Blocks {
    return [held, position = std::size_t{0}]() mutable {
      std::string block = held->substr(position, block_bytes);
      position += block.size();
      return block;
    };
  };
}

Source file_source(const std::string& file) {
  std::error_code not_on_disk;
  const std::uintmax_t size = std::filesystem::file_size(file, not_on_disk);
  if (not_on_disk) return memory_source(read_bytes(file, max_held_bytes));
  if (size > max_file_bytes)
    throw InputError({file}, "larger than the limit of {} GB for a data file", max_file_bytes >> 30);
  return [file, size] { return file_blocks(file, std::clamp<std::size_t>(size, 1024, block_bytes)); };
}

Source gunzipped(Source packed, const std::string& file) {
  return [packed = std::move(packed), file]() -> Blocks {
    return [inflater = std::make_shared<Inflater>(packed(), file)] { return inflater->next(); };
  };
}

std::string all_bytes(const Source& source, const std::string& file) {
  std::string bytes;
  const Blocks next = source();
  for (std::string block = next(); !block.empty(); block = next()) {
    if (bytes.size() + block.size() > max_held_bytes) {
      throw InputError({file}, "larger than the limit of {} GB for a workbook; save it as CSV",
                       max_held_bytes >> 30);
    }
    bytes += block;
  }
  return bytes;
}

void check_unpacked_size(std::uint64_t unpacked_bytes, std::uint64_t packed_bytes, const std::string& file) {
  if (unpacked_bytes > max_file_bytes)
    throw InputError({file}, "unpacks to more than the limit of {} GB", max_file_bytes >> 30);
  if (unpacked_bytes > bytes_before_ratio_applies && unpacked_bytes / max_compression_ratio > packed_bytes) {
    throw InputError(
        {file}, "unpacks to more than the limit of {} times its size; if it is real data, unpack it first",
        max_compression_ratio);
  }
}

}  // namespace ersim::datafile
