#pragma once

#include <map>
#include <string>

#include "io/tables/source.hpp"

namespace ersim::datafile {

/// This maps each path inside an archive to its file.
using ZipEntries = std::map<std::string, Source>;

ZipEntries zip_entries_of_file(const std::string& file);
/// `file` names the archive in messages.
ZipEntries zip_entries_of_bytes(std::string bytes, const std::string& file);

}  // namespace ersim::datafile
