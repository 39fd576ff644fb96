// Writes a temporary file beside the target and renames it; streams and devices are written to directly.
#include "cli/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <filesystem>
#include <optional>

namespace sigfold {
namespace {

using FileStatus = struct stat;

[[noreturn]] void fail_to_write_file(const std::string& path, int cause) {
  fail(Problem::BadInput, fmt::format("cannot write {}: {}", path, std::generic_category().message(cause)));
}

/// Nothing if there is no such file.
std::optional<FileStatus> status_of_file(const std::string& path) {
  FileStatus status{};
  if (stat(path.c_str(), &status) == 0) return status;
  if (errno != ENOENT) fail_to_write_file(path, errno);
  return std::nullopt;
}

/// The standard stream that the path is another name for, as /dev/stdout is. The shell may have opened it to append.
std::optional<int> stream_named(const std::string& path) {
  if (path.empty() || path == "-") return STDOUT_FILENO;
  const std::optional<FileStatus> file = status_of_file(path);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    FileStatus open{};
    if (file && fstat(stream, &open) == 0 && open.st_dev == file->st_dev && open.st_ino == file->st_ino) return stream;
  }
  return std::nullopt;
}

/// The end of a chain of symbolic links, which need not exist. `stat` has already refused a circle.
std::filesystem::path link_target(const std::string& name) {
  std::error_code failure;
  std::filesystem::path path = std::filesystem::path(".") / name;
  for (;;) {
    const std::filesystem::path next = std::filesystem::read_symlink(path, failure);
    if (failure) return path;
    path = path.parent_path() / next;
  }
}

/// Returns 0, or the cause of the first failure. A full disk may show as late as the close.
int write_and_close(int file, std::string_view text, bool to_disk) {
  int cause = 0;
  while (!text.empty() && cause == 0) {
    const ssize_t written = write(file, text.data(), text.size());
    if (written >= 0) text.remove_prefix(static_cast<std::size_t>(written));
    if (written < 0 && errno != EINTR) cause = errno;
  }
  if (cause == 0 && to_disk && fsync(file) != 0 && errno != EINVAL) cause = errno;
  return close(file) != 0 && cause == 0 ? errno : cause;
}

/// Over a limit on the size of files, the signal would end the process and leave the temporary file behind.
class FileSizeSignalIgnored {
 public:
  FileSizeSignalIgnored() : former_handler_(std::signal(SIGXFSZ, SIG_IGN)) {}
  FileSizeSignalIgnored(const FileSizeSignalIgnored&) = delete;
  FileSizeSignalIgnored& operator=(const FileSizeSignalIgnored&) = delete;
  ~FileSizeSignalIgnored() { static_cast<void>(std::signal(SIGXFSZ, former_handler_)); }

 private:
  void (*former_handler_)(int);
};

int replace_file(const std::filesystem::path& target, const std::optional<FileStatus>& former, std::string_view text) {
  const mode_t mode = former ? former->st_mode & 0777U : 0666U;
  std::filesystem::path temporary;
  int file = -1;
  for (int number = 0; file < 0; ++number) {
    temporary = target.parent_path() / fmt::format(".sigfold-{}-{}.tmp", getpid(), number);
    file = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file < 0 && errno != EEXIST) return errno;
  }
  if (former) fchmod(file, mode);
  int cause = write_and_close(file, text, true);
  if (cause == 0 && rename(temporary.c_str(), target.c_str()) != 0) cause = errno;
  if (cause != 0) unlink(temporary.c_str());
  return cause;
}

}  // namespace

void check_output(const std::string& path) {
  if (stream_named(path)) return;
  const std::optional<FileStatus> file = status_of_file(path);
  if (file && S_ISDIR(file->st_mode)) fail_to_write_file(path, EISDIR);
  if (file && access(path.c_str(), W_OK) != 0) fail_to_write_file(path, errno);
  if (file && !S_ISREG(file->st_mode)) return;
  const std::filesystem::path folder = link_target(path).parent_path();
  if (access(folder.c_str(), W_OK | X_OK) != 0) fail_to_write_file(path, errno);
}

void write_output(const std::string& path, std::string_view text, Console& console) {
  if (const std::optional<int> stream = stream_named(path))
    return stream == STDOUT_FILENO ? console.write(text) : console.write_aside(text);
  check_output(path);
  const std::optional<FileStatus> former = status_of_file(path);
  int cause = 0;
  if (former && !S_ISREG(former->st_mode)) {
    const int device = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    cause = device < 0 ? errno : write_and_close(device, text, false);
  } else {
    const FileSizeSignalIgnored guard;
    cause = replace_file(link_target(path), former, text);
  }
  if (cause != 0) fail_to_write_file(path, cause);
}

}  // namespace sigfold
