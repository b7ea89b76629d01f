/* A POSIX system. Under --pty the messages go over a socket. Otherwise they take the standard streams,
   and a second process puts the terminal's bytes among them. */
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define CC_HOST_IS_POSIX 1

static int cc_carries_terminal, cc_requests = 0, cc_replies = 1;

static void cc_write_all(int fd, const char *bytes, size_t count) {
  while (count) {
    ssize_t done = write(fd, bytes, count);
    if (done < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (done < 0) cc_die("write", strerror(errno));
    bytes += done;
    count -= (size_t)done;
  }
}

static size_t cc_read_some(int fd, char *bytes, size_t most) {
  ssize_t count;
  do count = read(fd, bytes, most);
  while (count < 0 && errno == EINTR);
  return count < 0 ? 0 : (size_t)count;
}

static size_t cc_host_read(char *bytes, size_t most) { return cc_read_some(cc_requests, bytes, most); }
static void cc_host_write(const char *bytes, size_t count) { cc_write_all(cc_replies, bytes, count); }
static void cc_host_draw(const char *bytes, size_t count) { cc_write_all(1, bytes, count); }

static void cc_host_set(const char *name, const char *value) {
  if (value) setenv(name, value, 1);
  else unsetenv(name);
}

static void cc_connect(const char *path) {
  struct sockaddr_un address;
  memset(&address, 0, sizeof address);
  address.sun_family = AF_UNIX;
  strncpy(address.sun_path, path, sizeof address.sun_path - 1);
  cc_requests = cc_replies = socket(AF_UNIX, SOCK_STREAM, 0);
  if (connect(cc_requests, (struct sockaddr *)(void *)&address, sizeof address)) cc_die(path, strerror(errno));
}

static int cc_host_open(int argc, char **argv) {
  const char *path = getenv("CURSES_CONFORMANCE_SOCKET"), *inherited = getenv("CURSES_CONFORMANCE_FD");
  if (argc == 3) {
    /* A file of requests and one for the replies, for a debugger. */
    if ((cc_requests = open(argv[1], O_RDONLY)) < 0) cc_die(argv[1], strerror(errno));
    if ((cc_replies = open(argv[2], O_WRONLY | O_CREAT | O_TRUNC, 0600)) < 0) cc_die(argv[2], strerror(errno));
  } else if (inherited) cc_requests = cc_replies = atoi(inherited);
  else if (path) cc_connect(path);
  return argc != 3 && !inherited && !path;
}

/* Some libraries start only on a real terminal. Returns whether the system had one to give. */
static int cc_open_pseudo_terminal(int ends[2], int rows, int cols) {
#if defined(CC_NO_PTY)
  ends[0] = ends[1] = -1;
#elif defined(TIOCGPTN) && defined(TIOCSPTLCK)
  /* Linux declares posix_openpt only under macros that would change what the library's header declares. */
  char name[32];
  int locked = 0, number = 0;
  ends[0] = open("/dev/ptmx", O_RDWR | O_NOCTTY);
  ends[1] = -1;
  if (ends[0] >= 0 && !ioctl(ends[0], TIOCSPTLCK, &locked) && !ioctl(ends[0], TIOCGPTN, &number)) {
    sprintf(name, "/dev/pts/%d", number);
    ends[1] = open(name, O_RDWR | O_NOCTTY);
  }
#else
  ends[0] = posix_openpt(O_RDWR | O_NOCTTY);
  ends[1] = ends[0] < 0 || grantpt(ends[0]) || unlockpt(ends[0]) ? -1 : open(ptsname(ends[0]), O_RDWR | O_NOCTTY);
#endif
#ifdef TIOCSWINSZ
  if (ends[1] >= 0) {
    struct winsize size;
    memset(&size, 0, sizeof size);
    size.ws_row = (unsigned short)rows;
    size.ws_col = (unsigned short)cols;
    ioctl(ends[1], TIOCSWINSZ, &size);
  }
#endif
  if (ends[1] < 0 && ends[0] >= 0) close(ends[0]);
  return ends[1] >= 0;
}

static pid_t cc_driver_process, cc_relay_process;

/* The runner cannot end a driver that hangs on another machine. So the relay does, once its output is closed. */
static void cc_end_driver(void) {
  if (getppid() == cc_driver_process) kill(cc_driver_process, SIGKILL);
  _exit(3);
}

/* Copies the replies and the terminal's bytes to standard output, until the driver has gone. A library
   can write more in one call than a terminal holds, so the driver cannot do this between calls. */
static void cc_relay(int replies, int terminal) {
  static char bytes[16384];
  int drawing = 1, mid_reply = 0;
  signal(SIGPIPE, SIG_IGN);
  atexit(cc_end_driver);
  for (;;) {
    size_t count = 0;
    int sources;
    struct timeval quiet = {5, 0};
    fd_set ready; /* not poll, which on macOS cannot watch a terminal */
    FD_ZERO(&ready);
    FD_SET(replies, &ready);
    if (drawing && !mid_reply) FD_SET(terminal, &ready);
    sources = select((replies > terminal ? replies : terminal) + 1, &ready, NULL, NULL, &quiet);
    if (sources < 0 && errno != EINTR) cc_die("select", strerror(errno));
    if (sources < 0 || (sources == 0 && mid_reply)) continue;
    /* After a silence an empty message is sent, to find out whether anyone is still reading. */
    if (sources == 0 || FD_ISSET(terminal, &ready)) {
      if (sources > 0 && (count = cc_read_some(terminal, bytes, sizeof bytes)) == 0) drawing = 0;
      cc_out.used = 0;
      cc_emit_terminal(bytes, count);
      cc_write_all(1, cc_out.bytes, cc_out.used);
    }
    if (sources > 0 && FD_ISSET(replies, &ready)) {
      if ((count = cc_read_some(replies, bytes, sizeof bytes)) == 0) _exit(0);
      cc_write_all(1, bytes, count);
      mid_reply = bytes[count - 1] != '\n';
    }
  }
}

/* A container may have no init to collect it. */
static void cc_end_relay(void) {
  fflush(stdout);
  close(cc_replies);
  waitpid(cc_relay_process, NULL, 0);
}

/* No process in a container can end its process 1. So that one only waits, and the driver goes on in a child. */
static void cc_step_aside_as_init(void) {
  int status = 0;
  pid_t driver;
  if (getpid() != 1 || (driver = fork()) <= 0) return;
  while (wait(&status) != driver) continue;
  _exit(WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status));
}

