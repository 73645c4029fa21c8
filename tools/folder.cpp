#include "tools/folder.hpp"

#include <algorithm>
#include <list>
#include <optional>
#include <sstream>
#include <system_error>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/support.hpp"
#include "tools/cache.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using Digests = std::map<std::string, std::string>;  // by file

constexpr std::string_view kListHead =
    "# gfec file list, format 1. gfec replaces or removes these files while they are unchanged.\n";

// Version control may change the line endings.
std::string without_returns(std::string text) {
  text.erase(std::remove(text.begin(), text.end(), '\r'), text.end());
  return text;
}

// Absent if nothing is there. What is no plain file matches no text.
std::optional<std::string> text_at(const fs::path& path) {
  if (!fs::exists(fs::symlink_status(path))) return std::nullopt;
  return fs::is_regular_file(path) ? without_returns(internal::read_file(path)) : "\r";
}

bool stays_inside(const fs::path& name) {
  return name.is_relative() && std::find(name.begin(), name.end(), "..") == name.end();
}

Digests last_written(const FileSet& set, const fs::path& directory) {
  const std::string list = text_at(directory / set.list).value_or("");
  if (list.substr(0, kListHead.size()) != kListHead) return {};
  Digests digests{{set.list, digest({list})}};
  std::istringstream entries(list.substr(kListHead.size()));
  for (std::string hash, name; entries >> hash >> name;) {
    if (stays_inside(name)) digests[name] = hash;
  }
  return digests;
}

void write_all(const Files& files, const fs::path& directory) {
  std::list<internal::Output> outputs;
  for (const auto& [name, text] : files) {
    const fs::path folder = (directory / name).parent_path();
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) internal::refuse("cannot make the folder {}: {}", folder.string(), error.message());
    outputs.emplace_back(directory / name).write(text);
    outputs.back().flush();
  }
  for (internal::Output& output : outputs) output.commit();
  for (const auto& [name, text] : files) {
    if (text.substr(0, 2) == "#!")
      fs::permissions(directory / name, fs::perms::owner_exec, fs::perm_options::add);
  }
}

void remove_with_emptied_folders(const fs::path& name, const fs::path& directory) {
  fs::remove(directory / name);
  for (fs::path folder = name.parent_path();
       !folder.empty() && fs::is_empty(directory / folder) && !fs::is_symlink(directory / folder);
       folder = folder.parent_path())
    fs::remove(directory / folder);
}

}  // namespace

Written write_folder(const FileSet& set, const fs::path& directory, bool force) {
  Digests old = last_written(set, directory);
  Files to_write;
  std::vector<std::string> in_the_way;
  const auto take = [&](const std::string& name, const std::string& text) {
    const std::optional<std::string> there = text_at(directory / name);
    const auto listed = old.extract(name);
    // The user's own copy of a file stays theirs.
    if (there == without_returns(text) && !listed) return false;
    if (there && there != without_returns(text) && (!listed || listed.mapped() != digest({*there})))
      in_the_way.push_back(name);
    to_write[name] = text;
    return true;
  };
  std::string list(kListHead);
  for (const auto& [name, text] : set.files) {
    if (take(name, text)) list += fmt::format("{}  {}\n", digest({without_returns(text)}), name);
  }
  take(set.list, list);
  if (!in_the_way.empty() && !force) {
    internal::refuse(
        "{} holds files that gfec did not write, or that have changed since: {}; nothing was "
        "written. Choose another folder or name, or add --force to replace them",
        directory.string(), fmt::join(in_the_way, ", "));
  }
  write_all(to_write, directory);

  Written done;
  for (const auto& [name, hash] : old) {
    const std::optional<std::string> there = text_at(directory / name);
    if (there && digest({*there}) != hash) {
      done.kept.push_back(directory / name);
    } else if (there) {
      remove_with_emptied_folders(name, directory);
      ++done.removed;
    }
  }
  return done;
}

}  // namespace gfec::flow
