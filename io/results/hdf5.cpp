#include "io/results/hdf5.hpp"

#include <fmt/core.h>
#include <hdf5.h>

namespace ersim::hdf5 {
namespace {

/// Returns the system's own words if it refused a read or write, and otherwise the library's deepest message.
std::string last_error() {
  std::string message = "HDF5 failed";
  const auto keep_deepest = [](unsigned depth, const H5E_error2_t* error, void* kept) -> herr_t {
    if (depth == 0 && error->desc != nullptr) *static_cast<std::string*>(kept) = error->desc;
    return 0;
  };
  H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, keep_deepest, &message);
  constexpr std::string_view marker = "error message = '";
  const std::size_t found = message.rfind(marker);
  if (found == std::string::npos) return message;
  const std::size_t start = found + marker.size();
  return message.substr(start, message.find('\'', start) - start);
}

template <class Status>
Status checked(Status status) {
  if (status < 0) throw Error(last_error());
  return status;
}

Handle file_access() {
  // At exit the library would close once more a file that a full disk kept it from closing, and crash.
  H5dont_atexit();
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  Handle access(H5Pcreate(H5P_FILE_ACCESS));
  checked(H5Pset_libver_bounds(access.id(), H5F_LIBVER_V18, H5F_LIBVER_V18));
  // No file changes once it has its name, and some cluster file systems have no locks.
  checked(H5Pset_file_locking(access.id(), false, true));
  // Hundreds of arrays are open at once, and each chunk is touched once, so caches would only take memory.
  checked(H5Pset_cache(access.id(), 0, 0, 0, 1));
  checked(H5Pset_sieve_buf_size(access.id(), 0));
  H5AC_cache_config_t metadata{.version = H5AC__CURR_CACHE_CONFIG_VERSION};
  checked(H5Pget_mdc_config(access.id(), &metadata));
  metadata.set_initial_size = true;
  metadata.initial_size = metadata.min_size = metadata.max_size = std::size_t{256} << 10;
  checked(H5Pset_mdc_config(access.id(), &metadata));
  return access;
}

/// Without time stamps, equal runs give equal files.
Handle without_time_stamps(hid_t property_class) {
  Handle properties(H5Pcreate(property_class));
  checked(H5Pset_obj_track_times(properties.id(), false));
  return properties;
}

Handle utf8_links() {
  Handle properties(H5Pcreate(H5P_LINK_CREATE));
  checked(H5Pset_char_encoding(properties.id(), H5T_CSET_UTF8));
  return properties;
}

Handle text_type() {
  Handle type(H5Tcopy(H5T_C_S1));
  checked(H5Tset_size(type.id(), H5T_VARIABLE));
  checked(H5Tset_cset(type.id(), H5T_CSET_UTF8));
  return type;
}

Handle scalar_space() { return Handle(H5Screate(H5S_SCALAR)); }
Handle array_space(hsize_t size, hsize_t most) { return Handle(H5Screate_simple(1, &size, &most)); }

std::size_t size_of(const Handle& space) {
  return static_cast<std::size_t>(checked(H5Sget_simple_extent_npoints(space.id())));
}

Handle slice(const Handle& array, hsize_t first, hsize_t count) {
  Handle space(H5Dget_space(array.id()));
  if (H5Sget_simple_extent_ndims(space.id()) != 1) throw Error("an array has more than one dimension");
  checked(H5Sselect_hyperslab(space.id(), H5S_SELECT_SET, &first, nullptr, &count, nullptr));
  return space;
}

void write(const Handle& array, std::size_t first, std::span<const double> values) {
  if (values.empty()) return;
  checked(H5Dwrite(array.id(), H5T_NATIVE_DOUBLE, array_space(values.size(), values.size()).id(),
                   slice(array, first, values.size()).id(), H5P_DEFAULT, values.data()));
}

void set_attribute(const Handle& object, const char* name, hid_t type, const Handle& space,
                   const void* data) {
  Handle attribute(H5Acreate2(object.id(), name, type, space.id(), H5P_DEFAULT, H5P_DEFAULT));
  checked(H5Awrite(attribute.id(), type, data));
  attribute.close();
}

}  // namespace

Handle::Handle(std::int64_t id) : id_(checked(id)) {}

Handle::~Handle() {
  if (id_ != closed) H5Idec_ref(id_);
}

void Handle::close() { checked(H5Idec_ref(std::exchange(id_, closed))); }

std::string link_name(std::string_view text) {
  std::string name;
  for (const char letter : text) {
    const bool special = letter == '/' || letter == '%' || text == ".";
    name += special ? fmt::format("%{:02X}", int{letter}) : std::string(1, letter);
  }
  return name;
}

Handle create_file(const std::string& file) {
  const Handle access = file_access();
  return Handle(
      H5Fcreate(file.c_str(), H5F_ACC_TRUNC, without_time_stamps(H5P_FILE_CREATE).id(), access.id()));
}

