#pragma once

#include <string>
#include <string_view>

namespace ersim {

/// This ends the name of a file that is still being written.
inline constexpr std::string_view partial_suffix = ".partial";

/// The file appears under its name only when it is complete and on the disk.
class AtomicFile {
 public:
  explicit AtomicFile(std::string file);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  /// Discards what was not committed.
  ~AtomicFile();

  /// A library that writes the file itself must write it under this name.
  const std::string& partial_name() const { return partial_; }
  void append(std::string_view bytes);
  void commit() { commit_as(file_); }
  void commit_as(const std::string& file);
  /// Throws "cannot write FILE: cause".
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  void flush();

  std::string file_;
  std::string partial_;
  std::string waiting_;
  int descriptor_;
};

void write_atomically(const std::string& file, std::string_view bytes);

/// Refuses a name that is taken, unless `forced`, and in any case that of a folder, a link, a pipe or a
/// device. Call it before the work that fills the file.
void require_free_name(const std::string& file, bool forced);
/// Checks the name in the same way, and makes the file's folder.
void write_new_file(const std::string& file, std::string_view bytes, bool forced);

std::string in_folder(const std::string& folder, std::string_view name);
bool file_exists(const std::string& file);
/// Makes the folder with its parents. One that cannot be made where the user asked is an InputError.
void make_folder(const std::string& folder);
void make_folder_of(const std::string& file);

}  // namespace ersim
