#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// This wraps the part of HDF5's C library that results need: ordered groups, attributes, and arrays of one
/// dimension. HDF5's own C++ API cannot order links or leave out time stamps.
namespace ersim::hdf5 {

class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A Handle owns a file, group, array or other object that the library has opened.
class Handle {
 public:
  /// Throws the library's error if `id` reports one.
  explicit Handle(std::int64_t id);
  Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, closed)) {}
  ~Handle();

  std::int64_t id() const { return id_; }
  /// Unlike the destructor, reports a write that fails.
  void close();

 private:
  static constexpr std::int64_t closed = -1;
  std::int64_t id_;
};

/// Turns any text into the name of one group or array, by percent-encoding `/`, `%` and a lone `.`.
std::string link_name(std::string_view text);

Handle create_file(const std::string& file);
Handle open_file(const std::string& file);
Handle create_group(const Handle& parent, const std::string& name);
Handle open(const Handle& parent, const std::string& path);
/// Returns the names in a group, in the order of their creation.
std::vector<std::string> members(const Handle& group);

void set_text(const Handle& object, const char* name, const std::string& text);
void set_texts(const Handle& object, const char* name, const std::vector<std::string>& texts);
void set_whole(const Handle& object, const char* name, std::uint64_t number);
bool has_attribute(const Handle& object, const char* name);
/// A text that is absent reads as empty.
std::string get_text(const Handle& object, const char* name);
std::vector<std::string> get_texts(const Handle& object, const char* name);
std::uint64_t get_whole(const Handle& object, const char* name);

/// Arrays that grow are compressed in chunks of this many numbers, and are best read and written so.
inline constexpr std::size_t chunk_length = 1024;

enum class Element { real, whole };

/// An array shorter than a chunk is taken to be complete. A longer one can be appended to.
Handle create_array(const Handle& group, const std::string& name, Element element,
                    std::span<const double> values);
void append(const Handle& array, std::span<const double> values);
std::size_t length(const Handle& array);
std::vector<double> read(const Handle& array, std::size_t first, std::size_t count);

}  // namespace ersim::hdf5
