#include "io/text/atomic_file.hpp"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <filesystem>
#include <fmt/core.h>
#include <unistd.h>

#include "io/text/error.hpp"

namespace ersim {

namespace fs = std::filesystem;

AtomicFile::AtomicFile(std::string file)
    : file_(std::move(file)),
      partial_(file_ + std::string(partial_suffix)),
      descriptor_(open(partial_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail(std::strerror(errno));
}

AtomicFile::~AtomicFile() {
  close(descriptor_);
  if (!partial_.empty()) unlink(partial_.c_str());
}

void AtomicFile::append(std::string_view bytes) {
  constexpr std::size_t buffer_bytes = std::size_t{64} << 10;
  waiting_ += bytes;
  if (waiting_.size() >= buffer_bytes) flush();
}

void AtomicFile::flush() {
  while (!waiting_.empty()) {
    const ssize_t written = write(descriptor_, waiting_.data(), waiting_.size());
    if (written < 0 && errno != EINTR) fail(std::strerror(errno));
    if (written > 0) waiting_.erase(0, static_cast<std::size_t>(written));
  }
}

void AtomicFile::commit_as(const std::string& file) {
  flush();
  if (fsync(descriptor_) != 0 && errno != EINVAL) fail(std::strerror(errno));
  if (rename(partial_.c_str(), file.c_str()) != 0) fail(std::strerror(errno));
  partial_.clear();
}

void AtomicFile::fail(std::string_view cause) const {
  throw std::runtime_error(fmt::format("cannot write {}: {}", file_, cause));
}

void write_atomically(const std::string& file, std::string_view bytes) {
  AtomicFile atomic(file);
  atomic.append(bytes);
  atomic.commit();
}

void require_free_name(const std::string& file, bool forced) {
  std::error_code unreadable;
  // A link counts as itself, since renaming would replace the link and not what it leads to.
  const fs::file_status found = fs::symlink_status(file, unreadable);
  if (!fs::path(file).has_filename() || (fs::exists(found) && !fs::is_regular_file(found))) {
    throw InputError(fmt::format("\"{}\" is not the name of an ordinary file", file));
  }
  if (fs::exists(found) && !forced) throw InputError({file}, "already exists; add --force to replace it");
}

void write_new_file(const std::string& file, std::string_view bytes, bool forced) {
  require_free_name(file, forced);
  make_folder_of(file);
  write_atomically(file, bytes);
}

std::string in_folder(const std::string& folder, std::string_view name) {
  return (fs::path(folder) / name).string();
}

bool file_exists(const std::string& file) {
  std::error_code unreadable;
  return fs::exists(file, unreadable);
}

void make_folder(const std::string& folder) {
  if (folder.empty()) throw InputError("the name of the folder for the results is empty");
  std::error_code error;
  fs::create_directories(folder, error);
  if (!error) return;
  const std::string cause = fmt::format("cannot make the folder {}: {}", folder, error.message());
  if (error.value() == ENOSPC || error.value() == EDQUOT) throw std::runtime_error(cause);
  throw InputError(cause);
}

void make_folder_of(const std::string& file) {
  if (fs::path(file).has_parent_path()) make_folder(fs::path(file).parent_path());
}

}  // namespace ersim