static void cc_host_make_terminal(int rows, int cols) {
  int terminal[2], replies[2], keyboard[2];
  cc_step_aside_as_init();
  if (cc_open_pseudo_terminal(terminal, rows, cols)) keyboard[0] = dup(terminal[1]);
  /* The keyboard's other end stays open: its end would look like typing, for which curses puts off drawing. */
  else if (pipe(terminal) || pipe(keyboard)) cc_die("pipe", strerror(errno));
  if (pipe(replies)) cc_die("pipe", strerror(errno));
  fcntl(replies[1], F_SETFD, FD_CLOEXEC);
  cc_driver_process = getpid();
  if ((cc_relay_process = fork()) < 0) cc_die("fork", strerror(errno));
  if (cc_relay_process == 0) {
    close(0);
    close(keyboard[0]);
    close(terminal[1]);
    close(replies[1]);
    cc_relay(replies[0], terminal[0]);
  }
  cc_requests = dup(0);
  cc_replies = replies[1];
  if (cc_requests < 0 || dup2(keyboard[0], 0) < 0 || dup2(terminal[1], 1) < 0) cc_die("dup", strerror(errno));
  close(keyboard[0]);
  close(terminal[0]);
  close(terminal[1]);
  close(replies[0]);
  atexit(cc_end_relay);
  cc_carries_terminal = 1;
}
