/* Starts copies of the driver for the runner, each on a pseudo-terminal of its own, and carries their bytes.
   Node takes many times as long to start a process, and a run on a faulty port starts thousands.

   Both standard streams carry frames: a Header, then `length` bytes.
     in:   S  start; the rows, the columns and the environment, each ended by a zero byte
           M  messages for the driver      E  they have ended      K  kill it
     out:  S  it has started
           M  messages from the driver     T  what it wrote to its terminal
           X  it has gone; its exit status, or minus its signal, in decimal */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define MOST_DRIVERS 256
#define MOST_READ 65536
#define DRIVER_FD 3
/* Libraries draw a few bytes at a time. A terminal that has been read rests this long, or until its driver answers. */
#define REST_MS 2

typedef struct {
  unsigned kind, id, length;
} Header;

typedef struct {
  char *bytes;
  size_t from, to, size;
} Queue;

typedef struct {
  unsigned id;
  pid_t pid;
  int messages, terminal; /* -1 once closed */
  int input_ends, resting;
  Queue input;
} Driver;

static Driver drivers[MOST_DRIVERS];
static int driver_count, exits[2];
static Queue frames_in, frames_out;

static void leave(int status) {
  while (driver_count--) kill(-drivers[driver_count].pid, SIGKILL), kill(drivers[driver_count].pid, SIGKILL);
  _exit(status);
}

static void need(int done, const char *what) {
  if (!done) perror(what), leave(3);
}

/* Where `more` bytes can be added. */
static char *room(Queue *queue, size_t more) {
  if (queue->to + more > queue->size && queue->from) {
    memmove(queue->bytes, queue->bytes + queue->from, queue->to -= queue->from);
    queue->from = 0;
  }
  if (queue->to + more > queue->size) {
    queue->bytes = (char *)realloc(queue->bytes, queue->size = 2 * (queue->to + more));
    need(queue->bytes != NULL, "realloc");
  }
  return queue->bytes + queue->to;
}

static void add(Queue *queue, const void *bytes, size_t count) {
  if (count) memcpy(room(queue, count), bytes, count);
  queue->to += count;
}

static void tell(unsigned kind, unsigned id, const char *bytes, size_t count) {
  Header header;
  header.kind = kind, header.id = id, header.length = (unsigned)count;
  add(&frames_out, &header, sizeof header);
  add(&frames_out, bytes, count);
}

static int kept(int fd, int flags) {
  fcntl(fd, F_SETFD, FD_CLOEXEC);
  fcntl(fd, F_SETFL, flags);
  return fd;
}

/* The modes that node-pty gives a terminal, so that a library does the same under either. */
static void set_modes(int terminal, int rows, int cols) {
  struct termios modes;
  struct winsize size;
  memset(&size, 0, sizeof size);
  size.ws_row = (unsigned short)rows, size.ws_col = (unsigned short)cols;
  ioctl(terminal, TIOCSWINSZ, &size);
  if (tcgetattr(terminal, &modes)) return;
  modes.c_iflag = ICRNL | IXON | IXANY | IMAXBEL | BRKINT | IUTF8;
  modes.c_oflag = OPOST | ONLCR;
  tcsetattr(terminal, TCSANOW, &modes);
}

static void start(unsigned id, char *setting, size_t length, char **command) {
  char *cols = strchr(setting, 0) + 1, *at, **environment = (char **)calloc(length, sizeof(char *));
  int master = posix_openpt(O_RDWR | O_NOCTTY), ends[2], count = 0;
  volatile int slave;
  Driver *driver = &drivers[driver_count];
  pid_t pid;
  need(environment && driver_count < MOST_DRIVERS && master >= 0 && !grantpt(master) && !unlockpt(master), "a terminal");
  need((slave = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC)) >= 0, "a terminal");
  need(!socketpair(AF_UNIX, SOCK_STREAM, 0, ends), "socketpair");
  set_modes(slave, atoi(setting), atoi(cols));
  for (at = strchr(cols, 0) + 1; at < setting + length; at = strchr(at, 0) + 1) environment[count++] = at;
  memset(driver, 0, sizeof *driver);
  driver->id = id, driver->terminal = kept(master, O_NONBLOCK), driver->messages = kept(ends[0], O_NONBLOCK);
  kept(ends[1], 0);
  if ((pid = vfork()) == 0) {
    setsid();
    ioctl(slave, TIOCSCTTY, 0);
    dup2(slave, 0), dup2(slave, 1), dup2(slave, 2), dup2(ends[1], DRIVER_FD);
    execve(command[0], command, environment);
    _exit(127);
  }
  need(pid > 0, "vfork");
  drivers[driver_count++].pid = pid;
  tell('S', id, NULL, 0);
  close(slave), close(ends[1]), free(environment);
}

/* Passes on what is there to be read. Returns whether there was any. */
static int carry(unsigned kind, unsigned id, int *fd) {
  static char bytes[MOST_READ];
  ssize_t count = *fd < 0 ? 0 : read(*fd, bytes, sizeof bytes);
  if (count > 0) tell(kind, id, bytes, (size_t)count);
  else if (*fd >= 0 && (count == 0 || (errno != EAGAIN && errno != EINTR))) close(*fd), *fd = -1;
  return count > 0;
}