Handle open_file(const std::string& file) {
  const Handle access = file_access();
  return Handle(H5Fopen(file.c_str(), H5F_ACC_RDONLY, access.id()));
}

Handle create_group(const Handle& parent, const std::string& name) {
  const Handle properties = without_time_stamps(H5P_GROUP_CREATE);
  checked(H5Pset_link_creation_order(properties.id(), H5P_CRT_ORDER_TRACKED | H5P_CRT_ORDER_INDEXED));
  return Handle(H5Gcreate2(parent.id(), name.c_str(), utf8_links().id(), properties.id(), H5P_DEFAULT));
}

Handle open(const Handle& parent, const std::string& path) {
  return Handle(H5Oopen(parent.id(), path.c_str(), H5P_DEFAULT));
}

std::vector<std::string> members(const Handle& group) {
  std::vector<std::string> names;
  const auto keep = [](hid_t, const char* name, const H5L_info_t*, void* kept) -> herr_t {
    static_cast<std::vector<std::string>*>(kept)->emplace_back(name);
    return 0;
  };
  checked(H5Literate(group.id(), H5_INDEX_CRT_ORDER, H5_ITER_INC, nullptr, keep, &names));
  return names;
}

void set_text(const Handle& object, const char* name, const std::string& text) {
  const char* const letters = text.c_str();
  set_attribute(object, name, text_type().id(), scalar_space(), &letters);
}

void set_texts(const Handle& object, const char* name, const std::vector<std::string>& texts) {
  if (texts.empty()) return;
  std::vector<const char*> letters;
  for (const std::string& text : texts) letters.push_back(text.c_str());
  set_attribute(object, name, text_type().id(), array_space(texts.size(), texts.size()), letters.data());
}

void set_whole(const Handle& object, const char* name, std::uint64_t number) {
  set_attribute(object, name, H5T_NATIVE_INT64, scalar_space(), &number);
}

bool has_attribute(const Handle& object, const char* name) {
  return checked(H5Aexists(object.id(), name)) > 0;
}

std::string get_text(const Handle& object, const char* name) {
  const std::vector<std::string> texts = get_texts(object, name);
  return texts.empty() ? "" : texts.front();
}

std::vector<std::string> get_texts(const Handle& object, const char* name) {
  if (!has_attribute(object, name)) return {};
  const Handle attribute(H5Aopen(object.id(), name, H5P_DEFAULT));
  std::vector<char*> letters(size_of(Handle(H5Aget_space(attribute.id()))));
  checked(H5Aread(attribute.id(), text_type().id(), letters.data()));
  std::vector<std::string> texts;
  for (char* const text : letters) {
    texts.emplace_back(text != nullptr ? text : "");
    H5free_memory(text);
  }
  return texts;
}

std::uint64_t get_whole(const Handle& object, const char* name) {
  const Handle attribute(H5Aopen(object.id(), name, H5P_DEFAULT));
  if (size_of(Handle(H5Aget_space(attribute.id()))) != 1)
    throw Error(fmt::format("{} is not a number", name));
  std::uint64_t number = 0;
  checked(H5Aread(attribute.id(), H5T_NATIVE_INT64, &number));
  return number;
}

Handle create_array(const Handle& group, const std::string& name, Element element,
                    std::span<const double> values) {
  const bool grows = values.size() >= chunk_length;
  const Handle properties = without_time_stamps(H5P_DATASET_CREATE);
  if (grows) {
    const hsize_t chunk = chunk_length;
    checked(H5Pset_chunk(properties.id(), 1, &chunk));
    checked(H5Pset_deflate(properties.id(), 1));
  }
  const Handle space = array_space(values.size(), grows ? H5S_UNLIMITED : values.size());
  Handle array(H5Dcreate2(group.id(), name.c_str(), element == Element::real ? H5T_IEEE_F64LE : H5T_STD_I32LE,
                          space.id(), utf8_links().id(), properties.id(), H5P_DEFAULT));
  write(array, 0, values);
  return array;
}

void append(const Handle& array, std::span<const double> values) {
  const std::size_t first = length(array);
  const hsize_t extended = first + values.size();
  checked(H5Dset_extent(array.id(), &extended));
  write(array, first, values);
}

std::size_t length(const Handle& array) { return size_of(Handle(H5Dget_space(array.id()))); }

std::vector<double> read(const Handle& array, std::size_t first, std::size_t count) {
  std::vector<double> values(count);
  if (count == 0) return values;
  checked(H5Dread(array.id(), H5T_NATIVE_DOUBLE, array_space(count, count).id(),
                  slice(array, first, count).id(), H5P_DEFAULT, values.data()));
  return values;
}

}  // namespace ersim::hdf5
