# Writes OUTPUT, a source file whose FUNCTION returns the contents of FILES.
# A file of the project is named by its path from ROOT, any other by its file name.
set(entries "")
foreach(file IN LISTS FILES)
  file(RELATIVE_PATH name ${ROOT} ${file})
  if(name MATCHES "^\\.\\./")
    get_filename_component(name ${file} NAME)
  endif()
  file(SIZE ${file} size)
  file(READ ${file} hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "{\"${name}\", {\"${escaped}\", ${size}}},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"io/text/embedded.hpp\"
namespace ersim { const EmbeddedFiles& ${FUNCTION}() {
  static const EmbeddedFiles files{\n${entries}};
  return files;
}}\n")