/* Reads the terminal, but not for ever. Returns whether there was something, and it has all been read. */
static int drain(Driver *driver) {
  int reads = 0;
  while (reads < 64 && carry('T', driver->id, &driver->terminal)) reads++;
  return reads > 0 && reads < 64;
}

static void feed(Driver *driver) {
  Queue *input = &driver->input;
  ssize_t count = send(driver->messages, input->bytes + input->from, input->to - input->from, MSG_NOSIGNAL);
  if (count > 0) input->from += (size_t)count;
  else if (errno != EAGAIN && errno != EINTR) input->from = input->to;
  if (input->from == input->to && driver->input_ends) shutdown(driver->messages, SHUT_WR);
}

static void obey(char **command) {
  Header header;
  ssize_t count = read(0, room(&frames_in, MOST_READ), MOST_READ);
  if (count == 0 || (count < 0 && errno != EINTR)) leave(0);
  if (count > 0) frames_in.to += (size_t)count;
  while (frames_in.to - frames_in.from >= sizeof header) {
    char *bytes = frames_in.bytes + frames_in.from + sizeof header;
    Driver *driver = drivers;
    memcpy(&header, bytes - sizeof header, sizeof header);
    if (frames_in.to - frames_in.from < sizeof header + header.length) return;
    frames_in.from += sizeof header + header.length;
    if (header.kind == 'S') start(header.id, bytes, header.length, command);
    while (driver < drivers + driver_count && driver->id != header.id) driver++;
    if (driver == drivers + driver_count) continue;
    if (header.kind == 'K') kill(-driver->pid, SIGKILL);
    if (header.kind == 'E') driver->input_ends = 1;
    if (header.kind == 'M') add(&driver->input, bytes, header.length);
    if (header.kind == 'M' || header.kind == 'E') feed(driver);
  }
}

/* A driver's last words go before the news of its end. What it has started ends with it. */
static void collect(void) {
  char text[64];
  siginfo_t gone;
  while (read(exits[0], text, sizeof text) > 0) continue;
  for (gone.si_pid = 0; !waitid(P_ALL, 0, &gone, WEXITED | WNOHANG | WNOWAIT) && gone.si_pid; gone.si_pid = 0) {
    Driver *driver = drivers;
    int reads = 0;
    while (driver->pid != gone.si_pid) driver++;
    kill(-driver->pid, SIGKILL);
    waitpid(driver->pid, NULL, 0);
    drain(driver);
    while (reads++ < 64 && carry('M', driver->id, &driver->messages)) continue;
    tell('X', driver->id, text, (size_t)sprintf(text, "%d", gone.si_code == CLD_EXITED ? gone.si_status : -gone.si_status));
    close(driver->terminal), close(driver->messages), free(driver->input.bytes);
    *driver = drivers[--driver_count];
  }
}

static void on_signal(int number) {
  int error = errno;
  if (number == SIGCHLD && write(exits[1], "", 1) < 0) errno = error;
}

int main(int argc, char **argv) {
  static struct pollfd watched[2 + 2 * MOST_DRIVERS];
  struct sigaction action;
  int i;
  /* The pipe takes DRIVER_FD, so that no driver's own descriptor has that number. */
  need(argc > 1 && !pipe(exits), "pipe");
  kept(exits[0], O_NONBLOCK), kept(exits[1], O_NONBLOCK);
  memset(&action, 0, sizeof action);
  action.sa_handler = on_signal; /* and not SIG_IGN for SIGPIPE, which the drivers would inherit */
  sigaction(SIGCHLD, &action, NULL), sigaction(SIGPIPE, &action, NULL);
  watched[1].fd = exits[0];
  watched[0].events = watched[1].events = POLLIN;
  for (;;) {
    int resting = 0, ready;
    for (i = 0; i < driver_count; i++) {
      struct pollfd *own = &watched[2 + 2 * i];
      resting |= drivers[i].resting;
      own[0].fd = drivers[i].resting ? -1 : drivers[i].terminal, own[1].fd = drivers[i].messages;
      own[0].events = POLLIN;
      own[1].events = (short)(POLLIN | (drivers[i].input.from < drivers[i].input.to ? POLLOUT : 0));
    }
    if ((ready = poll(watched, (nfds_t)(2 + 2 * driver_count), resting ? REST_MS : -1)) < 0) continue;
    for (i = 0; i < driver_count; i++) {
      Driver *driver = &drivers[i];
      int answers = watched[3 + 2 * i].revents & ~POLLOUT;
      if (watched[2 + 2 * i].revents || (driver->resting && (answers || !ready)))
        driver->resting = drain(driver) && !answers;
      if (watched[3 + 2 * i].revents & POLLOUT) feed(driver);
      if (answers) carry('M', driver->id, &driver->messages);
    }
    if (watched[1].revents) collect();
    if (watched[0].revents) obey(argv + 1);
    while (frames_out.from < frames_out.to) {
      ssize_t count = write(1, frames_out.bytes + frames_out.from, frames_out.to - frames_out.from);
      if (count < 0 && errno != EINTR) leave(0);
      if (count > 0) frames_out.from += (size_t)count;
    }
  }
}
